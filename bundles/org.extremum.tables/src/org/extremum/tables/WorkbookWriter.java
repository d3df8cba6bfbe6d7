package org.extremum.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an .xlsx file of numbers and texts. No cell is a formula, whatever its text. */
public final class WorkbookWriter {
    /** The rows that a sheet holds. */
    public static final int MOST_ROWS = 1 << 20;

    private static final int MOST_COLUMNS = 1 << 14;
    private static final int LONGEST_TEXT = (1 << 15) - 1;
    private static final int ROWS_IN_MEMORY = 1000;

    private WorkbookWriter() {}

    /**
     * Writes the workbook and leaves the destination open.
     *
     * @param sheets under each name the headings, and then rows of {@link Double}s and texts
     */
    public static void write(Map<String, List<List<Object>>> sheets, OutputStream destination) throws IOException {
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
