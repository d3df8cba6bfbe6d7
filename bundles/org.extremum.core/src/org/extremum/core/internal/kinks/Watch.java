package org.extremum.core.internal.kinks;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiPredicate;
import org.extremum.core.Problem;
import org.extremum.core.Progress;

/** Follows one smooth solve: puts its iterates in the model's terms, and says when to give up. */
final class Watch implements SmoothSolver.Watcher {
    /** The first iterates show how large a method takes a variable to be. Later ones may stray. */
    private static final int TELLING_ITERATES = 3;

    private final Problem model;
    private final double[] reach;
    private final boolean quiet;
    private final BiPredicate<Integer, double[]> enough;
    private int iterates;
    private boolean interrupted;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    private record Translated(
            String algorithm,
            int iteration,
            double seconds,
            double objective,
            double violation,
            double stationarity,
            Map<String, Double> measures,
            double[] x)
            implements Progress {
        @Override
        public double[] variables() {
            return x.clone();
        }
    }

    /**
     * @param reach is raised to the sizes of the first iterates
     * @param enough is asked with the count of iterates and the latest
     */
    Watch(Problem model, double[] reach, boolean quiet, BiPredicate<Integer, double[]> enough) {
        this.model = model;
        this.reach = reach;
        this.quiet = quiet;
        this.enough = enough;
    }

    static void extend(double[] reach, double[] x) {
        for (int j = 0; j < reach.length; j++) {
            reach[j] = Double.isFinite(x[j]) ? Math.max(reach[j], Math.abs(x[j])) : reach[j];
        }
    }

    @Override
    public Progress translate(Progress progress) {
        double[] x = Arrays.copyOf(progress.variables(), reach.length);
        if (++iterates <= TELLING_ITERATES) {
            extend(reach, x);
        }
        if (Double.isFinite(progress.objective())) {
            lowest = Math.min(lowest, progress.objective());
            highest = Math.max(highest, progress.objective());
        }
        interrupted |= enough.test(iterates, x);
        return new Translated(
                progress.algorithm(),
                progress.iteration(),
                progress.seconds(),
                model.objective(x),
                progress.violation(),
                progress.stationarity(),
                progress.measures(),
                x);
    }

    @Override
    public boolean hasSeenEnough() {
        return interrupted;
    }

    @Override
    public boolean isQuiet() {
        return quiet;
    }

    /** How much the objective varied on the way. */
    double span() {
        return Math.max(0, highest - lowest);
    }
}
