package org.extremum.algorithms.tree.internal.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.core.formula.Outward;

/** Gathers valid rows that cut a point off, and keeps out those that a linear program could not digest. */
public final class CutList {
    /** A row is violated if it misses by this share of its terms. */
    private static final double LEAST_VIOLATION = 1e-9;

    /** An entry that can move its row by less than this share of the largest is moved into the limit. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Box box;
    private final double[] point;
    private final List<LinearRow> rows = new ArrayList<>();
    private boolean takesAll;

    /** Both are read as they are when a row is offered. */
    public CutList(Box box, double[] point) {
        this.box = box;
        this.point = point;
    }

    /** @param all whether to keep the rows that the point satisfies, too */
    public void begin(boolean all) {
        takesAll = all;
        rows.clear();
    }

    public List<LinearRow> rows() {
        return rows;
    }

    /** Offers {@code side * result >= slope * column + intercept}. */
    public void estimate(int side, int result, int column, double slope, double intercept) {
        atLeast(new int[] {result, column}, new double[] {side, -slope}, intercept);
    }

    /** Offers {@code values * columns >= limit}, with each column once. It may keep the arrays, or change them. */
    public void atLeast(int[] columns, double[] values, double limit) {
        double largest = 0;
        for (int k = 0; k < columns.length; k++) {
            if (!box.isFixed(columns[k])) {
                largest = Math.max(largest, Math.abs(values[k]) * magnitude(columns[k]));
            }
        }
        double least = limit;
        double activity = 0;
        double terms = 0;
        int kept = 0;
        for (int k = 0; k < columns.length; k++) {
            int j = columns[k];
            double value = values[k];
            if (box.isFixed(j) || value == 0 || Math.abs(value) * box.width(j) <= NEGLIGIBLE * largest) {
                double most = Outward.multiplyUp(value, value > 0 ? box.upper(j) : box.lower(j));
                least = Outward.addDown(least, -most) - 4 * Math.ulp(most);
            } else {
                activity += value * point[j];
                terms += Math.abs(value * point[j]);
                columns[kept] = j;
                values[kept++] = value;
            }
        }
        boolean violated = least - activity > LEAST_VIOLATION * (terms + Math.abs(least) + 1e-3 * largest);
        if (kept > 0 && Double.isFinite(least) && Double.isFinite(largest) && (takesAll || violated)) {
            rows.add(new LinearRow(
                    kept == columns.length ? columns : Arrays.copyOf(columns, kept),
                    kept == columns.length ? values : Arrays.copyOf(values, kept),
                    least,
                    Double.POSITIVE_INFINITY));
        }
    }

    /** Offers a row that is known to be sound, as it is. */
    public void offer(LinearRow row) {
        double activity = 0;
        double terms = 0;
        double largest = 0;
        for (int k = 0; k < row.columns().length; k++) {
            double term = row.values()[k] * point[row.columns()[k]];
            activity += term;
            terms += Math.abs(term);
        }
        double excess = Math.max(row.lower() - activity, activity - row.upper());
        for (int k = 0; k < row.columns().length && excess > 0; k++) {
            largest = Math.max(largest, Math.abs(row.values()[k]) * magnitude(row.columns()[k]));
        }
        if (excess > LEAST_VIOLATION * (terms + 1e-3 * largest)) {
            rows.add(row);
        }
    }

    private double magnitude(int column) {
        return Math.min(Math.max(-box.lower(column), box.upper(column)), box.size(column));
    }
}
