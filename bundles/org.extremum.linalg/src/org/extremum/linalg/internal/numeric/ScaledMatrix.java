package org.extremum.linalg.internal.numeric;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.linalg.internal.symbolic.LowerTriangle;
import org.extremum.linalg.parallel.Checkpoints;

/**
 * The values of S A S, where the diagonal S brings the largest entry of every row near one. A step of Ruiz's iteration
 * puts all entries below one; a sweep in the manner of Bunch (1971) then raises each row as far as it can go. The
 * scales are powers of two, so scaling rounds nothing. Many scalings equilibrate a matrix, and a start can be given to
 * choose among them.
 */
final class ScaledMatrix {
    private static final long EXPONENT_BITS = 0x7FF0_0000_0000_0000L;
    /** Rows smaller than this are not raised all the way, so that a product of two scales stays finite. */
    private static final double SMALLEST_NORM = 1e-150;

    final double[] entries;
    final double[] scale;
    /** Powers of two that later loads start from. */
    double @Nullable [] startingScale;

    private final LowerTriangle matrix;
    private final int[] start;
    private final int[] rows;
    private final double[] largest;

    ScaledMatrix(LowerTriangle matrix) {
        this.matrix = matrix;
        start = matrix.start;
        rows = matrix.rows;
        entries = new double[matrix.size()];
        scale = new double[matrix.order()];
        largest = new double[matrix.order()];
    }

    /** Returns false if a value is not finite. */
    boolean load(double[] values, Runnable checkpoint) {
        matrix.gather(values, entries);
        double[] initial = startingScale;
        if (initial == null) {
            return equilibrate(checkpoint);
        }
        apply(initial, checkpoint);
        if (!equilibrate(checkpoint)) {
            // The start may be what overflowed.
            startingScale = null;
            return load(values, checkpoint);
        }
        for (int j = 0; j < scale.length; j++) {
            scale[j] *= initial[j];
        }
        return true;
    }

    private boolean equilibrate(Runnable checkpoint) {
        Arrays.fill(largest, 0);
        for (int j = 0; j < scale.length; j++) {
            Checkpoints.atStep(j, checkpoint);
            if (!balance(j)) {
                return false;
            }
        }
        for (int j = 0; j < scale.length; j++) {
            Checkpoints.atStep(j, checkpoint);
            raise(j);
        }
        apply(scale, checkpoint);
        return true;
    }

    boolean hasZeroDiagonal(int j) {
        return entries[start[j]] == 0;
    }

    private boolean balance(int j) {
        long norm = Double.doubleToRawLongBits(largest[j]);
        for (int p = start[j], end = start[j + 1]; p < end; p++) {
            // Magnitudes order as their bits do, with NaN on top, and integers compare without a branch.
            long size = Double.doubleToRawLongBits(entries[p]) & Long.MAX_VALUE;
            int row = rows[p];
            norm = Math.max(norm, size);
            largest[row] = Double.longBitsToDouble(Math.max(size, Double.doubleToRawLongBits(largest[row])));
        }
        largest[j] = 0;
        scale[j] = reciprocal(Math.sqrt(Double.longBitsToDouble(norm)));
        return norm < EXPONENT_BITS;
    }

    private void raise(int j) {
        int first = start[j];
        int end = start[j + 1];
        double norm = Math.max(largest[j], Math.sqrt(Math.abs(entries[first])));
        for (int p = first + 1; p < end; p++) {
            double size = Math.abs(entries[p]) * scale[rows[p]];
            if (size > norm) {
                norm = size;
            }
        }
        double raised = reciprocal(norm);
        scale[j] = raised;
        for (int p = first + 1; p < end; p++) {
            double size = Math.abs(entries[p]) * raised;
            if (size > largest[rows[p]]) {
                largest[rows[p]] = size;
            }
        }
    }

    private void apply(double[] factors, Runnable checkpoint) {
        for (int j = 0; j < factors.length; j++) {
            Checkpoints.atStep(j, checkpoint);
            applyToColumn(j, factors);
        }
    }

    private void applyToColumn(int j, double[] factors) {
        double own = factors[j];
        for (int p = start[j], end = start[j + 1]; p < end; p++) {
            entries[p] = entries[p] * own * factors[rows[p]];
        }
    }

    /** The power of two that brings {@code norm} between one and two. */
    private static double reciprocal(double norm) {
        if (norm < SMALLEST_NORM) {
            return norm == 0 ? 1 : reciprocal(SMALLEST_NORM);
        }
        long exponent = Double.doubleToRawLongBits(norm) & EXPONENT_BITS;
        return Double.longBitsToDouble(2 * Double.doubleToRawLongBits(1) - exponent);
    }
}
