package org.extremum.algorithms.tree.internal.cut;

import java.util.Arrays;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.relax.RowSum;

/** An inequality {@code values * columns <= limit} that is added up from rows and other parts. */
final class Combination extends RowSum {
    /** An entry that counts for less than this share of the largest would harm the linear program. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Gauge gauge;

    Combination(Gauge gauge) {
        super(gauge.box(), gauge.point());
        this.gauge = gauge;
    }

    /** Adds a multiple of a row's entries, without its limits. */
    void add(double factor, LinearRow row) {
        for (int k = 0; k < row.columns().length; k++) {
            add(row.columns()[k], factor * row.values()[k]);
        }
        gauge.spend(3L * row.columns().length);
    }

    /** Without the entries that count for little. Its limit is not finite if one of them has no bound. */
    LinearRow toRow() {
        int count = count();
        double largest = 0;
        for (int k = 0; k < count; k++) {
            largest = Math.max(largest, Math.abs(value(column(k))) * gauge.unit(column(k)));
        }
        int[] kept = new int[count];
        double[] entries = new double[count];
        int length = 0;
        for (int k = 0; k < count; k++) {
            int j = column(k);
            if (hasCancelled(j) || Math.abs(value(j)) * gauge.unit(j) <= NEGLIGIBLE * largest) {
                drop(j);
            } else {
                kept[length] = j;
                entries[length++] = value(j);
            }
        }
        gauge.spend(20 + 4L * count);
        return new LinearRow(
                Arrays.copyOf(kept, length), Arrays.copyOf(entries, length), Double.NEGATIVE_INFINITY, limit());
    }
}
