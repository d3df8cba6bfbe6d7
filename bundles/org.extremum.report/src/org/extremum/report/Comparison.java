package org.extremum.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Charts;
import org.extremum.run.Run;
import org.extremum.run.Sample;
import org.extremum.run.Trace;

/** Runs side by side, as tables and overlaid charts. Immutable. */
public final class Comparison {
    private static final List<String> HEADINGS =
            List.of("Model", "Algorithm", "Status", "Objective", "Violation", "Iterations", "Gradients", "Seconds");

    private final List<Run> runs;
    private final Labels labels;

    private Comparison(List<Run> runs) {
        this.runs = List.copyOf(runs);
        labels = new Labels(runs);
    }

    /** Compares runs that have already been made. */
    public static Comparison of(List<Run> runs) {
        return new Comparison(runs);
    }

    public List<Run> runs() {
        return runs;
    }

    /** For each run, a distinct name made of what sets it apart from the others. */
    public List<String> labels() {
        Map<String, Integer> uses = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        for (Run run : runs) {
            String label = labels.run(run);
            int use = uses.merge(label, 1, Integer::sum);
            distinct.add(use == 1 ? label : label + " (" + use + ")");
        }
        return distinct;
    }

    /** A row for each run, in order. */
    public Table table() {
        return new Table("Runs", HEADINGS, runs.stream().map(this::row).toList());
    }

    /** The objective, the violation and the stationarity, each with a curve for every run. */
    public List<Chart> charts() {
        List<String> names = labels();
        List<Trace> traces = runs.stream().map(Run::trace).toList();
        return Stream.of(
                        Charts.objectives(names, traces),
                        Charts.overlay("Violation", names, traces, Sample::violation),
                        Charts.overlay("Stationarity", names, traces, Sample::stationarity))
                .filter(chart -> !chart.isBlank())
                .toList();
    }

    /** JSON has each run's usual object, and CSV has {@link #table()}. */
    public void write(Format format, Writer destination) throws IOException {
        if (format == Format.JSON) {
            format.write(runs, destination);
            return;
        }
        Page page = format.page(destination, "Extremum report");
        if (format == Format.CSV) {
            page.table(table());
        } else {
            describe(page);
        }
        page.finish();
    }

    private void describe(Page page) throws IOException {
        long optimal = runs.stream().filter(run -> run.result().isOptimal()).count();
        page.section("Comparison");
        page.verdict(
                optimal + " of " + Numbers.count(runs.size(), "run") + " reached an optimum." + labels.shared(),
                optimal == runs.size() ? Tone.GOOD : Tone.DOUBTFUL);
        EffortGrid grid = new EffortGrid(runs, labels);
        if (grid.isWorthShowing()) {
            page.table(grid.table());
        }
        page.table(table().withoutEmptyColumns());
        List<String> failures = runs.stream()
                .filter(run -> !run.result().isOptimal())
                .map(this::failure)
                .distinct()
                .toList();
        if (!failures.isEmpty()) {
            page.items("Runs without an optimum", failures);
        }
        if (page.showsCharts()) {
            drawEachModel(page);
        }
    }

    /** An unreadable model fails alike for every variant, and its message names the file. */
    private String failure(Run run) {
        String message = run.result().message().replace('\n', ' ');
        return run.isUnreadable() ? message : labels.run(run) + ": " + message;
    }

    private void drawEachModel(Page page) throws IOException {
        Map<String, List<Run>> runsByModel =
                runs.stream().collect(Collectors.groupingBy(labels::model, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Run>> model : runsByModel.entrySet()) {
            List<Chart> charts = of(model.getValue()).charts();
            if (runsByModel.size() > 1 && !charts.isEmpty()) {
                page.section(model.getKey());
            }
            page.charts(charts);
        }
    }

    private List<Cell> row(Run run) {
        Status status = run.result().status();
        Point point = run.result().lastPoint();
        Effort effort = run.result().effort();
        boolean ran = run.hasPoint();
        return List.of(
                Cell.of(labels.model(run)),
                Cell.of(labels.variant(run)),
                Cell.of(status.key(), Tone.of(status)),
                Cell.of(point.objective()),
                Cell.of(point.violation(), Numbers.scientific(point.violation(), 2)),
                ran ? Cell.count(effort.iterations()) : Cell.EMPTY,
                ran ? Cell.count(effort.evaluations().gradient()) : Cell.EMPTY,
                ran ? Cell.seconds(effort.seconds()) : Cell.EMPTY);
    }
}
