package org.extremum.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.tables.WorkbookWriter;

/** Collects a document as the sheets of a workbook: one for each table's title, and one for the rest. */
public final class WorkbookPage implements Page {
    private static final String PROSE = "Summary";

    private final OutputStream destination;
    private final Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();

    public WorkbookPage(OutputStream destination) {
        this.destination = destination;
    }

    @Override
    public void section(String title) {
        line(title);
    }

    @Override
    public void verdict(String text, Tone tone) {
        line(text);
    }

    @Override
    public void paragraph(String text) {
        line(text);
    }

    @Override
    public void facts(Map<String, String> facts) {
        facts.forEach(this::line);
    }

    @Override
    public void items(String title, List<String> items) {
        items.forEach(item -> line(title, item));
    }

    /** A table goes on below an earlier one with the same title. */
    @Override
    public void table(Table table) {
        List<List<Object>> rows =
                sheets.computeIfAbsent(table.title().isEmpty() ? "Results" : table.title(), title -> new ArrayList<>());
        if (rows.isEmpty()) {
            rows.add(List.copyOf(table.headings()));
        }
        for (List<Cell> row : table.rows()) {
            rows.add(row.stream()
                    .map(cell -> cell.isNumber() ? (Object) Double.valueOf(cell.number()) : cell.text())
                    .toList());
        }
    }

    private void line(String... cells) {
        sheets.computeIfAbsent(PROSE, title -> new ArrayList<>()).add(List.of((Object[]) cells));
    }

    /** A workbook is written whole, at its end. */
    @Override
    public void flush() throws IOException {
        destination.flush();
    }

    @Override
    public void finish() throws IOException {
        WorkbookWriter.write(sheets, destination);
        flush();
    }
}
