package org.extremum.algorithms.tree.internal.search;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.tree.internal.term.Box;

/** The bounds that have changed on the way down to a node, as a list that its descendants share. Immutable. */
record Trail(@Nullable Trail earlier, int[] columns, double[] bounds) {
    static final Trail NONE = new Trail(null, new int[0], new double[0]);

    /** With the bounds by which {@code after} differs from {@code before}. */
    Trail then(Box before, Box after) {
        int[] changed = new int[after.columnCount()];
        int count = 0;
        for (int j = 0; j < changed.length; j++) {
            if (before.lower(j) != after.lower(j) || before.upper(j) != after.upper(j)) {
                changed[count++] = j;
            }
        }
        double[] pairs = new double[2 * count];
        for (int k = 0; k < count; k++) {
            pairs[2 * k] = after.lower(changed[k]);
            pairs[2 * k + 1] = after.upper(changed[k]);
        }
        return count == 0 ? this : new Trail(this, Arrays.copyOf(changed, count), pairs);
    }

    void apply(Box box) {
        for (Trail step = this; step != null; step = step.earlier) {
            for (int k = 0; k < step.columns.length; k++) {
                box.restrict(step.columns[k], step.bounds[2 * k], step.bounds[2 * k + 1]);
            }
        }
    }

    /** Of the last step alone. */
    long bytes() {
        return 64 + 20L * columns.length;
    }
}
