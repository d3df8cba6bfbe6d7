package org.extremum.tables;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.extremum.core.text.AtomicFile;

/** Writes an .xlsx file of numbers and texts. No cell is a formula, whatever its text. */
public final class WorkbookWriter {
    /** The rows that a sheet holds. */
    public static final int MOST_ROWS = 1 << 20;

    private static final int MOST_COLUMNS = 1 << 14;
    private static final int LONGEST_TEXT = (1 << 15) - 1;
    private static final int ROWS_IN_MEMORY = 1000;
    private static final String DEFAULT_STYLE =
            "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

    private WorkbookWriter() {}

    /**
     * Writes the workbook and leaves the destination open.
     *
     * @param sheets under each name the headings, and then rows of {@link Double}s and texts
     */
    public static void write(Map<String, List<List<Object>>> sheets, OutputStream destination) throws IOException {
        Map<String, AtomicFile.Content<Consumer<List<Object>>>> sources = new LinkedHashMap<>();
        for (Map.Entry<String, List<List<Object>>> sheet : sheets.entrySet()) {
            sources.put(sheet.getKey(), held(sheet.getKey(), sheet.getValue()));
        }
        stream(sources, destination);
    }

    /** Rows in memory, which have to fit one sheet. */
    public static AtomicFile.Content<Consumer<List<Object>>> held(String name, List<List<Object>> rows) {
        return sink -> {
            if (rows.size() > MOST_ROWS) {
                throw tooLarge(name);
            }
            rows.forEach(sink);
        };
    }

    /** As {@link #write}, without holding the rows. Those that a sheet has no room for go on in further sheets. */
    public static void stream(Map<String, AtomicFile.Content<Consumer<List<Object>>>> sheets, OutputStream destination)
            throws IOException {
        Path draft = Files.createTempFile("extremum", ".xlsx");
        try {
            try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(draft))) {
                writeCells(sheets, stream);
            }
            copyWithDefaultStyle(draft, destination);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The library names no default style and has no way to add one, and some readers warn of that. */
    private static void copyWithDefaultStyle(Path draft, OutputStream destination) throws IOException {
        ZipOutputStream copy = new ZipOutputStream(destination);
        try (ZipFile archive = new ZipFile(draft.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                copy.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream part = archive.getInputStream(entry)) {
                    if (entry.getName().equals("xl/styles.xml")) {
                        String styles = new String(part.readAllBytes(), StandardCharsets.UTF_8);
                        copy.write(styles.replace("</cellXfs>", "</cellXfs>" + DEFAULT_STYLE)
                                .getBytes(StandardCharsets.UTF_8));
                    } else {
                        part.transferTo(copy);
                    }
                }
            }
        }
        copy.finish();
        copy.flush();
    }

    private static void writeCells(
            Map<String, AtomicFile.Content<Consumer<List<Object>>>> sheets, OutputStream destination)
            throws IOException {
        Workbook workbook = new Workbook(destination, "Extremum", null);
        for (Map.Entry<String, AtomicFile.Content<Consumer<List<Object>>>> sheet : sheets.entrySet()) {
            Filling filling = new Filling(workbook, sheet.getKey());
            try {
                sheet.getValue().writeTo(filling);
            } catch (UncheckedIOException unwritable) {
                throw unwritable.getCause();
            }
            filling.worksheet.finish();
        }
        workbook.finish();
    }

    private static IOException tooLarge(String name) {
        return new IOException("the table " + name + " is too large for a workbook, so use CSV");
    }

    private static void put(Worksheet worksheet, int row, int column, Object cell) {
        String text =
                cell instanceof Double number && (Double.isFinite(number) || number.isNaN()) ? "" : cell.toString();
        if (cell instanceof Double number && Double.isFinite(number)) {
            worksheet.value(row, column, number);
        } else if (!text.isEmpty()) {
            // Spreadsheets would decode what looks like one of their escapes.
            String kept = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
            worksheet.value(row, column, kept.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
            if (row == 0) {
                worksheet.style(row, column).bold().set();
            }
        }
    }

    /** Puts one table's rows on a sheet, and on another under the same headings whenever that is full. */
    private static final class Filling implements Consumer<List<Object>> {
        private final Workbook workbook;
        private final String name;
        private Worksheet worksheet;
        private List<Object> headings = List.of();
        private int sheets = 1;
        private int row;

        Filling(Workbook workbook, String name) {
            this.workbook = workbook;
            this.name = name;
            worksheet = workbook.newWorksheet(name);
        }

        @Override
        public void accept(List<Object> cells) {
            try {
                if (row == MOST_ROWS) {
                    worksheet.finish();
                    worksheet = workbook.newWorksheet(name + " " + ++sheets);
                    row = 0;
                    add(headings);
                }
                add(cells);
            } catch (IOException unwritable) {
                throw new UncheckedIOException(unwritable);
            }
        }

        private void add(List<Object> cells) throws IOException {
            if (cells.size() > MOST_COLUMNS) {
                throw tooLarge(name);
            }
            headings = row == 0 ? cells : headings;
            for (int column = 0; column < cells.size(); column++) {
                put(worksheet, row, column, cells.get(column));
            }
            if (++row % ROWS_IN_MEMORY == 0) {
                worksheet.flush();
            }
        }
    }
}
