package org.extremum.algorithms.sqp.internal.curvature;

import java.util.Arrays;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** One positive definite estimate for the whole Lagrangian, by the BFGS update with Powell's damping. */
public final class DampedBfgs implements Curvature {
    /** An update keeps at least this share of the curvature along the step. */
    private static final double DAMPING = 0.2;

    /** BFGS is slow to lower an overestimate, so a flatter step scales the whole matrix down, by at most this. */
    private static final double LEAST_SCALING = 0.3;

    /** The first curvature, in scaled variables, where there is no gradient to take it from. */
    private static final double DEFAULT_CURVATURE = 1e-3;

    private final SparsePattern pattern;
    private final double[][] matrix;
    private final Linearisation previous;
    private final double[] step;
    private final double[] change;
    private final double[] product;
    private int points;

    public DampedBfgs(Problem problem) {
        int n = problem.variableCount();
        pattern = SparsePattern.lowerTriangle(n);
        matrix = new double[n][n];
        previous = new Linearisation(problem);
        step = new double[n];
        change = new double[n];
        product = new double[n];
    }

    @Override
    public SparsePattern pattern() {
        return pattern;
    }

    @Override
    public void fill(
            Linearisation point, double[] scales, double objectiveWeight, double[] multipliers, double[] values) {
        if (points == 0) {
            double slope = 0;
            for (int j = 0; j < step.length; j++) {
                slope = Math.max(slope, Math.abs(objectiveWeight * point.gradient[j] * scales[j]));
            }
            for (int j = 0; j < step.length; j++) {
                matrix[j][j] = (slope > 0 ? slope : DEFAULT_CURVATURE) / (scales[j] * scales[j]);
            }
            points++;
        } else if (!Arrays.equals(point.x, previous.x)) {
            update(point, objectiveWeight, multipliers);
            points++;
        }
        previous.copyFrom(point);
        for (int row = 0, k = 0; row < step.length; k += ++row) {
            System.arraycopy(matrix[row], 0, values, k, row + 1);
        }
    }

    private void update(Linearisation point, double objectiveWeight, double[] multipliers) {
        for (int j = 0; j < step.length; j++) {
            step[j] = point.x[j] - previous.x[j];
            change[j] = objectiveWeight * (point.gradient[j] - previous.gradient[j]);
        }
        for (int k = 0; k < point.jacobian.length; k++) {
            change[point.pattern.column(k)] +=
                    multipliers[point.pattern.row(k)] * (point.jacobian[k] - previous.jacobian[k]);
        }
        for (int j = 0; j < step.length; j++) {
            product[j] = Vectors.quickDot(matrix[j], step);
        }
        double expected = Vectors.quickDot(step, product);
        double seen = Vectors.quickDot(step, change);
        if (!(expected > 0)) {
            return;
        }
        if (seen > 0 && (points == 1 || seen < expected)) {
            double factor = points == 1 ? seen / expected : Math.max(LEAST_SCALING, seen / expected);
            for (double[] row : matrix) {
                Vectors.scale(factor, row);
            }
            Vectors.scale(factor, product);
            expected *= factor;
        }
        if (seen < DAMPING * expected) {
            double share = (1 - DAMPING) * expected / (expected - seen);
            Vectors.scale(share, change);
            Vectors.addScaled(1 - share, product, change);
            seen = DAMPING * expected;
        }
        for (int j = 0; j < step.length; j++) {
            Vectors.addScaled(change[j] / seen, change, matrix[j]);
            Vectors.addScaled(-product[j] / expected, product, matrix[j]);
        }
    }

    @Override
    public boolean forget() {
        for (double[] row : matrix) {
            Vectors.clear(row);
        }
        points = 0;
        return true;
    }
}
