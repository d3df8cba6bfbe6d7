package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/** The choice of the leaving variable by dual steepest edge (Forrest and Goldfarb, 1992). */
final class SteepestEdge {
    private static final double SMALLEST_WEIGHT = 1e-4;

    /** A choice stands unless its true weight is this many times the estimate. */
    private static final double MISJUDGED = 4;

    private final Tableau tableau;
    private final PivotRow row;
    private final WorkVector products = new WorkVector();

    /** The steps whose variables may be out of bounds. */
    private int[] suspects = new int[0];

    private boolean[] suspected = new boolean[0];

    /** For each suspect, its squared violation over its weight. */
    private double[] merit = new double[0];

    private int count;

    SteepestEdge(Tableau tableau, PivotRow row) {
        this.tableau = tableau;
        this.row = row;
    }

    void forget() {
        products.forget();
    }

    void suspectAll() {
        int rowCount = tableau.rowCount();
        if (rowCount > suspects.length) {
            suspects = new int[2 * rowCount];
            suspected = new boolean[2 * rowCount];
            merit = new double[2 * rowCount];
        }
        Arrays.fill(suspected, 0, rowCount, false);
        count = 0;
        for (int step = 0; step < rowCount; step++) {
            suspect(step);
        }
        tableau.work += 2L * rowCount;
    }

    void suspect(WorkVector moved) {
        for (int k = 0; k < moved.count; k++) {
            suspect(moved.index[k]);
        }
        tableau.work += 2L * moved.count;
    }

    private void suspect(int step) {
        int j = tableau.head[step];
        double violation = tableau.variables.violation(j);
        if (violation == 0) {
            merit[step] = 0;
            return;
        }
        merit[step] = Double.MIN_NORMAL + violation * violation / tableau.variables.weight[j];
        if (!suspected[step]) {
            suspected[step] = true;
            suspects[count++] = step;
        }
    }

    /** The step that should leave, with its row of the inverse computed, or -1 if all are within bounds. */
    int choose() {
        double[] weight = tableau.variables.weight;
        while (true) {
            int step = mostViolated();
            if (step < 0) {
                return step;
            }
            row.computeInverse(step);
            int leaving = tableau.head[step];
            double estimate = weight[leaving];
            weight[leaving] = Math.max(row.inverse.squaredNorm(), Double.MIN_NORMAL);
            if (count == 1 || !(weight[leaving] > MISJUDGED * estimate)) {
                return step;
            }
            suspect(step);
        }
    }

    private int mostViolated() {
        int best = -1;
        double bestMerit = 0;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int step = suspects[k];
            if (merit[step] == 0) {
                suspected[step] = false;
                continue;
            }
            suspects[kept++] = step;
            if (merit[step] > bestMerit || best < 0) {
                best = step;
                bestMerit = merit[step];
            }
        }
        tableau.work += count;
        count = kept;
        return best;
    }

    /** Updates the weights for an exchange that is about to be made. */
    void update(int step, int entering) {
        WorkVector column = tableau.column;
        double[] weight = tableau.variables.weight;
        double inversePivot = 1 / column.value[step];
        double leavingWeight = weight[tableau.head[step]];
        products.clear(tableau.rowCount());
        for (int k = 0; k < row.inverse.count; k++) {
            products.set(row.inverse.index[k], row.inverse.value[row.inverse.index[k]]);
        }
        tableau.work += tableau.factor.solve(products, false) + 2L * column.count;
        for (int k = 0; k < column.count; k++) {
            int other = column.index[k];
            int j = tableau.head[other];
            double ratio = column.value[other] * inversePivot;
            double updated = weight[j] + ratio * (ratio * leavingWeight - 2 * products.value[other]);
            double least = j < tableau.columnCount ? SMALLEST_WEIGHT : 1;
            weight[j] = updated > least ? updated : least;
        }
        weight[entering] = Math.max(SMALLEST_WEIGHT, leavingWeight * inversePivot * inversePivot);
    }
}
