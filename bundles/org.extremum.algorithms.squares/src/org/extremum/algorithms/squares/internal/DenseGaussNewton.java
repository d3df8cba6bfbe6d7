package org.extremum.algorithms.squares.internal;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.RowwiseQr;
import org.extremum.linalg.arrays.Vectors;

/** One QR factorisation of [J r] at each point, after which nothing depends on the number of residuals. */
final class DenseGaussNewton implements GaussNewton {
    /** A column depends on those before it if this share of its length is all that they leave. */
    private static final double DEPENDENT = 1e-13;

    private final SparsePattern pattern;
    private final Runnable checkpoint;
    private final int size;
    private double[][] triangle = {};
    private double[][] damped = {};

    DenseGaussNewton(SparsePattern pattern, Runnable checkpoint) {
        this.pattern = pattern;
        this.checkpoint = checkpoint;
        size = pattern.columnCount();
    }

    @Override
    public void linearize(double[] jacobian, double[] residuals) {
        triangle = RowwiseQr.of(pattern, jacobian, residuals);
    }

    @Override
    public double[] gradient() {
        double[] gradient = new double[size];
        for (int i = 0; i < size; i++) {
            Vectors.addScaled(triangle[i][size], triangle[i], gradient);
        }
        return gradient;
    }

    @Override
    public double columnNorm(int variable) {
        return RowwiseQr.columnNorm(triangle, variable);
    }

    /** A variable whose column depends on others is held too, or rounding error would choose its step. */
    @Override
    public boolean factor(double damping, double[] scales, boolean[] held) {
        boolean[] omitted = held.clone();
        triangulate(damping, scales, omitted);
        for (int j = 0; j < size; j++) {
            if (damped[j][j] != 0 && Math.abs(damped[j][j]) < DEPENDENT * columnNorm(j)) {
                omitted[j] = true;
                triangulate(damping, scales, omitted);
            }
        }
        return true;
    }

    private void triangulate(double damping, double[] scales, boolean[] omitted) {
        checkpoint.run();
        RowwiseQr qr = new RowwiseQr(2 * size, size + 1);
        for (int i = 0; i < size; i++) {
            for (int j = i; j <= size; j++) {
                qr.add(j, j < size && omitted[j] ? 0 : triangle[i][j]);
            }
            qr.endRow();
            qr.add(i, omitted[i] ? 0 : Math.sqrt(damping) * scales[i]);
            qr.endRow();
        }
        damped = qr.triangle();
    }

    @Override
    public double[] step() {
        double[] step = new double[size];
        Arrays.setAll(step, i -> -damped[i][size]);
        RowwiseQr.solve(damped, step);
        return step;
    }

    @Override
    public double[] solve(double[] rightHandSide) {
        double[] solution = rightHandSide.clone();
        RowwiseQr.solveTransposed(damped, solution);
        RowwiseQr.solve(damped, solution);
        return solution;
    }

    @Override
    public double gain(double[] step) {
        double gain = 0;
        for (int i = 0; i < size; i++) {
            double change = Vectors.dot(step, triangle[i]);
            gain -= change * (2 * triangle[i][size] + change);
        }
        return gain;
    }
}
