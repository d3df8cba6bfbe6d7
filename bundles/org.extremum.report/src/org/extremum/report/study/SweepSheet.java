package org.extremum.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.extremum.study.job.RowLayout;
import org.extremum.tables.WorkbookWriter;

/** Collects every row of a sweep as one table. */
public final class SweepSheet implements Consumer<Row> {
    /** The most cases that a workbook's sheet holds below its headings. */
    public static final int MOST_CASES = WorkbookWriter.MOST_ROWS - 1;

    static final String TITLE = "Cases";

    private final RowLayout layout;
    private final List<List<Cell>> rows = new ArrayList<>();

    public SweepSheet(Sweep sweep) {
        layout = RowLayout.of(sweep);
    }

    @Override
    public void accept(Row row) {
        rows.add(cells(row, layout, value -> ""));
    }

    public Table table() {
        return new Table(TITLE, layout.headings(), rows);
    }

    /** @param text how a number reads, which a workbook does not ask */
    static List<Cell> cells(Row row, RowLayout layout, DoubleFunction<String> text) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.count(row.index())));
        if (layout.labelled()) {
            cells.add(Cell.of(row.label()));
        }
        row.parameters().values().forEach(value -> cells.add(Cell.of(value, text.apply(value))));
        cells.addAll(List.of(Parts.status(row.status()), Cell.of(row.objective(), text.apply(row.objective()))));
        row.outcomes().values().forEach(value -> cells.add(Cell.of(value, text.apply(value))));
        cells.addAll(List.of(
                Cell.count(row.iterations()), Cell.of(String.join("; ", row.active())), Cell.of(row.message())));
        return cells;
    }
}
