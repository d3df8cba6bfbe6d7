package org.extremum.core.internal.prepare;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.extremum.core.toolkit.Points;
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

    /** A reach above this share of the typical size tells nothing new. */
    private static final double TELLING = 0.1;

    /** How many constraints in a row may hand a reach on between variables that are zero. */
    private static final int MOST_HANDOVERS = 8;

    private final Linearization at;
    private final double[] typical;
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
        this.typical = typical;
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
     * and where that is near the typical size.
     */
    public static double[] reaches(Linearization at, double[] typical) {
        Anchoring anchoring = new Anchoring(at, typical);
        anchoring.anchorAtBounds();
        int[] sources = anchoring.sources();
        if (sources.length > 0 || !anchoring.pending.isEmpty()) {
            anchoring.spreadFrom(sources);
            anchoring.handOn();
        }
        return anchoring.reaches;
    }

    /** A bound that keeps a variable from zero is a feed too. */
    private void anchorAtBounds() {
        for (int j = 0; j < small.length; j++) {
            if (small[j] && Math.abs(at.variableBounds.clamp(j, 0)) > CARRYING * Math.abs(at.x[j])) {
                anchored[j] = true;
                pending.add(j);
            }
        }
    }

    /** The constraints in which small variables balance something that stays when they are zero. */
    private int[] sources() {
        int[] suspects = IntStream.range(0, terms.length)
                .filter(i -> adriftSizes[i] >= CARRYING * terms[i] && leavesRest(i, at.rows[i] - adrift[i]))
                .toArray();
        if (Arrays.stream(suspects).allMatch(i -> terms[i] == 0 || at.problem.isLinear(i))) {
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
        double size = Math.max(terms[row], distance(row));
        for (int k : entries) {
            int j = pattern.column(k);
            double reach = size / Math.abs(at.jacobian[k]);
            if (small[j]) {
                limit(j, reach);
                if (!anchored[j] && Math.abs(term(k)) > CARRYING * size) {
                    anchored[j] = true;
                    pending.add(j);
                }
            }
        }
    }

    /**
     * A variable that is zero has no term to show. But if it is the last of a constraint that is without a reach, it
     * moves no further than the others allow. Slopes are taken a little aside, since a product of zeros has none.
     */
    private void handOn() {
        boolean anyLeft = IntStream.range(0, small.length).anyMatch(j -> small[j] && Double.isInfinite(reaches[j]));
        if (!anyLeft || Arrays.stream(reaches).allMatch(Double::isInfinite)) {
            return;
        }
        double[] sizes = Points.sizes(at.x, j -> Math.min(reaches[j], typical[j]));
        double[] slopes = new double[pattern.size()];
        at.problem.jacobian(Points.shift(at.x, sizes, j -> small[j] ? TELLING : 0, at.variableBounds), slopes);
        Arrays.setAll(slopes, k -> Math.abs(slopes[k]));
        boolean any = true;
        for (int round = 0; any && round < MOST_HANDOVERS; round++) {
            any = handOnOnce(slopes);
        }
    }

    private boolean handOnOnce(double[] slopes) {
        double[] known = new double[reaches.length];
        Arrays.setAll(known, j -> Double.isFinite(reaches[j]) ? reaches[j] : 0);
        double[] allowed = new double[terms.length];
        pattern.multiply(slopes, known, allowed);
        boolean[] open = new boolean[slopes.length];
        int[] openCounts = new int[terms.length];
        for (int k = 0; k < slopes.length; k++) {
            int j = pattern.column(k);
            double span = slopes[k] * Math.max(typical[j], Math.abs(at.x[j]));
            open[k] = known[j] == 0 && TELLING * span > allowed[pattern.row(k)];
            openCounts[pattern.row(k)] += open[k] ? 1 : 0;
        }
        boolean any = false;
        for (int k = 0; k < slopes.length; k++) {
            int i = pattern.row(k);
            if (open[k] && openCounts[i] == 1 && allowed[i] > 0 && small[pattern.column(k)]) {
                any |= limit(pattern.column(k), (allowed[i] + distance(i)) / slopes[k]);
            }
        }
        return any;
    }

    private boolean limit(int variable, double reach) {
        boolean telling = reach > 0 && reach < Math.min(reaches[variable], TELLING * typical[variable]);
        reaches[variable] = telling ? reach : reaches[variable];
        return telling;
    }

    private double distance(int row) {
        return Math.abs(at.rows[row] - nearestBound(row));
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
