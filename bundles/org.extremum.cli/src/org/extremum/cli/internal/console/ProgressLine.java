package org.extremum.cli.internal.console;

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
            console.showStatus(progress.algorithm() + " #" + progress.iteration()
                    + "  f " + Numbers.significant(progress.objective(), OBJECTIVE_DIGITS)
                    + "  violation " + Numbers.scientific(progress.violation(), RESIDUAL_DIGITS)
                    + "  stationarity " + Numbers.scientific(progress.stationarity(), RESIDUAL_DIGITS)
                    + "  " + (long) progress.seconds() + "s");
        }
    }
}
