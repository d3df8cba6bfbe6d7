package org.extremum.algorithms.sqp.internal;

import java.util.Arrays;
import org.extremum.algorithms.kit.FirstDerivatives;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.linalg.arrays.Vectors;

/** The problem's function values, and the measures of their violation. */
final class ProblemValues {
    /** A row that is steeper than this at the start is weighted down to it. */
    private static final double STEEPEST_ROW = 100;

    final Problem problem;
    final int variableCount;
    final int rowCount;
    final double[] lower;
    final double[] upper;

    /** Each row's weight in the sum of violations. */
    final double[] weights;

    ProblemValues(Problem problem) {
        this.problem = problem;
        variableCount = problem.variableCount();
        Bounds bounds = problem.constraintBounds();
        rowCount = bounds.size();
        lower = new double[rowCount];
        upper = new double[rowCount];
        weights = new double[rowCount];
        for (int i = 0; i < rowCount; i++) {
            lower[i] = bounds.lower(i);
            upper[i] = bounds.upper(i);
        }
        Arrays.fill(weights, 1);
    }

    Trial newTrial() {
        return new Trial(variableCount, rowCount);
    }

    void chooseWeights(FirstDerivatives point, double[] scales) {
        Arrays.fill(weights, 1);
        for (int k = 0; k < point.jacobian.length; k++) {
            double slope = Math.abs(point.jacobian[k]) * scales[point.pattern.column(k)];
            int row = point.pattern.row(k);
            if (slope * weights[row] > STEEPEST_ROW) {
                weights[row] = STEEPEST_ROW / slope;
            }
        }
    }

    /** Fills in the values at the trial's point. */
    void evaluate(Trial trial) {
        trial.violation = Double.POSITIVE_INFINITY;
        if (!Vectors.isFinite(trial.x)) {
            return;
        }
        trial.objective = problem.objective(trial.x);
        if (rowCount > 0) {
            problem.constraints(trial.x, trial.constraints);
        }
        if (Double.isFinite(trial.objective) && Vectors.isFinite(trial.constraints)) {
            trial.violation = violation(trial.constraints, weights);
        }
    }

    double violation(double[] values, double[] rowWeights) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double excess = excess(i, values[i]);
            sum += excess > 0 ? rowWeights[i] * excess : 0;
        }
        return sum;
    }

    double excess(int row, double value) {
        return value < lower[row] ? lower[row] - value : value > upper[row] ? value - upper[row] : 0;
    }
}
