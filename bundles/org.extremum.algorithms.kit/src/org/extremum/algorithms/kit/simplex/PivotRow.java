package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/** The row of the tableau that belongs to one basic variable: that plus these entries times the nonbasic is zero. */
final class PivotRow {
    /** The row of the basis inverse, numbered by steps. */
    final WorkVector inverse = new WorkVector();

    int count;
    int[] variable = new int[0];
    double[] entry = new double[0];

    /** The largest error in the entries of basic columns, which are known. */
    double error;

    private final Tableau tableau;
    private final WorkVector product = new WorkVector();

    PivotRow(Tableau tableau) {
        this.tableau = tableau;
    }

    void forget() {
        inverse.forget();
        product.forget();
    }

    void computeInverse(int step) {
        inverse.clear(tableau.rowCount());
        inverse.set(step, 1);
        tableau.work += tableau.factor.solveTransposed(inverse, true);
    }

    void computeEntries(int step) {
        int columnCount = tableau.columnCount;
        byte[] status = tableau.variables.status;
        if (variable.length < status.length) {
            variable = new int[status.length];
            entry = new double[status.length];
        }
        int found = 0;
        int work = 0;
        product.clear(columnCount);
        for (int k = 0; k < inverse.count; k++) {
            int row = tableau.factor.rowOfStep[inverse.index[k]];
            double multiplier = inverse.value[inverse.index[k]];
            work += 4 + product.add(tableau.matrix.byRow, row, multiplier);
            if (status[columnCount + row] != Simplex.BASIC) {
                variable[found] = columnCount + row;
                entry[found++] = multiplier;
            }
        }
        work += product.gather();
        int own = tableau.head[step];
        error = own < columnCount ? Math.abs(product.value[own] - 1) : 0;
        for (int k = 0; k < product.count; k++) {
            int j = product.index[k];
            if (status[j] != Simplex.BASIC) {
                variable[found] = j;
                entry[found++] = product.value[j];
            } else if (j != own) {
                error = Math.max(error, Math.abs(product.value[j]));
            }
        }
        count = found;
        tableau.work += work + product.count;
    }

    double entryOf(int wanted) {
        for (int k = 0; k < count; k++) {
            if (variable[k] == wanted) {
                return entry[k];
            }
        }
        return 0;
    }

    /** Moves the multipliers along this row. */
    void updateReducedCosts(int leaving, double length) {
        double[] d = tableau.variables.reducedCost;
        if (length != 0) {
            for (int k = 0; k < count; k++) {
                d[variable[k]] -= length * entry[k];
            }
            tableau.work += count;
        }
        d[leaving] = -length;
    }

    /** Whether a pivot came out alike from its row and from its column. Fresh factors cannot be bettered. */
    boolean agrees(double fromRow, double fromColumn) {
        return Math.abs(fromRow - fromColumn) < (tableau.factor.updates == 0 ? 1e-2 : 1e-8) * Math.abs(fromColumn);
    }

    /** Writes a multiple of the row of the inverse by rows. Of the basic slacks only its own has a part. */
    void writeInverse(int step, double multiple, double[] byRow) {
        Arrays.fill(byRow, 0, tableau.rowCount(), 0);
        for (int k = 0; k < inverse.count; k++) {
            int row = tableau.factor.rowOfStep[inverse.index[k]];
            int slack = tableau.columnCount + row;
            if (tableau.variables.status[slack] != Simplex.BASIC || slack == tableau.head[step]) {
                byRow[row] = multiple * inverse.value[inverse.index[k]] * tableau.matrix.rowScales[row];
            }
        }
    }
}
