package org.extremum.algorithms.interior.internal;

import org.extremum.algorithms.interior.internal.NewtonMatrix.Condition;
import org.extremum.linalg.arrays.Vectors;

/**
 * Shifts the diagonals of the Newton system until it gives a usable step. The primal shift corrects the inertia, so
 * that the step leads downhill (Wächter and Biegler 2006). The dual shift lets the constraints give way
 * where they are dependent or leave no room inside the bounds, either of which drives the multipliers to infinity.
 */
final class Regularization {
    private static final double FIRST_SHIFT = 1e-4;
    private static final double LEAST_SHIFT = 1e-30;
    private static final double MOST_SHIFT = 1e40;
    private static final double SHRINK = 3;
    private static final double GROWTH = 8;
    private static final double FAST_GROWTH = 100;
    private static final double FIRST_FLOOR = 1e-6;
    private static final double DRASTIC_CUT = 1e-6;
    private static final int WHOLE_STEPS_TO_RELEASE = 3;
    private static final double DUAL_SHIFT = 1e-8;
    private static final double MOST_DUAL_SHIFT = 1e-3;
    /** While a shift is needed time after time, doing without is tried only once in so many iterations. */
    private static final int PROBE_INTERVAL = 4;
    /** After so many shifted iterations in a row, poor scaling is suspected. */
    private static final int LONG_RUN = 10;

    private static final double POOR_SOLUTION = 1e-5;
    private static final int MOST_ATTEMPTS = 4;
    private static final double LARGE_MULTIPLIER = 1e4;
    private static final double HUGE_MULTIPLIER = 1e8;
    private static final double MOST_MULTIPLIER_GROWTH = 10;
    private static final double BLOCKED_STEP = 0.1;

    private final PrimalDual point;
    private final NewtonSystem system;
    private final Barrier barrier;
    private final BarrierSteps steps;
    private double shift;
    private double lastShift;
    private double dualShift;
    private double floor;
    private int wholeSteps;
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

    /** Demands a far larger shift than the latest, which turns the step towards steepest descent. */
    void stiffen() {
        floor = Math.max(FIRST_FLOOR, FAST_GROWTH * shift);
        wholeSteps = 0;
    }

    /**
     * Learns from a line search, as a trust region would. A step that had to be cut to almost nothing shows curvature
     * that the Hessian lacks, and whole steps take the stiffening back.
     *
     * @param cut the part of the step that was taken
     * @param slope the slope along the whole step
     */
    void adapt(double cut, double slope) {
        if (cut == 1) {
            floor = ++wholeSteps > WHOLE_STEPS_TO_RELEASE ? 0 : floor / GROWTH;
            return;
        }
        wholeSteps = 0;
        if (cut < DRASTIC_CUT && slope < 0) {
            double squaredLength = system.squaredShiftNorm(steps.plain);
            floor = Math.min(MOST_SHIFT, Math.max(floor, -slope / squaredLength / cut / GROWTH));
        }
    }

    /** Takes back all of the stiffening. */
    void release() {
        floor = 0;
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
            } else if (system.error() <= POOR_SOLUTION) {
                break;
            } else if (!system.tightenPivoting()) {
                leastDualShift = Math.max(DUAL_SHIFT / 10, FAST_GROWTH * dualShift);
                if (attempt > 0 || point.multipliers.length == 0) {
                    stiffen();
                }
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
        shift = Math.max(floor, shiftedRun >= 3 && shiftedRun % PROBE_INTERVAL != 0 ? lastShift / SHRINK : 0);
        for (Condition found = system.factor(shift, dualShift);
                found != Condition.REGULAR;
                found = system.factor(shift, dualShift)) {
            if (found == Condition.DEPENDENT && dualShift < usualDualShift) {
                dualShift = usualDualShift;
                dependent = true;
                continue;
            }
            if (found == Condition.DEPENDENT) {
                dualShift = Math.max(dualShift, Math.min(MOST_DUAL_SHIFT, 10 * dualShift));
            }
            shift = nextShift();
            if (!(shift <= MOST_SHIFT)) {
                return false;
            }
        }
        dependentRun = dependent ? dependentRun + 1 : 0;
        shiftedRun = shift > floor ? shiftedRun + 1 : 0;
        lastShift = shift > floor ? shift : lastShift;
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
