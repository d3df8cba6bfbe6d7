package org.extremum.algorithms.tree.internal.relax;

import java.util.Arrays;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.CutList;
import org.extremum.algorithms.tree.internal.term.Reach;

/**
 * A linear function that is added up from parts, with a bound on its error over the columns' whole ranges. Each part
 * may be off by a few roundings, and each addition by one more. For one thread.
 */
public class RowSum {
    private static final double ROUNDING = Math.ulp(1.0);
    private static final int SPARE_ROUNDINGS = 8;

    /** A sum that is this share of its parts is taken to have cancelled. */
    private static final double NOISE = 1e-11;

    private final Box box;
    private final double[] point;
    private final double[] values;
    private final double[] sizes;
    private final int[] columns;
    private int count;
    private double constant;
    private double doubt;

    public RowSum(Box box, double[] point) {
        this.box = box;
        this.point = point;
        values = new double[point.length];
        sizes = new double[point.length];
        columns = new int[point.length];
    }

    public final void clear() {
        for (int k = 0; k < count; k++) {
            values[columns[k]] = 0;
            sizes[columns[k]] = 0;
        }
        count = 0;
        constant = 0;
        doubt = 0;
    }

    public final int count() {
        return count;
    }

    public final int column(int position) {
        return columns[position];
    }

    public final double value(int column) {
        return values[column];
    }

    public final void add(int column, double value) {
        if (value != 0) {
            if (sizes[column] == 0) {
                columns[count++] = column;
            }
            values[column] += value;
            sizes[column] += Math.abs(value);
            doubt += (SPARE_ROUNDINGS * Math.abs(value) + Math.abs(values[column])) * reach(column);
        }
    }

    private double reach(int column) {
        return Math.min(Math.max(-box.lower(column), box.upper(column)), Reach.of(box, column, point[column]));
    }

    public final void addConstant(double value) {
        constant += value;
        doubt += SPARE_ROUNDINGS * Math.abs(value) + Math.abs(constant);
    }

    /** If the function is not positive, its entries add up to no more than this. */
    public final double limit() {
        return ROUNDING * doubt - constant;
    }

    public final boolean hasCancelled(int column) {
        return Math.abs(values[column]) <= NOISE * sizes[column];
    }

    /** Replaces an entry by the least that it can be. */
    public final void drop(int column) {
        double value = values[column];
        double reach = hasCancelled(column) ? reach(column) : Double.POSITIVE_INFINITY;
        if (value != 0) {
            addConstant(value * (value > 0 ? Math.max(box.lower(column), -reach) : Math.min(box.upper(column), reach)));
            values[column] = 0;
        }
    }

    /** Offers that the function is not positive, unless it plainly is not at the point, and begins a new sum. */
    final void offerTo(CutList cuts) {
        double activity = 0;
        for (int k = 0; k < count; k++) {
            activity += values[columns[k]] * point[columns[k]];
        }
        if (activity > limit()) {
            double[] entries = new double[count];
            for (int k = 0; k < count; k++) {
                if (hasCancelled(columns[k])) {
                    drop(columns[k]);
                }
                entries[k] = -values[columns[k]];
            }
            cuts.atLeast(Arrays.copyOf(columns, count), entries, -limit());
        }
        clear();
    }
}
