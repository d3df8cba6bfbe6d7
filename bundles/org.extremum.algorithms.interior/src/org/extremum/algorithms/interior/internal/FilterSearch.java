package org.extremum.algorithms.interior.internal;

import org.extremum.linalg.arrays.Vectors;

/** Backtracks along the step until the filter accepts a point, with second-order corrections and a watchdog. */
final class FilterSearch {

    /** Second-order corrections go on this often, as in Wächter and Biegler. */
    private static final int MOST_CORRECTIONS = 4;

    /** They end sooner once one leaves more than this part of the infeasibility. */
    private static final double CORRECTION_GAIN = 0.99;

    /** A step this small against the point changes only its last digit. */
    private static final double TINY_STEP = 10 * Math.ulp(1.0);

    /** So many in a row suggest a curved valley, where whole steps would do better (Wächter and Biegler). */
    private static final int SHORTENED_STEPS_BEFORE_WATCHDOG = 10;

    /** Newton's method that has not come back down after so many steps is not near a solution. */
    private static final int WATCHDOG_STEPS = 3;

    /** A Newton step that must be cut further comes from a nearly singular Jacobian, and measures nothing. */
    private static final double LEAST_DAMPED_STEP = 1e-4;

    /** How a search ended. */
    enum Outcome {
        MOVED,
        /** The step was lost in rounding, and only the multipliers changed. */
        STUCK,
        /** The watchdog's steps led nowhere, and the point is back where they began. */
        RETURNED,
        FAILED
    }

    private final StandardForm form;
    private final PrimalDual point;
    private final PrimalDual trial;
    private final Barrier barrier;
    private final BarrierSteps steps;
    private final StepAcceptance acceptance;
    private final OptimalityError error;
    private final ProjectedPath path;
    private final double[] correctedResidual;
    /** A point that the search may have to return to. */
    private final PrimalDual anchor;

    private double anchorLength;
    private double length;
    private int shortenedSteps;
    private int unguardedSteps;

    FilterSearch(
            StandardForm form,
            PrimalDual point,
            PrimalDual trial,
            Barrier barrier,
            BarrierSteps steps,
            StepAcceptance acceptance,
            OptimalityError error) {
        this.form = form;
        this.point = point;
        this.trial = trial;
        this.barrier = barrier;
        this.steps = steps;
        this.acceptance = acceptance;
        this.error = error;
        path = new ProjectedPath(point, trial);
        anchor = new PrimalDual(form);
        correctedResidual = new double[form.rowCount];
    }

    /** The length of the latest step. */
    double length() {
        return length;
    }

    /** Whether the point may be worse than an earlier one that the watchdog can return to. */
    boolean isWatching() {
        return unguardedSteps > 0;
    }

    Outcome search() {
        Direction step = steps.plain;
        double limit = step.primalLimit(point, barrier.fraction());
        if (isWatching()) {
            return continueWatch(limit);
        }
        double slope = Vectors.dot(point.gradient, step.primal)
                + barrier.mu() * form.bounds.barrierSlope(point.distances, step.primal);
        acceptance.compareWith(point, barrier.mu(), slope);
        double size = step.relativeSize(point);
        if (size < TINY_STEP) {
            return trial.stepPrimal(point, step, limit) && move(step, limit) ? Outcome.STUCK : Outcome.FAILED;
        }
        if (dampNewtonStep(limit)
                || followPath(limit, slope)
                || takeCorrected()
                || takeWhole(limit)
                || startWatch(limit)) {
            shortenedSteps = 0;
            return Outcome.MOVED;
        }
        shortenedSteps++;
        double least = Math.max(acceptance.leastLength(), TINY_STEP / size);
        for (double shorter = limit / 2; shorter > least; shorter /= 2) {
            if (trial.stepPrimal(point, step, shorter) && take(step, shorter, shorter)) {
                return Outcome.MOVED;
            }
        }
        return Outcome.FAILED;
    }

