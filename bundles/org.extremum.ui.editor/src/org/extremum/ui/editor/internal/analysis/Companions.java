package org.extremum.ui.editor.internal.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.extremum.ampl.Sources;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.editing.Recognition;
import org.extremum.run.ModelFiles;
import org.extremum.run.history.Entry;

/**
 * Tells which model a file belongs to, and which data and scripts go with it. It goes by the commands of the models and
 * scripts in the same folder, then by the runs, and then by the files' names. It reads each file once, so it serves one
 * question or one batch of them.
 */
public final class Companions {
    /** These bound the search, which is made again after each pause in typing. */
    private static final int MOST_NEIGHBOURS = 200;

    private static final long MOST_BYTES = 2_000_000;

    private final List<Entry> runs;
    private final Map<String, String> texts;
    private final Map<Path, Optional<String>> read = new HashMap<>();

    /**
     * @param runs the newest first
     * @param texts the unsaved text of files, by their paths
     */
    public Companions(List<Entry> runs, Map<String, String> texts) {
        this.runs = runs;
        this.texts = texts;
    }

    /** Analyses a model, a script, a part that one of them includes, or a data file. */
    public ModelAnalysis analyse(Path file) {
        String name = file.toString();
        if (!ModelFiles.isData(file)) {
            ModelAnalysis alone = ModelAnalysis.within(name, sources(file, List.of()));
            boolean whole = alone.diagnostics().stream()
                    .noneMatch(found -> found.range().file().equals(name));
            // What data says can often be read as declarations too.
            boolean mayBeData = alone.outline().stream()
                    .allMatch(entry -> entry.kind() == Kind.SET || entry.kind() == Kind.PARAMETER);
            if ((whole && !mayBeData) || modelOf(file).equals(file)) {
                return alone;
            }
        }
        return ModelAnalysis.within(name, sources(modelOf(file), List.of()));
    }

    /**
     * The models and scripts that may read some files, each with its data. Those that read others come first.
     *
     * @param elsewhere models and scripts to consider, besides the files' neighbours
     */
    public List<Sources> familiesOf(List<Path> files, Collection<Path> elsewhere) {
        Set<Path> candidates = new LinkedHashSet<>(elsewhere);
        files.forEach(file -> candidates.addAll(programsBeside(file)));
        List<Path> members = new ArrayList<>(files.stream()
                .map(file -> ModelFiles.isData(file) ? modelOf(file) : file)
                .distinct()
                .toList());
        for (int i = 0; i < members.size(); i++) {
            Path member = members.get(i);
            candidates.stream()
                    .filter(other -> !members.contains(other) && names(other, member))
                    .forEach(members::add);
        }
        Collections.reverse(members);
        return members.stream().map(this::familyOf).toList();
    }

    /** A model with every data file that is known to belong to it. */
    Sources familyOf(Path model) {
        Stream<Path> solvedWith = runs.stream()
                .filter(run -> run.model().equals(model))
                .flatMap(run -> run.run().request().data().stream())
                .filter(Files::isRegularFile);
        Stream<Path> beside = neighbours(model, ".dat")
                .filter(data -> modelOf(data).equals(model) && text(data).isPresent());
        return sources(model, Stream.concat(solvedWith, beside).distinct().toList());
    }

    /**
     * Whether a file surely goes with one of some models and data: it is one, or one reads it or has its name, or it
     * reads one. Lying in the same folder is not enough.
     */
    boolean goesWith(Path file, Collection<Path> known) {
        return known.contains(file)
                || known.stream()
                        .filter(other -> !ModelFiles.isData(other)
                                && other.resolveSibling(file.getFileName()).equals(file))
                        .anyMatch(model -> names(model, file)
                                || (ModelFiles.isData(file) ? isNamesake(model, file) : names(file, model)));
    }

    private static boolean isNamesake(Path model, Path data) {
        return String.valueOf(model.getFileName())
                .replaceFirst("\\.mod$", ".dat")
                .equals(String.valueOf(data.getFileName()));
    }

    /** The file itself, if no model is known to read it. */
    private Path modelOf(Path file) {
        Optional<Path> model = programsBeside(file).stream()
                .filter(other -> names(other, file))
                .findFirst();
        if (ModelFiles.isData(file)) {
            model = model.or(() -> runs.stream()
                            .filter(run -> run.run().request().data().contains(file))
                            .map(Entry::model)
                            .filter(Files::isRegularFile)
                            .findFirst())
                    .or(() -> ModelFiles.modelFor(file)
                            .filter(found -> text(found).isPresent()));
        }
        return model.orElse(file);
    }

    /** Whether a command of a model or a script names a file. One in another folder goes by its last name. */
    private boolean names(Path reader, Path file) {
        String name = String.valueOf(file.getFileName());
        String folder = reader.resolveSibling(name).equals(file) ? "(?:\\./)?" : "(?:[^;\\n]*[/\\\\])?";
        return !reader.equals(file)
                && text(reader)
                        .filter(text -> text.contains(name))
                        .filter(text -> Pattern.compile("(?m)^[^#\\n]*\\b(?:include|model|data|commands)\\s+[\"']?"
                                        + folder + Pattern.quote(name) + "(?![\\w.])")
                                .matcher(text)
                                .find())
                        .isPresent();
    }

    /** Empty for a file that is not ours. */
    Optional<String> text(Path file) {
        return Optional.ofNullable(texts.get(file.toString())).or(() -> read.computeIfAbsent(file, Recognition::read));
    }

    private Sources sources(Path model, List<Path> data) {
        return new Sources(model.toString(), data.stream().map(Path::toString).toList(), texts);
    }

    /** The models, and then the scripts. */
    private static List<Path> programsBeside(Path file) {
        return Stream.concat(neighbours(file, ".mod"), neighbours(file, ".run"))
                .filter(other -> other.toFile().length() <= MOST_BYTES)
                .toList();
    }

    private static Stream<Path> neighbours(Path file, String extension) {
        if (file.getParent() == null) {
            return Stream.empty();
        }
        try (Stream<Path> files = Files.list(file.getParent())) {
            return files
                    .filter(other -> other.toString().toLowerCase(Locale.ROOT).endsWith(extension))
                    .sorted()
                    .limit(MOST_NEIGHBOURS)
                    .toList()
                    .stream();
        } catch (IOException | UncheckedIOException unlisted) {
            return Stream.empty();
        }
    }
}
