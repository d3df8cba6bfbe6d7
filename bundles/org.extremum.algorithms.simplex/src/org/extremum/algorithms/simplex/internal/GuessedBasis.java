package org.extremum.algorithms.simplex.internal;

import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.kit.simplex.Simplex;

/**
 * The basis that a point and its multipliers suggest. What lies between its limits is basic. At a degenerate vertex
 * that is too little, and the rest is taken from what rests on a limit at no price.
 */
final class GuessedBasis {
    private static final double NEAR = 1e-9;

    final byte[] columns;
    final byte[] rows;

    private int missing;

    /** @param multipliers λ of the Lagrangian f + λ<sup>T</sup>c */
    GuessedBasis(LinearProgram program, double[] x, double[] multipliers) {
        columns = new byte[x.length];
        rows = new byte[multipliers.length];
        missing = rows.length;
        double[] reducedCosts = program.costs().clone();
        double[] terms = new double[x.length];
        for (int i = 0; i < rows.length; i++) {
            LinearRow row = program.rows().get(i);
            double activity = 0;
            double size = 0;
            for (int k = 0; k < row.columns().length; k++) {
                int j = row.columns()[k];
                activity += row.values()[k] * x[j];
                size += Math.abs(row.values()[k] * x[j]);
                reducedCosts[j] += multipliers[i] * row.values()[k];
                terms[j] += Math.abs(multipliers[i] * row.values()[k]);
            }
            if (multipliers[i] == 0) {
                rows[i] = side(row.lower(), activity, row.upper(), size);
            } else {
                rows[i] = multipliers[i] > 0 ? Simplex.AT_UPPER : Simplex.AT_LOWER;
            }
        }
        for (int j = 0; j < x.length; j++) {
            columns[j] = side(program.lower()[j], x[j], program.upper()[j], Math.abs(x[j]));
        }
        for (int j = 0; j < x.length; j++) {
            complete(columns, j, Math.abs(reducedCosts[j]) < NEAR * terms[j]);
        }
        for (int i = 0; i < rows.length; i++) {
            complete(rows, i, multipliers[i] == 0);
        }
    }

    private byte side(double lower, double value, double upper, double size) {
        if (Math.abs(value - lower) <= NEAR * size) {
            return Simplex.AT_LOWER;
        }
        if (Math.abs(value - upper) <= NEAR * size) {
            return Simplex.AT_UPPER;
        }
        missing--;
        return Simplex.BASIC;
    }

    private void complete(byte[] statuses, int k, boolean unpriced) {
        if (missing > 0 && unpriced && statuses[k] != Simplex.BASIC) {
            statuses[k] = Simplex.BASIC;
            missing--;
        }
    }
}
