package org.extremum.tables;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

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

    private static void writeCells(Map<String, List<List<Object>>> sheets, OutputStream destination)
            throws IOException {
        Workbook workbook = new Workbook(destination, "Extremum", null);
        for (Map.Entry<String, List<List<Object>>> sheet : sheets.entrySet()) {
            List<List<Object>> rows = sheet.getValue();
            if (rows.size() > MOST_ROWS || rows.stream().anyMatch(row -> row.size() > MOST_COLUMNS)) {
                throw new IOException("the table " + sheet.getKey() + " is too large for a workbook, so use CSV");
            }
            Worksheet worksheet = workbook.newWorksheet(sheet.getKey());
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    put(worksheet, row, column, rows.get(row).get(column));
                }
                if (row % ROWS_IN_MEMORY == ROWS_IN_MEMORY - 1) {
                    worksheet.flush();
                }
            }
            worksheet.finish();
        }
        workbook.finish();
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
}
