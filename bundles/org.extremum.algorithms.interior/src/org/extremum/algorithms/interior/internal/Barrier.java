package org.extremum.algorithms.interior.internal;

import org.extremum.algorithms.kit.Filter;
import org.extremum.linalg.arrays.Vectors;

/**
 * The barrier parameter μ. While the iterates make steady progress it is free, and chosen afresh for each step.
 * Otherwise it is held until its barrier problem is nearly solved (Nocedal, Wächter and Waltz 2009).
 */
final class Barrier {
    /** Until the objective has shown how far it can move, μ stays within the size of a scaled problem's terms. */
    private static final double MOST_FIRST_MU = 1;

    /** A barrier problem is solved when its error is this many times μ. */
    private static final double SUBPROBLEM_TOLERANCE = 10;

    /** Progress must be more than token, as in Nocedal, Wächter and Waltz. */
    private static final double PROGRESS_MARGIN = 1e-5;

    /** The usual share of the way to a bound. It tends to one with the error, for fast final convergence. */
    static final double LEAST_FRACTION = 0.99;

    /** But no step leaves a distance with less than half of its digits. */
    private static final double LEAST_RESERVE = 1e-8;

    /** A held μ starts a little below the average complementarity, so that its problem is nearly centred. */
    private static final double HELD_SHARE = 0.8;

    /** A held μ falls by at least Wächter and Biegler's factor. */
    private static final double SLOWEST_DECREASE = 0.2;

    /** A faster fall would leave the iterates against the boundary, far from the next barrier problem's solution. */
    private static final double FASTEST_DECREASE = 0.05;
    /** A free parameter survives this many steps in a row without progress. */
    private static final int MOST_LAPSES = 3;

    /** A barrier problem may have no minimum where the problem has one, so none is pursued for longer. */
    private static final int MOST_HELD_STEPS = 40;

    private final PrimalDual point;
    private final Filter progress = new Filter(0);
    private final boolean adaptive;
    private final double startObjective;
    private double leastMu;
    private double mu;
    private double fraction = LEAST_FRACTION;
    private boolean free;
    private int lapses;
    private int heldSteps;

    Barrier(PrimalDual point, boolean adaptive, double mu) {
        this.point = point;
        this.adaptive = adaptive && point.distances.length > 0;
        this.mu = mu;
        free = this.adaptive;
        startObjective = point.objective;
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

    /**
     * Sets the parameter, within its limits. Far bounds inflate the average complementarity. A μ that followed it would
     * let the barrier outweigh the objective, and the filter would take any violation in exchange for more room.
     */
    void choose(double value) {
        double mostMu = Math.max(MOST_FIRST_MU, objectiveRange() / point.distances.length);
        mu = Math.max(leastMu, Math.min(mostMu, value));
    }

    /** How far the objective has moved or, by the multipliers, has yet to move for the constraints to hold. */
    private double objectiveRange() {
        return Math.max(
                Math.abs(startObjective - point.objective), Math.abs(Vectors.dot(point.multipliers, point.residual)));
    }

    /**
     * Decides whether the parameter is free in this iteration, and lowers a held one whose problem is solved.
     *
     * @param least the lowest parameter that the accuracy wanted calls for
     * @param stuck whether the last step was too short to change the point
     */
    void update(OptimalityError error, double least, boolean stuck) {
        leastMu = least;
        double overall = error.overall(0);
        boolean progressing = !stuck && progress.accepts(point.infeasibility, point.objective);
        if (free) {
            lapses = progressing ? 0 : lapses + 1;
            if (stuck || lapses > MOST_LAPSES) {
                hold();
            }
        } else if (stuck || ++heldSteps > MOST_HELD_STEPS || error.overall(mu) <= tolerance()) {
            free = adaptive && progressing;
            if (free) {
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

    /** Stops choosing the parameter freely. */
    void hold() {
        free = false;
        heldSteps = 0;
        choose(HELD_SHARE * point.averageComplementarity());
        setFraction(mu);
    }

    private void setFraction(double error) {
        fraction = Math.max(LEAST_FRACTION, 1 - Math.max(LEAST_RESERVE, error));
    }
}
