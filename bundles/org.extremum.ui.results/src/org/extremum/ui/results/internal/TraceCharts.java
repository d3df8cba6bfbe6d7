package org.extremum.ui.results.internal;

import java.util.List;
import org.extremum.core.Progress;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Charts;
import org.extremum.run.Trace;

/** The charts of a solve's course, which are the same while it runs and afterwards. */
final class TraceCharts {
    private static final String NODES = "nodes done";

    private TraceCharts() {}

    /** A search is judged by its best value and its bound, so they come first. */
    static Chart[] of(Trace trace) {
        Chart convergence = Charts.convergence(trace);
        Chart objective = Charts.objective(trace);
        if (!trace.measureNames().contains(Progress.NODES)) {
            return new Chart[] {convergence, objective};
        }
        return new Chart[] {overNodes("Best value and bound", objective), overNodes("Gap and nodes", convergence)};
    }

    private static Chart overNodes(String title, Chart chart) {
        return new Chart(title, NODES, chart.logarithmic(), chart.series(), List.of());
    }
}
