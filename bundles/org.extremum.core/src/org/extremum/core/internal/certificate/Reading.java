package org.extremum.core.internal.certificate;

import java.util.Arrays;
import org.extremum.core.algorithm.Residuals;

/**
 * What was measured at a point of the reduced problem.
 *
 * @param x the variables
 * @param multipliers zero where the point is infeasible, since they are no prices there
 * @param forces the multiplier of each variable's bound
 * @param objective as it is minimised
 * @param residuals the errors in the first-order conditions
 * @param feasible whether the violation is within the tolerance
 * @param farOut whether the variables have grown so large that rounding could hide a violation
 * @param realGain by how much another optimum must be lower to be another one
 * @param significantGain the same for a point that has not been finished
 */
public record Reading(
        double[] x,
        double[] multipliers,
        double[] forces,
        double objective,
        Residuals residuals,
        boolean feasible,
        boolean farOut,
        double realGain,
        double significantGain) {
    /** A bound further away than this, relative to the variable's size, has no price. */
    private static final double NEAR = 1e-3;

    static Reading of(Candidate candidate) {
        Neighbourhood near = candidate.near;
        boolean feasible = candidate.feasibility.holds() && near.at.hasValues();
        FirstOrder conditions = feasible ? candidate.conditions : new FirstOrder(near, new double[near.at.rows.length]);
        double[] forces = new double[near.sizes.length];
        Arrays.setAll(forces, j -> near.room(j, conditions.slopes[j]) <= NEAR ? conditions.slopes[j] : 0);
        return new Reading(
                near.at.x,
                conditions.multipliers,
                forces,
                near.at.objective,
                new Residuals(candidate.feasibility.violation(), conditions.stationarity),
                feasible,
                near.isFarOut(),
                candidate.realGain(),
                candidate.significantGain());
    }
}
