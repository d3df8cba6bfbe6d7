package org.extremum.core.internal.prepare;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;

/**
 * The steps of differences once noise has been found. They begin at the cube root of the relative noise, and each is
 * then kept where second differences stand well clear of the noise, but no further (Shi, Xie, Xuan and Nocedal 2022).
 */
public final class NoisySteps {
    /** The second difference that a step aims at, as a multiple of the noise. */
    private static final double AIM = 100;

    /** Beyond this multiple the slopes are taken again. */
    private static final double FAR_TOO_LONG = 1e4;

    private static final double MOST_GROWTH = 4;
    private static final double LONGEST_SHARE = 0.3;

    /** A variable may shrink to this share of its start before its size stops following it. */
    private static final double SMALLEST_SHARE = 0.1;

    private final double[] floors;
    private final double[] factors;
    private double[] levels = {};
    private double share;

    public NoisySteps(Problem problem) {
        double[] start = problem.start();
        Bounds bounds = problem.variableBounds();
        floors = new double[start.length];
        Arrays.setAll(floors, j -> start[j] != 0 ? SMALLEST_SHARE * Math.abs(start[j]) : unstarted(bounds, j));
        factors = new double[start.length];
        Arrays.fill(factors, 1);
    }

    private static double unstarted(Bounds bounds, int variable) {
        double width = bounds.upper(variable) - bounds.lower(variable);
        return width > 0 ? Math.min(1, width) : 1;
    }

    /** The size of a variable that has this value, as far as that is known before any derivative. */
    public double size(int variable, double value) {
        return Math.max(floors[variable], Math.abs(value));
    }

    /**
     * @param noise of each constraint and, last, of the objective; zero where there is only rounding error
     * @param relative the largest of them, as a share of its function's variation
     */
    public void adopt(double[] noise, double relative) {
        levels = noise;
        share = Math.cbrt(relative);
    }

    boolean apply() {
        return share > 0;
    }

    double step(int variable, double value) {
        return Math.min(LONGEST_SHARE, share * factors[variable]) * size(variable, value);
    }

    /** A second difference as a multiple of its function's noise. Zero if that has none. */
    double clearance(int function, double secondDifference) {
        return levels[function] > 0 ? Math.abs(secondDifference) / levels[function] : 0;
    }

    /** Learns from the largest clearance that a step gave, and says whether that step was far too long. */
    boolean adapt(int variable, double clearance) {
        if (Double.isFinite(clearance)) {
            double used = Math.min(factors[variable], LONGEST_SHARE / share);
            double change = Math.max(1 / AIM, Math.min(MOST_GROWTH, Math.sqrt(AIM / clearance)));
            factors[variable] = Math.min(MOST_GROWTH, used * change);
        }
        return clearance > FAR_TOO_LONG;
    }
}
