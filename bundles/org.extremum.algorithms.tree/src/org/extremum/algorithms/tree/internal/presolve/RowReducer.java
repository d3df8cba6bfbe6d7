package org.extremum.algorithms.tree.internal.presolve;

import java.util.Arrays;
import java.util.List;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.relax.Incidence;
import org.extremum.algorithms.tree.internal.term.Box;

/** Replaces rows by shorter or stronger ones that the same whole points of a box satisfy. */
final class RowReducer {
    /** Each of a row's terms may be wrong by this share, from the data's rounding and from ours. */
    private static final double ROUNDING = Math.ulp(1.0);

    private static final int SPARE_ROUNDINGS = 8;

    /** Sums of whole numbers below this are exact. */
    private static final double EXACT = 1e14;

    /** A coefficient is changed if that gains this share of it, and one that is this share of the limit is noise. */
    private static final double WORTHWHILE = 1e-3;

    private static final double NOISE = 1e-9;

    /** A new coefficient that is this share of the limit is made of rounding errors. */
    private static final double DUST = 1e-13;

    private final Box box;
    private final LinearRow[] rows;
    private final Incidence incidence;
    private long work;
    private int changes;

    RowReducer(List<LinearRow> given, Box box) {
        this.box = box;
        rows = given.stream().map(this::reduced).filter(RowReducer::binds).toArray(LinearRow[]::new);
        incidence = Incidence.of(Arrays.asList(rows), box.columnCount());
    }

    long work() {
        return work;
    }

    /** How many coefficients have been tightened. */
    int changes() {
        return changes;
    }

    /** Those that the box alone does not satisfy. */
    List<LinearRow> rows() {
        return Arrays.stream(rows).map(this::reduced).filter(RowReducer::binds).toList();
    }

    private static boolean binds(LinearRow row) {
        return row.lower() > Double.NEGATIVE_INFINITY || row.upper() < Double.POSITIVE_INFINITY;
    }

    /** Without the limits that cannot be passed, and without the fixed columns that can be moved over exactly. */
    private LinearRow reduced(LinearRow row) {
        boolean equality = row.lower() == row.upper();
        boolean keepsLower = -most(row, -1, box, -1) < row.lower();
        boolean keepsUpper = most(row, 1, box, -1) > row.upper();
        double lower = keepsLower || equality && keepsUpper ? row.lower() : Double.NEGATIVE_INFINITY;
        double upper = keepsUpper || equality && keepsLower ? row.upper() : Double.POSITIVE_INFINITY;
        int[] columns = new int[row.columns().length];
        double[] values = new double[columns.length];
        int kept = 0;
        for (int k = 0; k < columns.length; k++) {
            int j = row.columns()[k];
            double value = row.values()[k];
            double term = value == 0 ? 0 : value * box.lower(j);
            boolean exact =
                    isExact(value) && isExact(box.lower(j)) && isExact(term) && isExact(lower) && isExact(upper);
            if (value == 0 || box.isFixed(j) && (term == 0 || exact)) {
                lower -= term;
                upper -= term;
            } else {
                columns[kept] = j;
                values[kept++] = value;
            }
        }
        return new LinearRow(Arrays.copyOf(columns, kept), Arrays.copyOf(values, kept), lower, upper);
    }

    private static boolean isExact(double value) {
        return Double.isInfinite(value) || value == Math.rint(value) && Math.abs(value) < EXACT;
    }

    /** No less than {@code sign * row} can be in a box, leaving out the entry at one position. */
    private double most(LinearRow row, int sign, Box within, int skipped) {
        double sum = 0;
        double size = 0;
        boolean exact = true;
        work += 3L * row.columns().length;
        for (int k = 0; k < row.columns().length; k++) {
            double value = sign * row.values()[k];
            double bound = value > 0 ? within.upper(row.columns()[k]) : within.lower(row.columns()[k]);
            if (k != skipped && value != 0 && bound != 0) {
                sum += value * bound;
                size += Math.abs(value * bound);
                exact &= isExact(value) && isExact(bound);
            }
        }
        double doubt = exact && size < EXACT ? 0 : ROUNDING * (row.columns().length + SPARE_ROUNDINGS) * size;
        return Double.isFinite(size) ? sum + doubt : Double.POSITIVE_INFINITY;
    }

    /** Takes up the slack that a binary's rows have in the box where it is 0, and in that where it is 1. */
    void tighten(int binary, Box off, Box on) {
        for (int k = incidence.start(binary); k < incidence.start(binary + 1); k++) {
            LinearRow row = rows[incidence.rows()[k]];
            if (Double.isInfinite(row.lower()) != Double.isInfinite(row.upper())) {
                rows[incidence.rows()[k]] = tightened(row, incidence.positions()[k], off, on);
            }
        }
    }

    private LinearRow tightened(LinearRow row, int position, Box off, Box on) {
        int sign = Double.isInfinite(row.lower()) ? 1 : -1;
        double limit = sign > 0 ? row.upper() : -row.lower();
        double value = sign * row.values()[position];
        double whenOff = Math.min(limit, most(row, sign, off, position));
        double whenOn = Math.min(difference(limit, value), most(row, sign, on, position));
        double gain = limit - whenOff + (limit - value - whenOn);
        if (!(gain > WORTHWHILE * Math.abs(value) + NOISE * Math.abs(limit))) {
            return row;
        }
        double factor = -difference(whenOn, whenOff);
        // Dropping it loosens the row, on which variables are later fixed. So a big M must not make it look small.
        if (Math.abs(factor) < DUST * Math.max(Math.min(1, Math.abs(value)), Math.abs(whenOff))) {
            factor = 0;
            whenOff = Math.max(whenOff, whenOn);
        }
        double[] values = row.values().clone();
        values[position] = sign * factor;
        changes++;
        return sign > 0
                ? new LinearRow(row.columns(), values, Double.NEGATIVE_INFINITY, whenOff)
                : new LinearRow(row.columns(), values, 0 - whenOff, Double.POSITIVE_INFINITY);
    }

    /** Rounded up by the doubt of its operands, however small it is itself. */
    private static double difference(double from, double less) {
        boolean exact = from == 0 || less == 0 || isExact(from) && isExact(less);
        return from - less + (exact ? 0 : SPARE_ROUNDINGS * ROUNDING * Math.max(Math.abs(from), Math.abs(less)));
    }
}
