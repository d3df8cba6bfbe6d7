package org.extremum.algorithms.interior.internal;

import org.extremum.algorithms.kit.Filter;
import org.extremum.linalg.arrays.Vectors;

/** The filter's rules for a trial point (Wächter and Biegler 2006). */
final class StepAcceptance {

    /** The constants from here to the range of infeasibility are Wächter and Biegler's. */
    private static final double INFEASIBILITY_MARGIN = 1e-5;

    private static final double OBJECTIVE_MARGIN = 1e-8;
    private static final double ARMIJO = 1e-8;
    private static final double SLOPE_EXPONENT = 2.3;
    private static final double INFEASIBILITY_EXPONENT = 1.1;
    private static final double ROUNDING = 10 * Math.ulp(1.0);
    private static final double INFEASIBILITY_RANGE = 1e4;

    /** A step that multiplies the infeasibility by more has left the region that its linearisation describes. */
    private static final double MOST_GROWTH = 100;

    /** Likewise for the barrier objective. */
    private static final double MOST_RISE = 1e5;
    /** A step may lose this many times more in feasibility, at the multipliers' price, than it gains. */
    private static final double WORST_BARGAIN = 10;

    private final Filter filter = new Filter(0);
    private final double smallInfeasibility;
    private final double mostInfeasibility;
    private double mu;
    private double infeasibility;
    private double objective;
    private double slope;
    /** The largest multiplier, as the price of infeasibility. */
    private double price;

    StepAcceptance(double startInfeasibility) {
        smallInfeasibility = Math.max(1, startInfeasibility) / INFEASIBILITY_RANGE;
        mostInfeasibility = INFEASIBILITY_RANGE * Math.max(1, startInfeasibility);
    }

    /** Sets the point that trials are compared with, and the barrier objective's slope along the step. */
    void compareWith(PrimalDual point, double newMu, double newSlope) {
        if (newMu != mu) {
            filter.clear();
            mu = newMu;
        }
        infeasibility = point.infeasibility;
        objective = point.barrierObjective(mu);
        slope = newSlope;
        price = Vectors.maxNorm(point.multipliers);
    }

    /** The step length below which no trial is likely to pass. */
    double leastLength() {
        double length = INFEASIBILITY_MARGIN;
        if (slope < 0) {
            length = Math.min(length, OBJECTIVE_MARGIN * infeasibility / -slope);
            if (infeasibility <= smallInfeasibility) {
                length = Math.min(length, switchingLength());
            }
        }
        return 0.05 * length;
    }

    /** The length from which a step promises more for the objective than there is to gain in feasibility. */
    private double switchingLength() {
        return Math.pow(infeasibility, INFEASIBILITY_EXPONENT) / Math.pow(-slope, SLOPE_EXPONENT);
    }

    private boolean aimsAtObjective(double length) {
        return slope < 0 && (infeasibility == 0 || length > switchingLength());
    }

    private boolean meetsArmijo(PrimalDual trial, double length) {
        return trial.barrierObjective(mu) - objective <= ARMIJO * length * slope + ROUNDING * Math.abs(objective);
    }

    boolean accepts(PrimalDual trial, double length) {
        if (!isPlausible(trial) || straysTooFar(trial)) {
            return false;
        }
        boolean improves = infeasibility <= smallInfeasibility && aimsAtObjective(length)
                ? meetsArmijo(trial, length)
                : improves(trial);
        return improves && passesFilter(trial);
    }

    private boolean improves(PrimalDual trial) {
        double rise = trial.barrierObjective(mu) - objective;
        return trial.infeasibility < (1 - INFEASIBILITY_MARGIN) * infeasibility
                || rise <= ROUNDING * Math.abs(objective) - OBJECTIVE_MARGIN * infeasibility;
    }

    /** Whether neither measure has exploded. */
    boolean isPlausible(PrimalDual trial) {
        return trial.infeasibility <= mostInfeasibility
                && trial.barrierObjective(mu) - objective <= MOST_RISE * Math.max(10, Math.abs(objective));
    }

    /** The filter alone would let the slightest gain in the objective excuse a long way off the constraints. */
    private boolean straysTooFar(PrimalDual trial) {
        double loss = price * (trial.infeasibility - 2 * infeasibility);
        return trial.infeasibility > MOST_GROWTH * Math.max(1, infeasibility)
                || (trial.infeasibility > MOST_GROWTH * smallInfeasibility
                        && loss > WORST_BARGAIN * Math.abs(objective - trial.barrierObjective(mu)));
    }

    boolean passesFilter(PrimalDual trial) {
        double value = trial.barrierObjective(mu);
        return filter.accepts(trial.infeasibility, value - ROUNDING * Math.abs(value));
    }

    /** Notes that a trial was taken. */
    void record(PrimalDual trial, double length) {
        if (!(aimsAtObjective(length) && meetsArmijo(trial, length))) {
            forbidReturn();
        }
    }

    /** Bars the neighbourhood of the point that trials are compared with. */
    void forbidReturn() {
        filter.add((1 - INFEASIBILITY_MARGIN) * infeasibility, objective - OBJECTIVE_MARGIN * infeasibility);
    }

    void forget() {
        filter.clear();
    }
}
