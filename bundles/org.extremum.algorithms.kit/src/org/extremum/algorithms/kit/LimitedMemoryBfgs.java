package org.extremum.algorithms.kit;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * The BFGS estimate from the last few steps: D + Σ a aᵀ - Σ b bᵀ. The vectors form the matrix's border, with -1 on the
 * diagonal for each a and 1 for each b, so the sparse factorisation applies the low-rank correction by itself.
 */
public final class LimitedMemoryBfgs extends QuasiNewton {
    private final int memory;
    private final SparsePattern pattern;
    private final double[][] steps;
    private final double[][] gains;
    private final double[][] losses;
    private final double[] diagonal;
    private int count;

    /** @param memory the number of steps kept */
    public LimitedMemoryBfgs(SparsePattern jacobianPattern, int memory) {
        super(jacobianPattern);
        this.memory = memory;
        diagonal = new double[order];
        steps = new double[memory][order];
        gains = new double[memory][order];
        losses = new double[memory][order];
        pattern = borderedDiagonal(order, 2 * memory);
    }

    /** The diagonal, and then each row of the border followed by its own diagonal entry. */
    private static SparsePattern borderedDiagonal(int order, int border) {
        int[] rows = new int[Math.addExact(order, Math.multiplyExact(border, order + 1))];
        int[] columns = new int[rows.length];
        int k = 0;
        for (; k < order; k++) {
            rows[k] = k;
            columns[k] = k;
        }
        for (int row = order; row < order + border; row++) {
            for (int column = 0; column <= order; column++) {
                rows[k] = row;
                columns[k++] = column < order ? column : row;
            }
        }
        return new SparsePattern(order + border, order + border, rows, columns);
    }

    @Override
    public SparsePattern pattern() {
        return pattern;
    }

    @Override
    protected void restart(double value, double[] scales) {
        count = 0;
        setDiagonal(value, scales);
    }

    private void setDiagonal(double value, double[] scales) {
        Arrays.setAll(diagonal, j -> value / (scales[j] * scales[j]));
    }

    @Override
    protected void multiply(double[] vector, double[] product) {
        multiply(count, vector, product);
    }

    /** Multiplies by the matrix that the oldest {@code pairs} steps give. */
    private void multiply(int pairs, double[] vector, double[] product) {
        for (int j = 0; j < order; j++) {
            product[j] = diagonal[j] * vector[j];
        }
        for (int k = 0; k < pairs; k++) {
            Vectors.combine(product, Vectors.dot(gains[k], vector), gains[k], product);
            Vectors.combine(product, -Vectors.dot(losses[k], vector), losses[k], product);
        }
    }

    @Override
    protected void update(double[] step, double[] secant, double[] predicted, double[] scales) {
        if (count == memory) {
            rotate(steps);
            rotate(gains);
            count--;
        }
        double curvature = Vectors.dot(step, secant);
        Vectors.copy(step, steps[count]);
        Vectors.copy(secant, gains[count]);
        Vectors.scale(1 / Math.sqrt(curvature), gains[count++]);
        setDiagonal(curvature / squaredLength(step, scales), scales);
        for (int k = 0; k < count; k++) {
            multiply(k, steps[k], losses[k]);
            double expected = Vectors.dot(steps[k], losses[k]);
            if (!(expected > 0)) {
                count = 0;
                return;
            }
            Vectors.scale(1 / Math.sqrt(expected), losses[k]);
        }
    }

    private static void rotate(double[][] vectors) {
        double[] oldest = vectors[0];
        System.arraycopy(vectors, 1, vectors, 0, vectors.length - 1);
        vectors[vectors.length - 1] = oldest;
    }

    @Override
    protected void write(double[] values) {
        System.arraycopy(diagonal, 0, values, 0, order);
        Arrays.fill(values, order, values.length, 0);
        for (int k = 0; k < memory; k++) {
            int gain = order + 2 * k * (order + 1);
            int loss = gain + order + 1;
            if (k < count) {
                System.arraycopy(gains[k], 0, values, gain, order);
                System.arraycopy(losses[k], 0, values, loss, order);
            }
            values[gain + order] = -1;
            values[loss + order] = 1;
        }
    }
}
