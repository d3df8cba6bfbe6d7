package org.extremum.algorithms.sqp.internal;

import org.extremum.linalg.arrays.Vectors;

/**
 * An exact penalty function for comparing the trial points of one iteration. Its penalties follow the multipliers down
 * as well as up, which is safe because the filter prevents cycling.
 */
final class Merit {
    /** Each penalty is this multiple of the row's multiplier. */
    private static final double MULTIPLIER_MARGIN = 2;

    /** Plus this share of the multiplier that the row would need to hold the whole gradient. */
    private static final double LEAST_SHARE = 0.1;

    /** The objective's rise may use up this share of what the step gains in penalties. */
    private static final double RISE_SHARE = 0.7;

    /** A step is mostly normal to the constraints if the penalties make up this share of its gain. */
    private static final double NORMAL_SHARE = 0.3;

    final double[] penalties;

    private final ProblemValues functions;
    private final Trial current;
    private double objectiveWeight;
    private double linearDecrease;
    private double bend;
    private double violationDecrease;

    Merit(State state) {
        functions = state.functions;
        current = state.current;
        penalties = new double[functions.rowCount];
    }

    /** Chooses penalties for which the subproblem's step is downhill. */
    void fit(Subproblem subproblem) {
        objectiveWeight = subproblem.elastic ? 0 : 1;
        if (subproblem.elastic) {
            Vectors.copy(functions.weights, penalties);
        } else {
            followMultipliers(subproblem);
            double rise = subproblem.slope() + Math.max(0, subproblem.bend()) / 2;
            double gain = penaltyDecrease(subproblem);
            if (gain > 0 && rise > RISE_SHARE * gain) {
                Vectors.scale(rise / (RISE_SHARE * gain), penalties);
            }
        }
        predict(subproblem);
    }

    private void followMultipliers(Subproblem subproblem) {
        QuadraticModel model = subproblem.model;
        double force = Vectors.maxNorm(model.program.gradient);
        for (int i = 0; i < penalties.length; i++) {
            force = Math.max(force, Math.abs(subproblem.multipliers[i]) * model.rowLengths[i]);
        }
        for (int i = 0; i < penalties.length; i++) {

            penalties[i] =
                    MULTIPLIER_MARGIN * Math.abs(subproblem.multipliers[i]) + LEAST_SHARE * force / model.rowSlope(i);
        }
    }

    /** Takes the model's prediction for the subproblem's step, with the penalties as they are. */
    void predict(Subproblem subproblem) {
        violationDecrease = penaltyDecrease(subproblem);
        linearDecrease = violationDecrease - subproblem.slope();
        bend = subproblem.bend();
        current.merit = of(current);
    }

    private double penaltyDecrease(Subproblem subproblem) {
        return functions.violation(current.constraints, penalties)
                - functions.violation(subproblem.predicted, penalties);
    }

    double of(Trial trial) {
        return trial.isDefined()
                ? objectiveWeight * trial.objective + functions.violation(trial.constraints, penalties)
                : Double.POSITIVE_INFINITY;
    }

    /** The decrease that the model predicts for a multiple of the step, up to one. */
    double predictedDecrease(double multiple) {
        return multiple * (linearDecrease - multiple * bend / 2);
    }

    /** The derivative along the step, at its start. */
    double slope() {
        return -linearDecrease;
    }

    /** Whether the step does more to regain feasibility than to move along the constraints. */
    boolean isMostlyNormal() {
        return violationDecrease > NORMAL_SHARE * linearDecrease;
    }
}
