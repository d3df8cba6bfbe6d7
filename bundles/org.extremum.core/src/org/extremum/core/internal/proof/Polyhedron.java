package org.extremum.core.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.linalg.SparsePattern;

/**
 * Slabs and a box as one system of rows, the box's last. It is scaled as by Curtis and Reid, so that it is nearly the
 * same in any units, and by powers of two, so that no digit changes.
 */
final class Polyhedron {
    /** The limits only fix the scale that the slopes leave open. */
    private static final double LIMIT_WEIGHT = 1e-3;

    private static final double DAMPING = 1e-10;

    final int slabCount;
    final SparsePattern pattern;
    final double[] values;
    final double[] lower;
    final double[] upper;
    final Couplings couplings;

    /** The powers of two by which each row is multiplied, and each column. */
    private final int[] rowShifts;

    private final int[] columnShifts;

    Polyhedron(List<Slab> slabs, Bounds box, Work work) {
        slabCount = slabs.size();
        int n = box.size();
        int size = n + slabs.stream().mapToInt(slab -> slab.variables().length).sum();
        int[] rows = new int[size];
        int[] columns = new int[size];
        values = new double[size];
        lower = new double[slabCount + n];
        upper = new double[slabCount + n];
        int entry = 0;
        for (int i = 0; i < lower.length; i++) {
            int j = i - slabCount;
            Slab slab = j < 0
                    ? slabs.get(i)
                    : new Slab(new int[] {j}, new double[] {1}, new Interval(box.lower(j), box.upper(j)));
            lower[i] = slab.limits().lower();
            upper[i] = slab.limits().upper();
            for (int k = 0; k < slab.variables().length; k++) {
                rows[entry] = i;
                columns[entry] = slab.variables()[k];
                values[entry++] = slab.slopes()[k];
            }
        }
        pattern = new SparsePattern(lower.length, n, rows, columns);
        couplings = new Couplings(pattern, work);
        columnShifts = balancingShifts();
        rowShifts = levellingShifts();
        scale();
    }

    double[] scaledPoint(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(j -> Math.scalb(x[j], -columnShifts[j]))
                .toArray();
    }

    double[] originalPoint(double[] scaled) {
        return IntStream.range(0, scaled.length)
                .mapToDouble(j -> Math.scalb(scaled[j], columnShifts[j]))
                .toArray();
    }

    /** Weights for all rows, from those of the first few in their own units. */
    double[] scaledWeights(double[] weights) {
        return IntStream.range(0, lower.length)
                .mapToDouble(i -> i < weights.length ? Math.scalb(weights[i], -rowShifts[i]) : 0)
                .toArray();
    }

    /** The limit that a row with this weight is held to: the upper one for a positive weight. */
    double limit(int row, double weight) {
        return weight > 0 ? upper[row] : lower[row];
    }

    /** Makes the logarithms of the entries least in the sum of their squares. */
    private int[] balancingShifts() {
        int n = pattern.columnCount();
        double[] links = new double[values.length];
        double[] diagonal = new double[n + lower.length];
        double[] shifts = new double[diagonal.length];
        Arrays.fill(diagonal, DAMPING);
        for (int k = 0; k < values.length; k++) {
            if (values[k] != 0) {
                links[k] = 1;
                diagonal[pattern.column(k)]++;
                diagonal[n + pattern.row(k)]++;
                shifts[pattern.column(k)] -= Math.getExponent(values[k]);
                shifts[n + pattern.row(k)] -= Math.getExponent(values[k]);
            }
        }
        for (int i = 0; i < lower.length; i++) {
            double size = limitSize(i);
            if (size > 0) {
                diagonal[n + i] += LIMIT_WEIGHT;
                shifts[n + i] -= LIMIT_WEIGHT * Math.getExponent(size);
            }
        }
        couplings.solve(links, diagonal, shifts);
        return IntStream.range(0, n).map(j -> (int) Math.round(shifts[j])).toArray();
    }

    /** Brings the largest entry of each row to between one and two. */
    private int[] levellingShifts() {
        int[] shifts = new int[lower.length];
        Arrays.fill(shifts, Integer.MAX_VALUE);
        for (int k = 0; k < values.length; k++) {
            if (values[k] != 0) {
                int shift = -Math.getExponent(values[k]) - columnShifts[pattern.column(k)];
                shifts[pattern.row(k)] = Math.min(shifts[pattern.row(k)], shift);
            }
        }
        for (int i = 0; i < shifts.length; i++) {
            if (shifts[i] == Integer.MAX_VALUE) {
                shifts[i] = limitSize(i) > 0 ? -Math.getExponent(limitSize(i)) : 0;
            }
        }
        return shifts;
    }

    private double limitSize(int row) {
        return Math.max(
                Double.isFinite(lower[row]) ? Math.abs(lower[row]) : 0,
                Double.isFinite(upper[row]) ? Math.abs(upper[row]) : 0);
    }

    /** A row that would not come through unchanged in its digits loses its limits. */
    private void scale() {
        for (int i = 0; i < lower.length; i++) {
            lower[i] = shift(lower[i], rowShifts[i], Double.NEGATIVE_INFINITY);
            upper[i] = shift(upper[i], rowShifts[i], Double.POSITIVE_INFINITY);
        }
        for (int k = 0; k < values.length; k++) {
            int i = pattern.row(k);
            double scaled = shift(values[k], rowShifts[i] + columnShifts[pattern.column(k)], 0);
            if (scaled == 0 && values[k] != 0) {
                lower[i] = Double.NEGATIVE_INFINITY;
                upper[i] = Double.POSITIVE_INFINITY;
            }
            values[k] = scaled;
        }
    }

    private static double shift(double value, int shift, double otherwise) {
        double scaled = Math.scalb(value, shift);
        return Double.isFinite(scaled) && Math.scalb(scaled, -shift) == value ? scaled : otherwise;
    }
}
