package org.extremum.cli.internal.console;

import java.util.Map;
import org.extremum.core.Progress;
import org.extremum.core.ProgressListener;
import org.extremum.core.text.Numbers;

/** Keeps the latest iteration on the terminal's status line. A quick solve ends before anything is shown. */
public final class ProgressLine implements ProgressListener {
    private static final long INTERVAL_NANOS = 150_000_000;
    private static final int OBJECTIVE_DIGITS = 7;
    private static final int RESIDUAL_DIGITS = 2;

    private final Console console;
    private long shownAt = System.nanoTime();

    public ProgressLine(Console console) {
        this.console = console;
    }

    @Override
    public void iterated(Progress progress) {
        long now = System.nanoTime();
        if (now - shownAt >= INTERVAL_NANOS) {
            shownAt = now;
            String figures =
                    progress.measures().containsKey(Progress.NODES) ? ofSearch(progress) : ofIteration(progress);
            console.showStatus(progress.algorithm() + figures + "  " + (long) progress.seconds() + "s");
        }
    }

    private static String ofIteration(Progress progress) {
        return " #" + progress.iteration()
                + "  f " + Numbers.significant(progress.objective(), OBJECTIVE_DIGITS)
                + "  violation " + Numbers.scientific(progress.violation(), RESIDUAL_DIGITS)
                + "  stationarity " + Numbers.scientific(progress.stationarity(), RESIDUAL_DIGITS);
    }

    private static String ofSearch(Progress progress) {
        Map<String, Double> measures = progress.measures();
        return "  best " + value(progress.objective())
                + "  bound " + value(measures.getOrDefault(Progress.BOUND, Double.NaN))
                + "  gap " + Numbers.percent(measures.getOrDefault(Progress.GAP, Double.NaN))
                + "  nodes "
                + Numbers.count(measures.getOrDefault(Progress.NODES, 0.0).longValue());
    }

    private static String value(double value) {
        return Double.isFinite(value) ? Numbers.significant(value, OBJECTIVE_DIGITS) : "none";
    }
}
