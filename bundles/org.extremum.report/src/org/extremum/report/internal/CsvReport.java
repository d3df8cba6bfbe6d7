package org.extremum.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Status;
import org.extremum.core.toolkit.Activity;
import org.extremum.core.toolkit.Searches;
import org.extremum.report.Cell;
import org.extremum.report.Report;
import org.extremum.report.RunSummary;
import org.extremum.run.Run;
import org.extremum.run.ScriptRecord;

/**
 * One table for all runs: a row for each objective, variable and constraint. Every row carries the status, so that a
 * filtered sheet cannot pass a failed solve for a good one.
 */
public final class CsvReport implements Report {
    private static final List<String> HEADINGS =
            List.of("model", "status", "kind", "name", "value", "lower", "upper", "slack", "dual", "state", "message");

    private final CsvPage page;
    private boolean begun;

    public CsvReport(Writer destination) {
        page = new CsvPage(destination);
    }

    @Override
    public void add(Run run) throws IOException {
        if (!begun) {
            page.headings(HEADINGS);
            begun = true;
        }
        Point point = run.result().lastPoint();
        page.row(List.of(
                Cell.of(run.request().model()),
                Cell.of(run.result().status().key()),
                Cell.of("objective"),
                Cell.EMPTY,
                number(point.objective()),
                Cell.EMPTY,
                Cell.EMPTY,
                Cell.EMPTY,
                Cell.EMPTY,
                Cell.of(point.kind().key()),
                Cell.of(run.result().message())));
        if (Searches.gaveBound(run.result())) {
            figure(run, run.result().status(), "bound", "", run.result().bound(), "");
            figure(run, run.result().status(), "gap", "", run.result().gap(), "");
        }
        if (run.script().hasSeveralSolves()) {
            solves(run);
        }
        rows(run, "variable", point.variables());
        rows(run, "constraint", point.constraints());
        page.flush();
    }

    private void solves(Run run) throws IOException {
        for (ScriptRecord.Solve solve : run.script().solves()) {
            figure(run, solve.status(), "solve", solve.problem(), solve.objective(), solve.file() + ":" + solve.line());
        }
    }

    /** A row with a single number. */
    private void figure(Run run, Status status, String kind, String name, double value, String message)
            throws IOException {
        List<Cell> row = new ArrayList<>(List.of(
                Cell.of(run.request().model()), Cell.of(status.key()), Cell.of(kind), Cell.of(name), number(value)));
        row.addAll(Collections.nCopies(HEADINGS.size() - row.size() - 1, Cell.EMPTY));
        row.add(Cell.of(message));
        page.row(row);
    }

    private void rows(Run run, String kind, Quantities quantities) throws IOException {
        double tolerance = run.tolerance();
        Cell message =
                Cell.of(run.result().lastPoint().variables().hasDiscrete() ? "dual " + RunSummary.INTEGERS_FIXED : "");
        for (int i = 0; i < quantities.size(); i++) {
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.of(run.request().model()),
                    Cell.of(run.result().status().key()),
                    Cell.of(kind)));
            row.addAll(cells(quantities, i, tolerance));
            row.add(message);
            page.row(row);
        }
    }

    /** The name, value, bounds, slack, dual and state of a variable or a constraint. */
    public static List<Cell> cells(Quantities quantities, int i, double tolerance) {
        return List.of(
                Cell.of(quantities.name(i)),
                number(quantities.value(i)),
                number(quantities.bounds().lower(i)),
                number(quantities.bounds().upper(i)),
                number(quantities.slack(i)),
                number(quantities.dual(i)),
                Cell.of(Activity.of(quantities, i, tolerance).name().toLowerCase(Locale.ROOT)));
    }

    /** Spares a million rows the rounding for a reader, which CSV does not use. */
    private static Cell number(double value) {
        return Cell.of(value, "");
    }

    @Override
    public void finish() throws IOException {
        page.finish();
    }
}
