package org.extremum.algorithms.sqp.internal;

import org.extremum.linalg.arrays.Vectors;

/**
 * The path of trial points: multiples of a step, each bent back to the working constraints by repeated second-order
 * corrections. These use the subproblem's factors and cost function values only.
 */
final class Arc {
    /** Corrections go on while each leaves at most this share of the error. */
    private static final double CONTRACTION = 0.5;

    /** An error is not worth correcting if it costs less than this share of the predicted decrease. */
    private static final double NEGLIGIBLE_SHARE = 1e-4;

    /** Nor if it is this small relative to the tolerance. */
    private static final double NEGLIGIBLE_ERROR = 1e-4;

    private final State state;
    private final ProblemValues functions;
    private final Merit merit;
    private final int corrections;
    private final Trial corrected;
    private final double[] step;
    private final double[] errors;
    private final double[] response;

    Arc(State state, Merit merit) {
        this.state = state;
        this.merit = merit;
        corrections = state.options().get(SqpAlgorithm.CORRECTIONS);
        functions = state.functions;
        corrected = functions.newTrial();
        step = new double[functions.variableCount];
        errors = new double[functions.rowCount];
        response = new double[step.length];
    }

    /** Evaluates the point of the arc at a multiple of the subproblem's step. */
    void place(Subproblem subproblem, double multiple, Trial trial) {
        Vectors.clear(step);
        Vectors.addScaled(multiple, subproblem.step(), step);
        evaluate(trial);
        if (errors.length == 0 || !trial.isDefined()) {
            return;
        }
        // A correction that is longer than the step itself is not of second order.
        double reach = Vectors.maxNorm(step);
        double negligible = NEGLIGIBLE_SHARE * merit.predictedDecrease(Math.min(1, multiple));
        double error = findErrors(subproblem, multiple, trial);
        for (int count = 0; count < corrections && error > negligible; count++) {
            subproblem.respond(errors, response);
            if (!(Vectors.maxNorm(response) <= reach)) {
                return;
            }
            Vectors.addScaled(1, response, step);
            evaluate(corrected);
            if (!(corrected.merit < trial.merit)) {
                return;
            }
            trial.copyFrom(corrected);
            double before = error;
            error = findErrors(subproblem, multiple, trial);
            if (error > CONTRACTION * before) {
                return;
            }
        }
    }

    private void evaluate(Trial trial) {
        for (int j = 0; j < step.length; j++) {
            trial.x[j] = state.region.move(j, state.current.x[j], step[j]);
        }
        functions.evaluate(trial);
        trial.merit = merit.of(trial);
    }

    /** How far each working row is from where the linearisation would have it. Gives the penalised sum. */
    private double findErrors(Subproblem subproblem, double multiple, Trial trial) {
        double shortfall = Math.max(0, 1 - multiple);
        double sum = 0;
        double largest = 0;
        for (int i = 0; i < errors.length; i++) {
            errors[i] = 0;
            if (subproblem.holdsRow(i)) {
                double predicted = subproblem.predicted[i];
                errors[i] = predicted + shortfall * (state.current.constraints[i] - predicted) - trial.constraints[i];
                sum += merit.penalties[i] * Math.abs(errors[i]);
                largest = Math.max(largest, Math.abs(errors[i]) / Math.max(1, Math.abs(predicted)));
            }
        }
        return largest > NEGLIGIBLE_ERROR * state.tolerance ? sum : 0;
    }
}