    /**
     * Where the equalities leave no freedom, a point is also nearer to the solution if Newton's step from it, with the
     * same factors, is shorter (Deuflhard's natural monotonicity). Unlike the residual, that does not depend on the
     * units of the equations, so one steep equation cannot veto a step that is good for all.
     */
    private boolean dampNewtonStep(double limit) {
        if (!form.isSquare()) {
            return false;
        }
        double distance = steps.plain.scaledLength(point);
        for (double damped = limit; damped > LEAST_DAMPED_STEP * limit; damped /= 2) {
            if (trial.stepPrimal(point, steps.plain, damped)
                    && (trial.infeasibility < (1 - damped / 2) * point.infeasibility
                            || distanceFromTrial() < (1 - damped / 4) * distance)
                    && move(steps.plain, damped)) {
                return true;
            }
        }
        return false;
    }

    private double distanceFromTrial() {
        steps.solve(barrier.mu(), trial.residual, steps.spare);
        return steps.spare.scaledLength(point);
    }

    private boolean followPath(double limit, double slope) {
        double reached = form.rowCount == 0 ? path.search(steps.plain, limit, barrier.mu(), slope, steps.spare) : 0;
        if (reached == 0 || !move(steps.spare, 1)) {
            return false;
        }
        length = reached;
        return true;
    }

    private boolean takeCorrected() {
        if (!steps.hasCorrected()) {
            return false;
        }
        double limit = steps.corrected.primalLimit(point, barrier.fraction());
        return trial.stepPrimal(point, steps.corrected, limit) && take(steps.corrected, limit, limit);
    }

    private boolean takeWhole(double limit) {
        return trial.stepPrimal(point, steps.plain, limit) && (take(steps.plain, limit, limit) || bend(limit));
    }

    /** The second-order correction: bends a rejected step back to the constraints, whose curvature it ignored. */
    private boolean bend(double limit) {
        if (trial.infeasibility < point.infeasibility || trial.infeasibility == 0) {
            return false;
        }
        Vectors.copy(point.residual, correctedResidual);
        Direction bent = steps.spare;
        double reach = limit;
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            double before = trial.infeasibility;
            Vectors.combine(trial.residual, reach, correctedResidual, correctedResidual);
            steps.solve(barrier.mu(), correctedResidual, bent);
            reach = bent.primalLimit(point, barrier.fraction());
            if (!trial.stepPrimal(point, bent, reach)) {
                return false;
            }
            if (take(bent, reach, limit)) {
                return true;
            }
            if (trial.infeasibility > CORRECTION_GAIN * before) {
                return false;
            }
        }
        return false;
    }

    /** After many shortened steps, takes a few whole ones on trust. */
    private boolean startWatch(double limit) {
        if (shortenedSteps < SHORTENED_STEPS_BEFORE_WATCHDOG) {
            return false;
        }
        shortenedSteps = 0;
        anchorLength = limit;
        anchor.copyFrom(point);
        if (trial.stepPrimal(point, steps.plain, limit) && acceptance.isPlausible(trial) && move(steps.plain, limit)) {
            unguardedSteps = 1;
        }
        return isWatching();
    }

    private Outcome continueWatch(double limit) {
        if (trial.stepPrimal(point, steps.plain, limit)) {
            if (take(steps.plain, limit, anchorLength)) {
                unguardedSteps = 0;
                return Outcome.MOVED;
            }
            if (unguardedSteps++ < WATCHDOG_STEPS && acceptance.isPlausible(trial) && move(steps.plain, limit)) {
                return Outcome.MOVED;
            }
        }
        return giveUp();
    }

    /** Ends a search that has no step. The watchdog, if it is out, returns to where it began. */
    Outcome giveUp() {
        if (!isWatching()) {
            return Outcome.FAILED;
        }
        unguardedSteps = 0;
        point.copyFrom(anchor);
        error.update();
        return Outcome.RETURNED;
    }

    /** Moves to the trial point if it is acceptable as the end of a step of the judged length. */
    private boolean take(Direction step, double stepLength, double judgedLength) {
        if (!acceptance.accepts(trial, judgedLength) || !move(step, stepLength)) {
            return false;
        }
        acceptance.record(point, judgedLength);
        return true;
    }

    /** Moves to the trial point if it has derivatives. */
    private boolean move(Direction step, double stepLength) {
        if (!form.evaluateDerivatives(trial)) {
            return false;
        }
        Vectors.combine(point.multipliers, stepLength, step.multipliers, trial.multipliers);
        trial.stepBoundMultipliers(point, step, barrier.fraction(), barrier.mu());
        trial.tieMultipliersToBounds();
        point.copyFrom(trial);
        length = stepLength;
        return true;
    }
}
