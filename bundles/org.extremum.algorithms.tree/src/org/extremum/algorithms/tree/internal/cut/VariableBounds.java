package org.extremum.algorithms.tree.internal.cut;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.tree.internal.relax.Implication;
import org.extremum.algorithms.tree.internal.term.Box;

/** For each column, the bounds in terms of a binary that are tightest at the point. */
final class VariableBounds {
    private final Gauge gauge;
    private final List<Implication> implications;
    private final @Nullable Implication[] tightest;
    private final double[] distances;

    VariableBounds(Gauge gauge, List<Implication> implications) {
        this.gauge = gauge;
        this.implications = implications;
        tightest = new Implication[2 * gauge.point().length];
        distances = new double[tightest.length];
    }

    private static int index(int column, int side) {
        return 2 * column + (side > 0 ? 1 : 0);
    }

    void refresh() {
        Box box = gauge.box();
        double[] point = gauge.point();
        Arrays.fill(tightest, null);
        for (int j = 0; j < point.length; j++) {
            distances[index(j, -1)] = point[j] - box.lower(j);
            distances[index(j, 1)] = box.upper(j) - point[j];
        }
        for (Implication implication : implications) {
            if (!box.isFixed(implication.binary())) {
                consider(implication, -1);
                consider(implication, 1);
            }
        }
        gauge.spend(2L * point.length + 6L * implications.size());
    }

    private void consider(Implication implication, int side) {
        if (implication.bounds(side)) {
            int j = implication.column();
            double bound = implication.base(side) + implication.slope(side) * gauge.point()[implication.binary()];
            double distance = side * (bound - gauge.point()[j]);
            int index = index(j, side);
            if (distance < distances[index] || distance == distances[index] && tightest[index] == null) {
                tightest[index] = implication;
                distances[index] = distance;
            }
        }
    }

    /** Null if the column's own bound on that side is tighter. */
    @Nullable
    Implication tightest(int column, int side) {
        return tightest[index(column, side)];
    }

    /** From the tightest bound of either kind. */
    double distance(int column, int side) {
        return Math.max(0, distances[index(column, side)]);
    }

    /** Implied bound cuts. */
    void offerViolated(Combination cut, Selection selection) {
        for (int index = 0; index < tightest.length; index++) {
            Implication implication = tightest[index];
            if (implication != null && distances[index] < -Gauge.NEAR * gauge.unit(implication.column())) {
                int side = index % 2 == 0 ? -1 : 1;
                cut.clear();
                cut.add(implication.column(), side);
                cut.add(implication.binary(), -side * implication.slope(side));
                cut.addConstant(-side * implication.base(side));
                selection.offer(cut.toRow());
            }
        }
    }
}
