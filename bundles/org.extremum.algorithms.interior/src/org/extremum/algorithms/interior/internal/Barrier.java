package org.extremum.algorithms.interior.internal;

import org.extremum.algorithms.kit.Filter;

/**
 * The barrier parameter μ. While the iterates make steady progress it is free, and chosen afresh for each step.
 * Otherwise it is held until its barrier problem is nearly solved (Nocedal, Wächter and Waltz 2009).
 */
final class Barrier {
    /** A barrier problem is solved when its error is this many times μ. */
    private static final double SUBPROBLEM_TOLERANCE = 10;

    private static final double PROGRESS_MARGIN = 1e-5;
    private static final double LEAST_FRACTION = 0.99;
    private static final double LEAST_RESERVE = 1e-8;
    private static final double MOST_GROWTH = 1e5;
    private static final double HELD_SHARE = 0.8;
    private static final double SLOWEST_DECREASE = 0.2;
    private static final double FASTEST_DECREASE = 0.05;
    /** A free parameter survives this many steps in a row without progress. */
    private static final int MOST_LAPSES = 3;
    /** After this many steps with one μ, a step that promises far less than μ also shows its problem solved. */
    private static final int SETTLING_STEPS = 3;

    private static final int MOST_HELD_STEPS = 40;
    private static final int FIRST_PATIENCE = 12;
    /** The μ that frees iterates from the boundary, as a part of the optimality error. */
    private static final double RECENTRING = 3e-4;

    /** The same for the sum of μ over all bounds, which matters more when they are many. */
    private static final double RECENTRING_GAP = 0.1;

    private final PrimalDual point;
    private final Filter progress = new Filter(0);
    private final boolean adaptive;
    private final double mostMu;
    private double leastMu;
    private double mu;
    private double fraction = LEAST_FRACTION;
    private boolean free;
    private int lapses;
    private double releasedMu = Double.POSITIVE_INFINITY;
    private int heldSteps;
    private double recordError = Double.POSITIVE_INFINITY;
    private double recordGap = Double.POSITIVE_INFINITY;
    private int stepsSinceRecord;
    private int patience = FIRST_PATIENCE;

    Barrier(PrimalDual point, boolean adaptive, double mu) {
        this.point = point;
        this.adaptive = adaptive && point.distances.length > 0;
        this.mu = mu;
        free = this.adaptive;
        mostMu = MOST_GROWTH * Math.max(mu, point.averageComplementarity());
    }

    /** The parameter; zero if there are no bounds. */
    double mu() {
        return point.distances.length == 0 ? 0 : mu;
    }

    /** A number that falls to zero as the iterates converge, with bounds or without. */
    double level() {
        return Math.min(1, mu);
    }

    /** The part of the distance to a bound that one step may cover. */
    double fraction() {
        return fraction;
    }

    boolean isFree() {
        return free;
    }

    /** Sets a free parameter, within its limits. */
    void choose(double value) {
        mu = Math.max(leastMu, Math.min(mostMu, value));
    }

    /**
     * Decides whether the parameter is free in this iteration, and lowers a held one whose problem is solved.
     *
     * @param least the lowest parameter that the accuracy wanted calls for
     * @param stuck whether the last step was too short to change the point
     * @param slope the barrier objective's slope along the last step
     */
    void update(OptimalityError error, double least, boolean stuck, double slope) {
        leastMu = least;
        double overall = error.overall(0);
        boolean progressing = !stuck && progress.accepts(point.infeasibility, point.objective);
        if (adaptive && hugsBoundary(overall)) {
            hold(recentringMu(overall));
        } else if (free) {
            lapses = progressing ? 0 : lapses + 1;
            if (stuck || lapses > MOST_LAPSES) {
                hold(0);
            }
        } else if (stuck || isSubproblemSolved(error, slope)) {
            free = adaptive && !stuck && (progressing || mu < releasedMu / 2);
            if (free) {
                releasedMu = mu;
                lapses = 0;
            } else {
                lower(error);
            }
        }
        if (free && progressing) {
            double margin = PROGRESS_MARGIN * Math.min(1, overall);
            progress.add(point.infeasibility - margin, point.objective - margin);
        }
        setFraction(free ? overall : mu);
    }

    private boolean isSubproblemSolved(OptimalityError error, double slope) {
        boolean flat = ++heldSteps > SETTLING_STEPS && Math.abs(slope) < mu / 10 && error.primal() <= tolerance();
        return flat || heldSteps > MOST_HELD_STEPS || error.overall(mu) <= tolerance();
    }

    /** Lowers a held parameter, and again for as long as the point solves the new barrier problem too. */
    private void lower(OptimalityError error) {
        heldSteps = 0;
        for (boolean solved = true; solved && mu > leastMu; solved = error.overall(mu) <= tolerance()) {
            double factor = Math.max(FASTEST_DECREASE, Math.sqrt(mu * point.distances.length));
            mu = Math.max(leastMu, mu * Math.min(SLOWEST_DECREASE, factor));
        }
    }

    private double tolerance() {
        return SUBPROBLEM_TOLERANCE * mu;
    }

    /** Whether μ fell too early: neither error nor gap has fallen for long, and the error is far above it. */
    private boolean hugsBoundary(double error) {
        if (point.gap() < recordGap / 4) {
            recordGap = point.gap();
            stepsSinceRecord = 0;
        }
        boolean hugging = ++stepsSinceRecord > patience
                && error >= recordError / 2
                && point.averageComplementarity() < recentringMu(error) / 10;
        if (hugging || error < recordError / 2) {
            recordError = error;
            stepsSinceRecord = 0;
            patience *= hugging ? 2 : 1;
        }
        return hugging;
    }

    private double recentringMu(double error) {
        return Math.min(1, error) * Math.min(RECENTRING, RECENTRING_GAP / point.distances.length);
    }

    /** Stops choosing the parameter freely, and holds it at no less than this. */
    void hold(double least) {
        free = false;
        heldSteps = 0;
        choose(Math.max(least, HELD_SHARE * point.averageComplementarity()));
        setFraction(mu);
    }

    private void setFraction(double error) {
        fraction = Math.max(LEAST_FRACTION, 1 - Math.max(LEAST_RESERVE, error));
    }
}
