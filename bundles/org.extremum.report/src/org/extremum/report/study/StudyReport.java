package org.extremum.report.study;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.report.chart.Chart;

/**
 * What a study found, ready for a page or a view. Immutable.
 *
 * @param title names the study and the model
 * @param verdict the outcome, in a sentence or two
 * @param tone how it should strike the reader
 * @param facts short values under their labels
 * @param warnings reasons for doubt
 * @param charts the most important first
 * @param tables each with a title
 * @param result the one of them that CSV and JSON give; empty if none has all of the study's rows
 */
public record StudyReport(
        String title,
        String verdict,
        Tone tone,
        Map<String, String> facts,
        List<String> warnings,
        List<Chart> charts,
        List<Table> tables,
        Optional<Table> result) {
    static final int MOST_TEXT_ROWS = 40;
    private static final int MOST_CHARTS = 12;
    private static final int MOST_TEXT_COLUMNS = 10;

    public StudyReport {
        facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
        warnings = List.copyOf(warnings);
        charts = charts.stream().filter(chart -> !chart.isBlank()).toList();
        tables = List.copyOf(tables);
    }

    /** A report that is only its verdict. */
    public static StudyReport plain(String title, String verdict, Tone tone) {
        return new StudyReport(title, verdict, tone, Map.of(), List.of(), List.of(), List.of(), Optional.empty());
    }

    /** The same report under another verdict. */
    public StudyReport withVerdict(String newVerdict, Tone newTone) {
        return new StudyReport(title, newVerdict, newTone, facts, warnings, charts, tables, result);
    }

    public void write(Format format, Writer destination) throws IOException {
        Page page = format.page(destination, "Extremum study");
        if (format == Format.CSV || format == Format.JSON) {
            if (result.isPresent()) {
                page.table(result.get());
            }
        } else {
            writeAll(page, format);
        }
        page.finish();
    }

    /** Writes all that the study found, in full, and ends the page. */
    public void write(Page page) throws IOException {
        if (result.isPresent() && !tables.contains(result.get())) {
            page.table(result.get());
        }
        writeAll(page, Format.HTML);
        page.finish();
    }

    void writeAll(Page page, Format format) throws IOException {
        page.section(title);
        page.verdict(verdict, tone);
        if (!facts.isEmpty()) {
            page.facts(facts);
        }
        if (!warnings.isEmpty()) {
            page.items("Warnings", warnings);
        }
        page.charts(charts.subList(0, Math.min(MOST_CHARTS, charts.size())));
        for (Table table : tables) {
            if (!table.rows().isEmpty()) {
                page.table(format == Format.TEXT ? shortened(table) : table);
            }
        }
    }

    /** Fits a terminal. */
    private static Table shortened(Table whole) {
        Table table = whole.withoutEmptyColumns();
        int columns = Math.min(MOST_TEXT_COLUMNS, table.headings().size());
        List<List<Cell>> rows = new ArrayList<>();
        table.rows().stream().limit(MOST_TEXT_ROWS).forEach(row -> rows.add(row.subList(0, columns)));
        List<String> omitted = new ArrayList<>();
        if (rows.size() < table.rows().size()) {
            omitted.add(Numbers.count(table.rows().size() - rows.size(), "more row"));
        }
        if (columns < table.headings().size()) {
            omitted.add(Numbers.count(table.headings().size() - columns, "more column"));
        }
        if (!omitted.isEmpty()) {
            rows.add(List.of(Cell.of("... and " + String.join(" and ", omitted) + ", which HTML shows", Tone.QUIET)));
        }
        return new Table(table.title(), table.headings().subList(0, columns), rows);
    }
}
