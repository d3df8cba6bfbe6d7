package org.extremum.algorithms.tree.internal.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.relax.Incidence;

/** Adds up a few tight rows so that continuous columns far from their bounds cancel, and has each sum rounded. */
final class Aggregation {
    private static final int MOST_ROWS = 5;
    private static final int LONGEST_ROW = 500;
    private static final double LOOSE = 0.1;
    private static final double GREATEST_RATIO = 1e4;

    private final Gauge gauge;
    private final VariableBounds bounds;
    private final MixedRounding rounding;
    private final Combination sum;
    private final List<LinearRow> rows = new ArrayList<>();

    /** From each row's nearer limit: negative if that is the lower one. */
    private final double[] slacks;

    private final double[] norms;
    private final Incidence incidence;
    private final int[] path = new int[MOST_ROWS];
    private final double[] multipliers = new double[MOST_ROWS];
    private final SplittableRandom random;
    private int length;

    Aggregation(Gauge gauge, VariableBounds bounds, MixedRounding rounding, List<LinearRow> all, long seed) {
        this.gauge = gauge;
        this.bounds = bounds;
        this.rounding = rounding;
        random = new SplittableRandom(seed);
        sum = new Combination(gauge);
        slacks = new double[all.size()];
        norms = new double[all.size()];
        for (LinearRow row : all) {
            double activity = gauge.activity(row);
            double norm = gauge.norm(row);
            double above = Math.abs(row.upper() - activity) / norm;
            double below = Math.abs(activity - row.lower()) / norm;
            if (Math.min(above, below) < LOOSE && row.columns().length <= LONGEST_ROW) {
                slacks[rows.size()] = above <= below ? above : -below;
                norms[rows.size()] = norm;
                rows.add(row);
            }
        }
        incidence = Incidence.of(rows, gauge.point().length);
    }

    void run(long allowance) {
        long end = gauge.work() + allowance;
        int first = random.nextInt(rows.size() + 1);
        for (int k = 0; k < rows.size() && gauge.work() < end; k++) {
            int i = (first + k) % rows.size();
            double sign = Math.copySign(1, slacks[i]);
            follow(i, sign);
            if (rows.get(i).lower() == rows.get(i).upper()) {
                follow(i, -sign);
            }
        }
    }

    private void follow(int first, double sign) {
        sum.clear();
        length = 0;
        append(first, sign);
        boolean done = round();
        while (!done && length < MOST_ROWS && extend()) {
            done = round();
        }
    }

    private void append(int row, double multiplier) {
        path[length] = row;
        multipliers[length++] = multiplier;
        sum.add(multiplier, rows.get(row));
    }

    private boolean round() {
        rounding.begin();
        for (int k = 0; k < length; k++) {
            rounding.add(multipliers[k], rows.get(path[k]));
        }
        return rounding.round(true, LONGEST_ROW);
    }

    /** Cancels the column whose distance from its bounds weighs most. False if there is none. */
    private boolean extend() {
        double heaviest = 0;
        int entry = -1;
        int column = -1;
        for (int k = 0; k < sum.count(); k++) {
            int j = sum.column(k);
            double distance = Math.min(bounds.distance(j, -1), bounds.distance(j, 1));
            double weight = Math.abs(sum.value(j)) * distance;
            boolean inside = distance > Gauge.NEAR * gauge.unit(j) && !sum.hasCancelled(j);
            int found = inside && weight > heaviest && !gauge.box().domains().isDecision(j) ? partner(j) : -1;
            if (found >= 0) {
                heaviest = weight;
                entry = found;
                column = j;
            }
        }
        if (entry >= 0) {
            append(incidence.rows()[entry], multiplier(column, entry));
        }
        return entry >= 0;
    }

    private double multiplier(int column, int entry) {
        return -sum.value(column)
                / rows.get(incidence.rows()[entry]).values()[incidence.positions()[entry]];
    }

    /** The column's entry in the tightest row that is not yet used, or -1. Chance decides between equals. */
    private int partner(int column) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int entry = incidence.start(column); entry < incidence.start(column + 1); entry++) {
            int i = incidence.rows()[entry];
            double ratio = Math.abs(multiplier(column, entry)) * norms[i] / norms[path[0]];
            double cost = Math.abs(slacks[i])
                    + Gauge.NEAR * random.nextDouble() * rows.get(i).columns().length;
            if (cost < least && ratio < GREATEST_RATIO && ratio > 1 / GREATEST_RATIO && !isUsed(i)) {
                least = cost;
                best = entry;
            }
            gauge.spend(8);
        }
        return best;
    }

    private boolean isUsed(int row) {
        for (int k = 0; k < length; k++) {
            if (path[k] == row) {
                return true;
            }
        }
        return false;
    }
}
