package org.extremum.core.internal.prepare;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.extremum.linalg.SparsePattern;

/**
 * Tells the variables that are small by nature from those that are vanishing, which their values alone cannot. A feed
 * of a nanomole anchors the concentrations in its balance, since that would not hold without them, and they anchor
 * those of the next balance. Terms that could all be zero together anchor nothing.
 */
public final class Anchoring {
    /** Below this share of its typical size, a variable is small. */
    private static final double SMALL = 1e-2;

    /** A term carries a constraint if it makes up this share of all its terms. */
    private static final double CARRYING = 1e-3;

    private final Linearization at;
    private final SparsePattern pattern;
    private final boolean[] small;
    private final double[] terms;
    private final double[] reaches;
    private final boolean[] anchored;
    private final boolean[] anchoredRows;

    /** The anchored variables whose other constraints are still to be looked at. */
    private final Deque<Integer> pending = new ArrayDeque<>();

    /** For each constraint, the sum of the terms of the small variables without an anchor, and of their sizes. */
    private final double[] adrift;

    private final double[] adriftSizes;

    private Anchoring(Linearization at, double[] typical) {
        this.at = at;
        pattern = at.pattern;
        terms = at.rowTerms(at.x);
        small = new boolean[typical.length];
        anchored = new boolean[typical.length];
        anchoredRows = new boolean[terms.length];
        reaches = new double[typical.length];
        Arrays.fill(reaches, Double.POSITIVE_INFINITY);
        double[] smallValues = new double[typical.length];
        for (int j = 0; j < typical.length; j++) {
            small[j] = Math.abs(at.x[j]) <= SMALL * typical[j];
            smallValues[j] = small[j] ? at.x[j] : 0;
        }
        adrift = new double[terms.length];
        pattern.multiply(at.jacobian, smallValues, adrift);
        adriftSizes = at.rowTerms(smallValues);
    }

    /**
     * How far each small variable can move before it changes an anchored constraint outright. Infinite for the others,
     * and where that is no less than the typical size.
     */
    public static double[] reaches(Linearization at, double[] typical) {
        Anchoring anchoring = new Anchoring(at, typical);
        int[] sources = anchoring.sources();
        if (sources.length > 0) {
            anchoring.spreadFrom(sources);
        }
        double[] reaches = anchoring.reaches;
        Arrays.setAll(reaches, j -> reaches[j] < typical[j] ? reaches[j] : Double.POSITIVE_INFINITY);
        return reaches;
    }

    /** The constraints in which small variables balance something that stays when they are zero. */
    private int[] sources() {
        int[] suspects = IntStream.range(0, terms.length)
                .filter(i -> carries(adriftSizes[i], i) && leavesRest(i, at.rows[i] - adrift[i]))
                .toArray();
        if (suspects.length == 0) {
            return suspects;
        }
        // To first order a square leaves a rest too, so the values decide.
        double[] x = at.x.clone();
        Arrays.setAll(x, j -> small[j] ? at.variableBounds.clamp(j, 0) : x[j]);
        double[] rows = new double[terms.length];
        at.problem.constraints(x, rows);
        return Arrays.stream(suspects).filter(i -> leavesRest(i, rows[i])).toArray();
    }

    private void spreadFrom(int[] sources) {
        int[][] byRow = entries(terms.length, pattern::row);
        int[][] byColumn = entries(small.length, pattern::column);
        for (int i : sources) {
            anchor(i, byRow[i]);
        }
        while (!pending.isEmpty()) {
            int[] column = byColumn[pending.remove()];
            for (int k : column) {
                int i = pattern.row(k);
                adrift[i] -= term(k);
                adriftSizes[i] -= Math.abs(term(k));
                // A vanishing flow times an anchored concentration still vanishes, and leaves no rest.
                boolean firm = !carries(adriftSizes[i], i) || leavesRest(i, at.rows[i] - adrift[i]);
                if (!anchoredRows[i] && carries(term(k), i) && firm) {
                    anchor(i, byRow[i]);
                }
            }
        }
    }

    private void anchor(int row, int[] entries) {
        anchoredRows[row] = true;
        double size = Math.max(terms[row], Math.abs(at.rows[row] - nearestBound(row)));
        for (int k : entries) {
            int j = pattern.column(k);
            double reach = size / Math.abs(at.jacobian[k]);
            if (small[j] && reach > 0) {
                reaches[j] = Math.min(reaches[j], reach);
                if (!anchored[j] && Math.abs(term(k)) > CARRYING * size) {
                    anchored[j] = true;
                    pending.add(j);
                }
            }
        }
    }

    private double term(int entry) {
        return at.jacobian[entry] * at.x[pattern.column(entry)];
    }

    private boolean carries(double term, int row) {
        return Math.abs(term) > CARRYING * terms[row];
    }

    private boolean leavesRest(int row, double value) {
        return carries(value - nearestBound(row), row);
    }

    private double nearestBound(int row) {
        double lower = at.rowBounds.lower(row);
        double upper = at.rowBounds.upper(row);
        return at.rows[row] - lower <= upper - at.rows[row] ? lower : upper;
    }

    /** The entries of the Jacobian, in groups. */
    private int[][] entries(int groups, IntUnaryOperator groupOf) {
        int[] counts = new int[groups];
        for (int k = 0; k < pattern.size(); k++) {
            counts[groupOf.applyAsInt(k)]++;
        }
        int[][] entries = new int[groups][];
        Arrays.setAll(entries, group -> new int[counts[group]]);
        for (int k = 0; k < pattern.size(); k++) {
            int group = groupOf.applyAsInt(k);
            entries[group][--counts[group]] = k;
        }
        return entries;
    }
}
