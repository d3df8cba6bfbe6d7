package org.extremum.ampl.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;
import org.extremum.tables.WorkbookReader;

/** A workbook on the disk, whose sheets and named ranges are given as CSV. */
final class WorkbookFile {
    private final WorkbookReader reader;
    private final List<WorkbookReader.Tab> tabs;

    /** @throws IOException here and below, with a sentence that says why the file cannot be used */
    WorkbookFile(String name) throws IOException {
        try {
            Path path = Path.of(name);
            if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
                throw new IOException(
                        Files.exists(path) ? "It is not a file that can be read." : "There is no such file.");
            }
            reader = new WorkbookReader(path);
            tabs = reader.sheets();
        } catch (InvalidPathException e) {
            throw new IOException("That is not a valid file name.", e);
        } catch (OutOfMemoryError e) {
            throw new IOException(Fault.exhausted(Span.NOWHERE, e).getMessage(), e);
        }
    }

    /** The names of the sheets that are not hidden. */
    List<String> visible() {
        return tabs.stream()
                .filter(tab -> !tab.hidden())
                .map(WorkbookReader.Tab::name)
                .toList();
    }

    /** As in AMPL, a named range goes before a sheet of its name. */
    String text(String name) throws IOException {
        Optional<String> text = reader.range(name).or(() -> tabs.stream()
                .filter(tab -> tab.name().equalsIgnoreCase(name))
                .map(WorkbookReader.Tab::text)
                .findFirst());
        if (text.isEmpty()) {
            throw new IOException(
                    "There is no sheet " + name + ". The workbook has " + String.join(", ", visible()) + ".");
        }
        return text.get();
    }
}
