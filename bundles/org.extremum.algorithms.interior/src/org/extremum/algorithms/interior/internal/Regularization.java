package org.extremum.algorithms.interior.internal;

import org.extremum.algorithms.interior.internal.NewtonMatrix.Condition;
import org.extremum.linalg.arrays.Vectors;

/**
 * Shifts the diagonals of the Newton system until it gives a usable step. The primal shift corrects the inertia, so
 * that the step leads downhill (Wächter and Biegler 2006). The dual shift lets the constraints give way
 * where they are dependent or leave no room inside the bounds, either of which drives the multipliers to infinity.
 */
final class Regularization {

    /** This and the three factors below are Wächter and Biegler's schedule. */
    private static final double FIRST_SHIFT = 1e-4;

    private static final double SHRINK = 3;
    private static final double GROWTH = 8;
    private static final double FAST_GROWTH = 100;

    /** Keeps a shift that only ever shrinks from underflow. */
    private static final double LEAST_SHIFT = 1e-30;

    /** No step is left beyond this. */
    private static final double MOST_SHIFT = 1e40;

    /** The root of the rounding error, for dependent constraints. It falls with μ, to leave the solution alone. */
    private static final double DUAL_SHIFT = 1e-8;

    /** Beyond this a step would hardly heed the constraints. */
    private static final double MOST_DUAL_SHIFT = 1e-3;
    /** While a shift is needed time after time, doing without is tried only once in so many iterations. */
    private static final int PROBE_INTERVAL = 4;
    /** After so many shifted iterations in a row, poor scaling is suspected. */
    private static final int LONG_RUN = 10;

    /** A larger residual after refinement shows unstable pivots. */
    private static final double POOR_SOLUTION = 1e-5;

    /** Enough for one restraint and for each tightening of the pivots to show whether it helps. */
    private static final int MOST_ATTEMPTS = 4;

    /** Scaled gradients are at most 100, so a multiplier beyond this is mostly cancelling another. */
    static final double LARGE_MULTIPLIER = 1e4;

    /** From here on the gradient has half of its digits left beside the multipliers, which always get a restraint. */
    static final double HUGE_MULTIPLIER = 1e8;

    /** Multipliers that are rightly large still get there in a few steps. */
    private static final double MOST_MULTIPLIER_GROWTH = 10;

    /** Small multipliers may leap, unless the bounds cut the step to less than this. */
    private static final double BLOCKED_STEP = 0.1;

    private final PrimalDual point;
    private final NewtonSystem system;
    private final Barrier barrier;
    private final BarrierSteps steps;
    private double shift;
    private double lastShift;
    private double dualShift;
    private int shiftedRun;
    private int dependentRun;

    Regularization(PrimalDual point, NewtonSystem system, Barrier barrier, BarrierSteps steps) {
        this.point = point;
        this.system = system;
        this.barrier = barrier;
        this.steps = steps;
    }

    /** The shift of the Hessian in the latest factorisation. */
    double shift() {
        return shift;
    }

    /** Factorises the linearised system and computes the steps. False if no shift gives any. */
    boolean computeSteps() {
        double multiplier = Vectors.maxNorm(point.multipliers);
        double leastDualShift = multiplier > HUGE_MULTIPLIER ? barrier.mu() / multiplier / multiplier : 0;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            if (!factor(leastDualShift)) {
                return false;
            }
            steps.computePlain();
            double restraint = restraint(multiplier);
            if (restraint > dualShift) {
                leastDualShift = restraint;
            } else if (system.error() <= POOR_SOLUTION || !system.tightenPivoting()) {
                break;
            }
        }
        if (!Double.isFinite(system.error())) {
            return false;
        }
        steps.computeCorrected(shift == 0);
        return true;
    }

    /** The dual shift that keeps the multipliers from leaping, if the step would make them. */
    private double restraint(double multiplier) {
        double most = MOST_MULTIPLIER_GROWTH * Math.max(LARGE_MULTIPLIER, multiplier);
        boolean leaping = Vectors.maxNorm(steps.plain.multipliers) > most
                && (multiplier > LARGE_MULTIPLIER || steps.plain.primalLimit(point, 1) < BLOCKED_STEP);
        return leaping ? Vectors.maxNorm(point.residual) / most : 0;
    }

    private boolean factor(double leastDualShift) {
        double usualDualShift = DUAL_SHIFT * Math.sqrt(Math.sqrt(barrier.level()));
        boolean dependent = dependentRun % (2 * PROBE_INTERVAL) > 1;
        dualShift = Math.max(leastDualShift, dependent ? usualDualShift : 0);
        shift = shiftedRun >= 3 && shiftedRun % PROBE_INTERVAL != 0 ? lastShift / SHRINK : 0;
        for (Condition found = system.factor(shift, dualShift);
                found != Condition.REGULAR;
                found = system.factor(shift, dualShift)) {
            // Where the Hessian is small, rounding hides the usual dual shift. That is no sign of negative curvature.
            if (found == Condition.DEPENDENT && dualShift < MOST_DUAL_SHIFT) {
                dualShift = dualShift < usualDualShift
                        ? usualDualShift
                        : Math.min(MOST_DUAL_SHIFT, FAST_GROWTH * dualShift);
                dependent = true;
                continue;
            }
            shift = nextShift();
            if (!(shift <= MOST_SHIFT)) {
                return false;
            }
        }
        dependentRun = dependent ? dependentRun + 1 : 0;
        shiftedRun = shift > 0 ? shiftedRun + 1 : 0;
        lastShift = shift > 0 ? shift : lastShift;
        if (shiftedRun >= LONG_RUN) {
            system.scaleShiftToHessian();
        }
        return true;
    }

    private double nextShift() {
        if (lastShift == 0) {
            return shift == 0 ? FIRST_SHIFT : FAST_GROWTH * shift;
        }
        double resumed = Math.max(LEAST_SHIFT, lastShift / SHRINK);
        boolean farAbove = shift > FAST_GROWTH * FAST_GROWTH * GROWTH * lastShift;
        return shift < resumed ? resumed : (farAbove ? FAST_GROWTH : GROWTH) * shift;
    }
}
