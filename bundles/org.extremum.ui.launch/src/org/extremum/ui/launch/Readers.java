package org.extremum.ui.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.extremum.core.Options;
import org.extremum.run.ModelFiles;
import org.extremum.run.NamedFiles;
import org.extremum.run.Request;
import org.extremum.ui.common.Results;

/** Finds the model behind a file that is none itself, such as a spreadsheet. */
final class Readers {
    private static final int MOST_NEIGHBOURS = 200;

    private Readers() {}

    /** The model solved last of those that read it, or else the only one that does in its folder and the one above. */
    static Optional<Path> of(Path file) {
        return Results.history().entries().stream()
                .map(entry -> entry.run().request())
                .distinct()
                .filter(request -> reads(request, file))
                .map(request -> Path.of(request.model()))
                .findFirst()
                .or(() -> neighbourReading(file));
    }

    private static Optional<Path> neighbourReading(Path file) {
        List<Path> readers = Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .limit(2)
                .flatMap(folder -> modelsIn(folder).stream())
                .filter(model -> reads(new Request(model.toString(), List.of(), "", Options.DEFAULTS), file))
                .toList();
        return readers.size() == 1 ? Optional.of(readers.get(0)) : Optional.empty();
    }

    private static boolean reads(Request request, Path file) {
        Path model = Path.of(request.model());
        return !model.equals(file) && FileKinds.isSolvable(model) && new NamedFiles(request).contains(file);
    }

    private static List<Path> modelsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(ModelFiles::isModel).limit(MOST_NEIGHBOURS).toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return List.of();
        }
    }
}
