package org.extremum.algorithms.tree.internal.relax;

import java.util.Arrays;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.CutList;
import org.extremum.algorithms.tree.internal.term.Reach;
import org.extremum.core.formula.Outward;

/**
 * Adds up a linear function that is known not to be negative, and makes a row of it that allows for the rounding of
 * each addend and of their sums. For one thread.
 */
final class RowSum {
    /** An addend may be the product of a few numbers. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private final Box box;
    private final double[] point;
    private final double[] values;
    private final double[] errors;
    private final int[] columns;
    private int count;
    private double constant;
    private double constantError;

    RowSum(Box box, double[] point) {
        this.box = box;
        this.point = point;
        values = new double[point.length];
        errors = new double[point.length];
        columns = new int[point.length];
    }

    void add(int column, double value) {
        if (value != 0) {
            if (errors[column] == 0) {
                columns[count++] = column;
            }
            values[column] += value;
            errors[column] += ROUNDING * (Math.abs(value) + Math.abs(values[column])) + Double.MIN_VALUE;
        }
    }

    void addConstant(double value) {
        constant += value;
        constantError += ROUNDING * (Math.abs(value) + Math.abs(constant));
    }

    /** Offers the row, unless the point plainly satisfies it, and begins a new sum. */
    void offerTo(CutList cuts) {
        double activity = constant;
        for (int k = 0; k < count; k++) {
            activity += values[columns[k]] * point[columns[k]];
        }
        if (activity < -1e7 * constantError) {
            double[] entries = new double[count];
            double limit = -constant - constantError;
            for (int k = 0; k < count; k++) {
                int j = columns[k];
                entries[k] = Math.abs(values[j]) <= errors[j] ? 0 : values[j];
                double magnitude = Math.min(Math.max(-box.lower(j), box.upper(j)), Reach.of(box, j, point[j]));
                limit = Outward.addDown(limit, -2 * errors[j] * magnitude);
            }
            cuts.atLeast(Arrays.copyOf(columns, count), entries, limit);
        }
        for (; count > 0; count--) {
            values[columns[count - 1]] = 0;
            errors[columns[count - 1]] = 0;
        }
        constant = 0;
        constantError = 0;
    }
}
