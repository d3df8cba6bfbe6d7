package org.extremum.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.extremum.core.text.AtomicFile;
import org.extremum.tables.WorkbookWriter;

/** Collects a document as the sheets of a workbook: one for each table's title, and one for the rest. */
public final class WorkbookPage implements Page {
    private static final String PROSE = "Summary";

    private final OutputStream destination;
    private final Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    private final Map<String, AtomicFile.Content<Consumer<List<Object>>>> longSheets = new LinkedHashMap<>();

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
        table.rows().forEach(row -> rows.add(values(row)));
    }

    /** The rows are asked for at the end, and their sheets come first. */
    @Override
    public void longTable(String title, List<String> headings, AtomicFile.Content<Consumer<List<Cell>>> rows) {
        longSheets.put(title, sink -> {
            sink.accept(List.copyOf(headings));
            rows.writeTo(row -> sink.accept(values(row)));
        });
    }

    private static List<Object> values(List<Cell> row) {
        return row.stream()
                .map(cell -> cell.isNumber() ? (Object) Double.valueOf(cell.number()) : cell.text())
                .toList();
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
        Map<String, AtomicFile.Content<Consumer<List<Object>>>> all = new LinkedHashMap<>(longSheets);
        sheets.forEach((name, rows) -> all.put(name, WorkbookWriter.held(name, rows)));
        WorkbookWriter.stream(all, destination);
        flush();
    }
}
