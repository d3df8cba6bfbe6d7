package org.extremum.algorithms.kit;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** The BFGS estimate as a full matrix, for few variables. */
public final class DenseBfgs extends QuasiNewton {
    /** BFGS is slow to unlearn too much curvature, so the matrix shrinks when a step shows less. */
    private static final double MOST_SHRINKING = 0.5;

    private final SparsePattern pattern;
    private final double[] triangle;

    public DenseBfgs(SparsePattern jacobianPattern) {
        super(jacobianPattern);
        pattern = SparsePattern.lowerTriangle(order);
        triangle = new double[pattern.size()];
    }

    @Override
    public SparsePattern pattern() {
        return pattern;
    }

    @Override
    protected void restart(double diagonal, double[] scales) {
        Arrays.fill(triangle, 0);
        for (int j = 0; j < order; j++) {
            triangle[j * (j + 1) / 2 + j] = diagonal / (scales[j] * scales[j]);
        }
    }

    @Override
    protected void multiply(double[] vector, double[] product) {
        pattern.multiplySymmetric(triangle, vector, product);
    }

    @Override
    protected void update(double[] step, double[] secant, double[] predicted, double[] scales) {
        double curvature = Vectors.dot(step, secant);
        double expected = Vectors.dot(step, predicted);
        double shrink = Math.max(MOST_SHRINKING, Math.min(1, curvature / expected));
        int k = 0;
        for (int row = 0; row < order; row++) {
            double gain = secant[row] / curvature;
            double loss = predicted[row] / expected;
            for (int column = 0; column <= row; column++, k++) {
                triangle[k] = shrink * (triangle[k] - loss * predicted[column]) + gain * secant[column];
            }
        }
    }

    @Override
    protected void write(double[] values) {
        Vectors.copy(triangle, values);
    }
}
