package org.extremum.run.history;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.difference.SourceText;
import org.extremum.ampl.script.Script;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.run.IndexedVariable;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;

/**
 * What ties a run to the text that it came from, which may since have been edited.
 *
 * @param declarations where each variable and constraint was declared, by its name without subscripts
 * @param texts the text of each file that was read, as far as there is room
 * @param digests what stands in for the text of each of the other files
 */
public record Origin(Map<String, SourceRange> declarations, Map<String, String> texts, Map<String, String> digests) {
    public static final Origin UNKNOWN = new Origin(Map.of(), Map.of());

    private static final long MOST_CHARACTERS_KEPT = 250_000;

    /** A .nl model reads its file again to give the text, so a larger one is not asked. */
    private static final long MOST_BYTES_READ = 32 << 20;

    public Origin {
        declarations = Map.copyOf(declarations);
        texts = Map.copyOf(texts);
        digests = Map.copyOf(digests);
    }

    public Origin(Map<String, SourceRange> declarations, Map<String, String> texts) {
        this(declarations, texts, Map.of());
    }

    /** The origin of a run that was made from the input. */
    public static Origin of(Input input, Run run) {
        Point point = run.result().lastPoint();
        Map<String, SourceRange> declarations = new LinkedHashMap<>();
        if (input.instance().isPresent() && input.instance().get() instanceof Script script) {
            collect(point.variables(), script, declarations);
            collect(point.constraints(), script, declarations);
        }
        File model = new File(run.request().model());
        boolean worthReading = model.isFile() && model.length() <= MOST_BYTES_READ;
        return keeping(declarations, worthReading ? textsRead(input, run.request()) : Map.of());
    }

    /** Whether there is any record of the files. */
    public boolean isKnown() {
        return !texts.isEmpty() || !digests.isEmpty();
    }

    /** Whether the text of every file was kept. */
    public boolean isWhole() {
        return !texts.isEmpty() && digests.isEmpty();
    }

    /** The names of the files that were read, in alphabetical order. */
    public Set<String> files() {
        Set<String> files = new TreeSet<>(texts.keySet());
        files.addAll(digests.keySet());
        return files;
    }

    /**
     * The same files as they now stand, less those that can no longer be read.
     *
     * @param unsaved texts that take the place of the files'
     */
    public Origin now(Request request, Map<Path, String> unsaved) {
        Map<String, String> current = new LinkedHashMap<>();
        Map<String, String> digested = new LinkedHashMap<>();
        for (String name : files()) {
            Optional.ofNullable(unsaved.get(Path.of(name).normalize()))
                    .or(() -> SourceText.read(name, request.encoding()))
                    .ifPresent(text -> {
                        if (texts.containsKey(name)) {
                            current.put(name, text);
                        } else {
                            digested.put(name, SourceText.digest(name, text));
                        }
                    });
        }
        return new Origin(Map.of(), current, digested);
    }

    /** Those of its files that another has otherwise, if only in a comment, or does not have. */
    public List<String> filesThatDiffer(Origin other) {
        return files().stream()
                .filter(name -> !Objects.equals(texts.get(name), other.texts.get(name))
                        || !Objects.equals(digests.get(name), other.digests.get(name)))
                .toList();
    }

    /** The model, its data files, and then those that they name. */
    Set<String> filesInOrder(Request request) {
        Set<String> ordered = filesOf(request);
        ordered.retainAll(files());
        ordered.addAll(files());
        return ordered;
    }

    String digest(String file) {
        return texts.containsKey(file) ? SourceText.digest(file, texts.get(file)) : digests.getOrDefault(file, "");
    }

    /** What the parser did not keep comes from the disk: the files of a model with errors, or that a script opened. */
    private static Map<String, String> textsRead(Input input, Request request) {
        Map<String, String> texts = new LinkedHashMap<>();
        input.model().ifPresent(model -> texts.putAll(model.sources().texts()));
        Set<String> others = input.model().isPresent() ? new LinkedHashSet<>() : filesOf(request);
        if (input.instance().isPresent() && input.instance().get() instanceof Script script) {
            others.addAll(script.files());
        }
        others.removeAll(texts.keySet());
        others.forEach(name -> SourceText.read(name, request.encoding()).ifPresent(text -> texts.put(name, text)));
        return texts;
    }

    private static Set<String> filesOf(Request request) {
        Set<String> files = new LinkedHashSet<>(List.of(request.model()));
        request.data().forEach(data -> files.add(data.toString()));
        return files;
    }

    /** The shortest come first, so that a model is kept although its data is not. */
    private static Origin keeping(Map<String, SourceRange> declarations, Map<String, String> read) {
        Map<String, String> texts = new LinkedHashMap<>();
        Map<String, String> digests = new LinkedHashMap<>();
        long length = 0;
        for (Map.Entry<String, String> file : read.entrySet().stream()
                .sorted(Comparator.comparingInt(file -> file.getValue().length()))
                .toList()) {
            length += file.getValue().length();
            if (length <= MOST_CHARACTERS_KEPT) {
                texts.put(file.getKey(), file.getValue());
            } else {
                digests.put(file.getKey(), SourceText.digest(file.getKey(), file.getValue()));
            }
        }
        return new Origin(declarations, texts, digests);
    }

    private static void collect(Quantities quantities, Script script, Map<String, SourceRange> declarations) {
        for (int i = 0; i < quantities.size(); i++) {
            String name = IndexedVariable.declaredName(quantities.name(i));
            if (!declarations.containsKey(name)) {
                script.declaration(name)
                        .filter(range -> range.line() > 0)
                        .ifPresent(range -> declarations.put(name, range));
            }
        }
    }

    /** Where a variable or constraint such as {@code x[1]} was declared. */
    public Optional<SourceRange> declaration(String name) {
        return Optional.ofNullable(declarations.get(IndexedVariable.declaredName(name)));
    }
}
