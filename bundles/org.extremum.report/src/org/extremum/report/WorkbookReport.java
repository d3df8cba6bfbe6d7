package org.extremum.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.report.internal.CsvReport;
import org.extremum.run.Run;

/** Runs as the sheets of a workbook. Every row names its model and its status, so it can be filtered safely. */
public final class WorkbookReport implements Report {
    private static final List<String> RUNS = List.of(
            "Model",
            "Status",
            "Objective",
            "Scope",
            "Algorithm",
            "Iterations",
            "Seconds",
            "Message",
            "Bound",
            "Gap",
            "Duals");
    private static final List<String> QUANTITIES =
            List.of("Model", "Status", "Name", "Value", "Lower", "Upper", "Slack", "Dual", "State");

    private final Page page;

    public WorkbookReport(Page page) {
        this.page = page;
    }

    @Override
    public void add(Run run) throws IOException {
        Result result = run.result();
        Cell model = Cell.of(run.request().model());
        page.table(new Table(
                "Summary",
                RUNS,
                List.of(List.of(
                        model,
                        Cell.of(result.status().key()),
                        Cell.of(result.lastPoint().objective()),
                        Cell.of(result.scope().key()),
                        Cell.of(result.algorithm()),
                        Cell.count(result.effort().iterations()),
                        Cell.seconds(run.readSeconds() + result.effort().seconds()),
                        Cell.of(result.message()),
                        Cell.of(result.bound()),
                        Cell.of(result.gap()),
                        Cell.of(result.lastPoint().variables().hasDiscrete() ? RunSummary.INTEGERS_FIXED : "")))));
        quantities("Variables", run, result.lastPoint().variables());
        quantities("Constraints", run, result.lastPoint().constraints());
        if (run.script().hasSeveralSolves()) {
            Table solves = SolvesTable.of(run);
            page.table(new Table(
                    solves.title(),
                    after("Model", SolvesTable.HEADINGS),
                    solves.rows().stream().map(row -> after(model, row)).toList()));
        }

        List<List<Cell>> lines = new ArrayList<>();
        BiConsumer<String, String> add = (source, text) ->
                text.lines().forEach(line -> lines.add(List.of(model, Cell.of(source), Cell.of(line))));
        run.remarks().forEach(remark -> add.accept(remark.error() ? "error" : "warning", remark.summary()));
        result.notes().forEach(note -> add.accept("note", note));
        add.accept("output", run.output());
        run.script().files().forEach(file -> add.accept(file.name(), file.text()));
        if (!lines.isEmpty()) {
            page.table(new Table("Output", List.of("Model", "Source", "Text"), lines));
        }
    }

    private void quantities(String title, Run run, Quantities quantities) throws IOException {
        Cell model = Cell.of(run.request().model());
        Cell status = Cell.of(run.result().status().key());
        double tolerance = run.tolerance();
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < quantities.size(); i++) {
            rows.add(after(model, after(status, CsvReport.cells(quantities, i, tolerance))));
        }
        if (!rows.isEmpty()) {
            page.table(new Table(title, QUANTITIES, rows));
        }
    }

    private static <T> List<T> after(T first, List<T> rest) {
        List<T> all = new ArrayList<>(List.of(first));
        all.addAll(rest);
        return all;
    }

    @Override
    public void finish() throws IOException {
        page.finish();
    }
}
