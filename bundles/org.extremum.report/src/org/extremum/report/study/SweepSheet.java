package org.extremum.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.extremum.tables.WorkbookWriter;

/** Collects every row of a sweep as one table. */
public final class SweepSheet implements Consumer<Row> {
    /** The most cases that a workbook's sheet holds below its headings. */
    public static final int MOST_CASES = WorkbookWriter.MOST_ROWS - 1;

    private final boolean labelled;
    private final List<String> headings = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();

    public SweepSheet(Sweep sweep) {
        labelled = sweep.cases().isLabelled();
        headings.addAll(labelled ? List.of("case", "scenario") : List.of("case"));
        headings.addAll(sweep.cases().parameters());
        headings.addAll(List.of("status", "objective"));
        headings.addAll(sweep.outcomes());
        headings.addAll(List.of("iterations", "active", "message"));
    }

    @Override
    public void accept(Row row) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.count(row.index())));
        if (labelled) {
            cells.add(Cell.of(row.label()));
        }
        row.parameters().values().forEach(value -> cells.add(Cell.of(value, "")));
        cells.addAll(List.of(Cell.of(row.status().key()), Cell.of(row.objective(), "")));
        row.outcomes().values().forEach(value -> cells.add(Cell.of(value, "")));
        cells.addAll(List.of(
                Cell.count(row.iterations()), Cell.of(String.join("; ", row.active())), Cell.of(row.message())));
        rows.add(cells);
    }

    public Table table() {
        return new Table("Cases", headings, rows);
    }
}
