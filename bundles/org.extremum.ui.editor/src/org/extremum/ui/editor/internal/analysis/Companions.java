package org.extremum.ui.editor.internal.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.extremum.ampl.Sources;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.editing.Recognition;
import org.extremum.run.ModelFiles;
import org.extremum.run.history.Entry;

/**
 * Tells which model a file belongs to, and which data go with it. It goes by the commands of the models in the same
 * folder, then by the runs, and then by the files' names.
 *
 * @param runs the newest first
 * @param texts the unsaved text of files, by their paths
 */
public record Companions(List<Entry> runs, Map<String, String> texts) {
    /** These bound the search, which is made again after each pause in typing. */
    private static final int MOST_NEIGHBOURS = 200;

    private static final long MOST_BYTES = 2_000_000;

    /** Analyses a model, a part that a model includes, or a data file. */
    public ModelAnalysis analyse(Path file) {
        if (!ModelFiles.isData(file)) {
            ModelAnalysis alone = ModelAnalysis.within(file.toString(), sources(file, List.of()));
            if (alone.diagnostics().isEmpty() || modelOf(file).equals(file)) {
                return alone;
            }
        }
        return ModelAnalysis.within(file.toString(), sources(modelOf(file), List.of()));
    }

    /** The model of a file, with every data file that is known to belong to it. */
    public Sources familyOf(Path file) {
        Path model = modelOf(file);
        Stream<Path> solvedWith = runs.stream()
                .filter(run -> run.model().equals(model))
                .flatMap(run -> run.run().request().data().stream())
                .filter(Files::isRegularFile);
        Stream<Path> beside = neighbours(model, ".dat").stream()
                .filter(data -> modelOf(data).equals(model) && text(data).isPresent());
        return sources(model, Stream.concat(solvedWith, beside).distinct().toList());
    }

    /** The file itself, if no model is known to read it. */
    private Path modelOf(Path file) {
        Optional<Path> model = readerOf(file);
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

    private Optional<Path> readerOf(Path file) {
        String name = String.valueOf(file.getFileName());
        Pattern command = Pattern.compile(
                "(?m)^[^#\\n]*\\b(?:include|model|data)\\s+[\"']?(?:\\./)?" + Pattern.quote(name) + "(?![\\w.])");
        return neighbours(file, ".mod").stream()
                .filter(model -> !model.equals(file))
                .filter(model -> text(model)
                        .filter(text ->
                                text.contains(name) && command.matcher(text).find())
                        .isPresent())
                .findFirst();
    }

    private Optional<String> text(Path file) {
        return Optional.ofNullable(texts.get(file.toString())).or(() -> Recognition.read(file));
    }

    private Sources sources(Path model, List<Path> data) {
        return new Sources(model.toString(), data.stream().map(Path::toString).toList(), texts);
    }

    private static List<Path> neighbours(Path file, String extension) {
        if (file.getParent() == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(file.getParent())) {
            return files.filter(
                            other -> other.toString().toLowerCase(Locale.ROOT).endsWith(extension))
                    .sorted()
                    .limit(MOST_NEIGHBOURS)
                    .filter(other -> other.toFile().length() <= MOST_BYTES)
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return List.of();
        }
    }
}
