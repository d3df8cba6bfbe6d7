package org.extremum.algorithms.tree.internal.cut;

import java.util.Arrays;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Box;

/**
 * An inequality {@code values * columns <= limit} that is added up from parts. Each part may be off by a few roundings,
 * and each addition by one more; the limit pays for all that, over the columns' whole ranges.
 */
final class Combination {
    private static final double ROUNDING = Math.ulp(1.0);
    private static final int SPARE_ROUNDINGS = 8;

    /** A sum that is this share of its parts is taken to have cancelled. */
    private static final double NOISE = 1e-11;

    /** An entry that counts for less than this share of the largest would harm the linear program. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Gauge gauge;
    private final Box box;
    private final double[] values;
    private final double[] sizes;
    private final int[] columns;
    private int count;
    private double constant;
    private double doubt;

    Combination(Gauge gauge) {
        this.gauge = gauge;
        box = gauge.box();
        values = new double[box.columnCount()];
        sizes = new double[values.length];
        columns = new int[values.length];
    }

    void clear() {
        for (int k = 0; k < count; k++) {
            values[columns[k]] = 0;
            sizes[columns[k]] = 0;
        }
        count = 0;
        constant = 0;
        doubt = 0;
    }

    int count() {
        return count;
    }

    int column(int position) {
        return columns[position];
    }

    double value(int column) {
        return values[column];
    }

    void add(int column, double value) {
        if (value != 0) {
            if (sizes[column] == 0) {
                columns[count++] = column;
            }
            values[column] += value;
            sizes[column] += Math.abs(value);
            doubt += (SPARE_ROUNDINGS * Math.abs(value) + Math.abs(values[column])) * gauge.reach(column);
        }
    }

    /** Adds a multiple of a row's entries, without its limits. */
    void add(double factor, LinearRow row) {
        for (int k = 0; k < row.columns().length; k++) {
            add(row.columns()[k], factor * row.values()[k]);
        }
        gauge.spend(3L * row.columns().length);
    }

    /** Adds to the left side. */
    void addConstant(double value) {
        constant += value;
        doubt += SPARE_ROUNDINGS * Math.abs(value) + Math.abs(constant);
    }

    double limit() {
        return ROUNDING * doubt - constant;
    }

    boolean hasCancelled(int column) {
        return Math.abs(values[column]) <= NOISE * sizes[column];
    }

    /** Replaces an entry by the least that it can be. */
    void drop(int column) {
        double value = values[column];
        double reach = hasCancelled(column) ? gauge.reach(column) : Double.POSITIVE_INFINITY;
        if (value != 0) {
            addConstant(value * (value > 0 ? Math.max(box.lower(column), -reach) : Math.min(box.upper(column), reach)));
            values[column] = 0;
        }
    }

    /** Without the entries that count for little. Its limit is not finite if one of them has no bound. */
    LinearRow toRow() {
        double largest = 0;
        for (int k = 0; k < count; k++) {
            largest = Math.max(largest, Math.abs(values[columns[k]]) * gauge.unit(columns[k]));
        }
        int[] kept = new int[count];
        double[] entries = new double[count];
        int length = 0;
        for (int k = 0; k < count; k++) {
            int j = columns[k];
            if (hasCancelled(j) || Math.abs(values[j]) * gauge.unit(j) <= NEGLIGIBLE * largest) {
                drop(j);
            } else {
                kept[length] = j;
                entries[length++] = values[j];
            }
        }
        gauge.spend(20 + 4L * count);
        return new LinearRow(
                Arrays.copyOf(kept, length), Arrays.copyOf(entries, length), Double.NEGATIVE_INFINITY, limit());
    }
}
