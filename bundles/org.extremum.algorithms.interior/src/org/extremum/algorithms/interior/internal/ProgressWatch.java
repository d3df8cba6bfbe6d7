package org.extremum.algorithms.interior.internal;

/**
 * Notices when the iterations wander or creep. It compares averages over successive windows, since single iterates
 * jump about, and asks for more as the run grows longer.
 */
final class ProgressWatch {

    /** Long enough to average over the cycles of the watchdog and of a held barrier parameter. */
    private static final int WINDOW = 30;

    /** More iterations without progress than most solves take in all. */
    private static final int MOST_IDLE_WINDOWS = 4;

    /** The relative fall in the objective that counts as progress: at first, any that the tolerance could notice. */
    private static final double FIRST_OBJECTIVE_GAIN = 1e-7;

    /** A run that keeps gaining this much is never stopped. */
    private static final double MOST_OBJECTIVE_GAIN = 1e-2;

    /** Leads from the first to the last in about a thousand iterations. */
    private static final double GROWTH_OF_GAIN = 1.4;
    /** The fall in the logarithm of an error that counts as progress. */
    private static final double ERROR_GAIN = 0.1;

    /** Errors below this count as equal, so that noise is no progress. */
    private static final double NEGLIGIBLE = 1e-10;

    private double objectiveGain = FIRST_OBJECTIVE_GAIN;
    private Averages current = new Averages();
    private Averages previous = new Averages();
    private double leastInfeasibility = Double.POSITIVE_INFINITY;
    private double leastError = Double.POSITIVE_INFINITY;
    private int iterations;
    private double idleWindows;

    /** Takes note of an iteration, and tells whether patience has run out. */
    boolean isExhausted(double objective, double infeasibility, double optimalityError) {
        current.objective += objective / WINDOW;
        current.infeasibility += Math.log(infeasibility + NEGLIGIBLE) / WINDOW;
        current.error += Math.log(optimalityError + NEGLIGIBLE) / WINDOW;
        if (++iterations % WINDOW != 0) {
            return false;
        }
        boolean gained = current.infeasibility < leastInfeasibility - ERROR_GAIN
                || current.error < leastError - ERROR_GAIN
                || current.objective < previous.objective - objectiveGain * Math.abs(previous.objective);
        idleWindows = gained ? Math.max(0, idleWindows - 0.25) : idleWindows + 1;
        leastInfeasibility = Math.min(leastInfeasibility, current.infeasibility);
        leastError = Math.min(leastError, current.error);
        objectiveGain = Math.min(MOST_OBJECTIVE_GAIN, GROWTH_OF_GAIN * objectiveGain);
        previous = current;
        current = new Averages();
        return idleWindows >= MOST_IDLE_WINDOWS;
    }

    /** Means over one window: of the objective, and of the logarithms of the two errors. */
    private static final class Averages {
        private double objective;
        private double infeasibility;
        private double error;
    }
}
