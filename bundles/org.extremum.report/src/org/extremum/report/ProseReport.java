package org.extremum.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.ampl.script.ScriptFile;
import org.extremum.core.Effort;
import org.extremum.core.Evaluations;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Searches;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Charts;
import org.extremum.run.IndexedVariable;
import org.extremum.run.Remark;
import org.extremum.run.Run;

/** For each run the verdict, the figures behind it and the point; after several runs, a summary. */
final class ProseReport implements Report {
    private static final int MOST_VARIABLE_CHARTS = 12;

    private final Page page;
    private final int rowLimit;
    private final Summary summary = new Summary();

    ProseReport(Page page, int rowLimit) {
        this.page = page;
        this.rowLimit = rowLimit;
    }

    @Override
    public void add(Run run) throws IOException {
        Result result = run.result();
        page.section(run.request().model());
        page.verdict(run.verdict(), Tone.of(result.status()));
        for (Remark remark : run.remarks()) {
            page.verbatim("", remark.rendered());
        }
        if (run.hasPoint()) {
            page.facts(facts(run));
        } else if (Searches.gaveBound(result)) {
            page.facts(RunSummary.boundAndGap(result));
        }
        if (!result.notes().isEmpty()) {
            page.items("What was done", result.notes());
        }
        if (run.script().hasSeveralSolves()) {
            page.table(SolvesTable.of(run).withoutEmptyColumns());
        }
        if (run.hasPoint()) {
            describePoint(run);
        }
        if (!run.output().isBlank()) {
            page.verbatim("Output of the model", run.output());
        }
        for (ScriptFile file : run.script().files()) {
            page.verbatim("Output to " + file.name(), file.text());
        }
        page.flush();
        summary.add(run);
    }

    @Override
    public void finish() throws IOException {
        summary.writeTo(page);
        page.finish();
    }

    private void describePoint(Run run) throws IOException {
        if (Searches.stoppedWithPoint(run.result(), run.tolerance())) {
            page.paragraph("The values below are the best feasible point that was found. A better one may exist.");
        } else if (!run.result().isOptimal()) {
            page.paragraph("The values below show where the solve ended. They are not a solution.");
        }
        if (page.showsCharts()) {
            page.charts(charts(run));
        }
        Point point = run.result().lastPoint();
        if (point.variables().size() > 0) {
            page.table(QuantityTable.variables(run).table(rowLimit));
        }
        if (point.constraints().size() > 0) {
            page.table(QuantityTable.constraints(run).table(rowLimit));
        }
    }

    private static Map<String, String> facts(Run run) {
        Point point = run.result().lastPoint();
        Effort effort = run.result().effort();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Objective", Numbers.general(point.objective()) + kind(point.kind(), run));
        facts.putAll(RunSummary.boundAndGap(run.result()));
        facts.put("Violation", Numbers.brief(point.violation()) + " (relative)");
        if (!Double.isNaN(point.stationarity())) {
            facts.put("Stationarity", Numbers.brief(point.stationarity()) + " (relative)");
        }
        facts.put("Model", run.request().model());
        facts.put("Algorithm", algorithm(run));
        facts.put(new RunSummary(run).isSearch() ? "Nodes" : "Iterations", Numbers.count(effort.iterations()));
        facts.put("Evaluations", evaluations(effort.evaluations()));
        facts.put(
                "Time",
                Numbers.seconds(run.readSeconds()) + " to read, " + Numbers.seconds(effort.seconds()) + " to solve");
        return facts;
    }

    private static String kind(PointKind kind, Run run) {
        Result result = run.result();
        if (Searches.stoppedWithPoint(result, run.tolerance())) {
            return " (best found)";
        }
        if (result.isOptimal() && result.scope() == Scope.GLOBAL) {
            return " (global optimum)";
        }
        if (kind == PointKind.UNCHECKED) {
            return "";
        }
        return kind == PointKind.MINIMUM || kind == PointKind.MAXIMUM
                ? " (local " + kind.key() + ")"
                : " (" + kind.key() + " point)";
    }

    private static String algorithm(Run run) {
        StringBuilder text = new StringBuilder(run.result().algorithm());
        if (!run.request().algorithm().equals(run.result().algorithm())) {
            text.append(", chosen by ").append(run.request().algorithm());
        }
        for (Map.Entry<String, String> setting :
                run.request().options().settings().entrySet()) {
            text.append(", ").append(setting.getKey()).append('=').append(setting.getValue());
        }
        return text.toString();
    }

    private static String evaluations(Evaluations evaluations) {
        return Numbers.count(evaluations.objective()) + " objective, "
                + Numbers.count(evaluations.gradient()) + " gradient, "
                + Numbers.count(evaluations.hessian()) + " Hessian";
    }

    private static List<Chart> charts(Run run) {
        List<Chart> charts = new ArrayList<>();
        if (run.trace().samples().size() > 1) {
            charts.add(Charts.convergence(run.trace()));
            charts.add(Charts.objective(run.trace()));
        }
        Point point = run.result().lastPoint();
        List<IndexedVariable> variables = IndexedVariable.in(point.variables());
        for (IndexedVariable variable : variables.subList(0, Math.min(variables.size(), MOST_VARIABLE_CHARTS))) {
            charts.add(Charts.indexed(variable, point.variables()));
        }
        return charts;
    }
}
