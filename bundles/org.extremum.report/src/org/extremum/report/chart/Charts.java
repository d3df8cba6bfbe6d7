package org.extremum.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.core.Progress;
import org.extremum.core.Quantities;
import org.extremum.run.IndexedVariable;
import org.extremum.run.Sample;
import org.extremum.run.Trace;
import org.extremum.run.inspect.Figure;

/** The charts that reports and views draw. */
public final class Charts {
    private static final String ITERATION = "iteration";
    private static final String NODE = "node";

    private Charts() {}

    /** Violation, stationarity and the algorithm's own figures, on a logarithmic scale. Or the gap and nodes. */
    public static Chart convergence(Trace trace) {
        List<Series> series = new ArrayList<>();
        if (trace.measureNames().contains(Progress.NODES)) {
            for (String name : List.of(Progress.GAP, Progress.NODES, Progress.OPEN)) {
                series.add(series(name, trace, sample -> sample.measure(name)));
            }
            return new Chart("Convergence", NODE, true, series, List.of());
        }
        series.add(series("violation", trace, Sample::violation));
        series.add(series("stationarity", trace, Sample::stationarity));
        for (String name : trace.measureNames()) {
            series.add(series(name, trace, sample -> sample.measure(name)));
        }
        return new Chart("Convergence", ITERATION, true, series, List.of());
    }

    /** The objective and a search's bound, on a logarithmic scale if they stay positive and span decades. */
    public static Chart objective(Trace trace) {
        if (trace.measureNames().contains(Progress.NODES)) {
            List<Series> series = List.of(
                    series(
                            "best",
                            trace,
                            sample -> Double.isNaN(sample.measure(Progress.NODES)) ? Double.NaN : sample.objective()),
                    series(Progress.BOUND, trace, sample -> sample.measure(Progress.BOUND)));
            return new Chart("Objective", NODE, spansDecades(series), series, List.of());
        }
        return objectives(List.of("objective"), List.of(trace));
    }

    /** The objectives of several runs, with a label for each. */
    public static Chart objectives(List<String> labels, List<Trace> traces) {
        List<Series> series = overlay("", labels, traces, Sample::objective).series();
        return new Chart("Objective", steps(traces), spansDecades(series), series, List.of());
    }

    /** One figure of several runs on a logarithmic scale, with a label for each run. */
    public static Chart overlay(
            String title, List<String> labels, List<Trace> traces, ToDoubleFunction<Sample> figure) {
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < traces.size(); i++) {
            series.add(series(labels.get(i), traces.get(i), figure));
        }
        return new Chart(title, steps(traces), true, series, List.of());
    }

    /** A variable against its index. One with several indices is drawn as slices along its longest. */
    public static Chart indexed(IndexedVariable variable, Quantities quantities) {
        return againstIndex(List.of(Figure.VALUE.tabulate(variable, quantities)))
                .get(0);
    }

    /** Indexed quantities against their indices, in one chart as far as their indices can share an axis. */
    public static List<Chart> againstIndex(List<Tabulation> quantities) {
        return IndexedPlot.charts(quantities);
    }

    /** Indexed quantities against another, matched by their subscripts. It has no series if none match. */
    public static Chart against(Tabulation across, List<Tabulation> quantities) {
        return new PairedPlot(across).chart(quantities);
    }

    private static String steps(List<Trace> traces) {
        long searches = traces.stream()
                .filter(trace -> trace.measureNames().contains(Progress.NODES))
                .count();
        return searches == 0 ? ITERATION : searches == traces.size() ? NODE : ITERATION + " or " + NODE;
    }

    private static Series series(String name, Trace trace, ToDoubleFunction<Sample> figure) {
        List<Sample> samples = trace.samples();
        return new Series(
                name,
                samples.stream().mapToDouble(Sample::iteration).toArray(),
                samples.stream().mapToDouble(figure).toArray());
    }

    private static boolean spansDecades(List<Series> series) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Series curve : series) {
            for (double y : curve.y()) {
                if (Double.isFinite(y)) {
                    least = Math.min(least, y);
                    most = Math.max(most, y);
                }
            }
        }
        return least > 0 && most > 100 * least;
    }
}
