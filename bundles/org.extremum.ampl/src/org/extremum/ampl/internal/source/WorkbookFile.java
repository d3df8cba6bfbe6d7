package org.extremum.ampl.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;
import org.extremum.tables.WorkbookReader;

/** A workbook on the disk, whose sheets and named ranges are given as CSV. */
final class WorkbookFile {
    private static final Pattern NAME = Pattern.compile("(?m)^\\[([^\\]\\n]+)](.*)$");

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

    /** A line for each sheet that is not hidden, and then one such as {@code [rate]Inputs} for each name of cells. */
    String contents() {
        Map<String, String> names = reader.names();
        List<String> lines = new ArrayList<>();
        for (String sheet : visible()) {
            lines.add(names.keySet().stream().anyMatch(sheet::equalsIgnoreCase) ? sheet + SheetName.WHOLE : sheet);
        }
        names.forEach((name, sheet) -> lines.add("[" + name + "]" + sheet));
        return String.join("\n", lines);
    }

    /** The sheets in such contents. Their names cannot hold brackets. */
    static List<String> sheets(String contents) {
        return contents.lines().filter(line -> !line.startsWith("[")).toList();
    }

    /** The names of cells in such contents, each with its sheet. */
    static Map<String, String> names(String contents) {
        Map<String, String> names = new LinkedHashMap<>();
        NAME.matcher(contents).results().forEach(line -> names.put(line.group(1), line.group(2)));
        return names;
    }

    private List<String> visible() {
        return tabs.stream()
                .filter(tab -> !tab.hidden())
                .map(WorkbookReader.Tab::name)
                .toList();
    }

    /** As in AMPL, a named range goes before a sheet of its name. */
    String text(String name) throws IOException {
        Optional<String> text = reader.range(name).or(() -> tabs.stream()
                .filter(tab -> tab.name().equalsIgnoreCase(name) || name.equalsIgnoreCase(tab.name() + SheetName.WHOLE))
                .map(WorkbookReader.Tab::text)
                .findFirst());
        if (text.isEmpty()) {
            throw new IOException(
                    "There is no sheet " + name + ". The workbook has " + String.join(", ", visible()) + ".");
        }
        return text.get();
    }
}
