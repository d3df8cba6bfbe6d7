package org.extremum.algorithms.tree.internal.relax;

import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.kit.simplex.Simplex;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Reach;
import org.extremum.core.formula.Outward;

/**
 * A lower bound on a linear function over rows and a box, from any multipliers at all, after Neumaier and Shcherbina.
 * It holds although the linear program was solved inexactly, and although each coefficient is off by a few roundings.
 */
final class SafeBound {
    private static final double ROUNDING = Math.ulp(1.0);
    private static final int SPARE_ROUNDINGS = 8;

    /** A reduced cost that is this share of its terms is one that the simplex method takes for zero. */
    private static final double NOISE = 1e-9;

    /** So is a multiplier that is this share of the largest. */
    private static final double DUST = 1e-13;

    private final Box box;
    private final double[] point;
    private final double[] scales;
    private final double[] reduced;
    private final double[] sizes;
    private final int[] counts;
    private double[] multipliers = new double[0];
    private double[] weights = multipliers;
    private long work;

    SafeBound(Box box, double[] point, double[] scales) {
        this.box = box;
        this.point = point;
        this.scales = scales;
        reduced = new double[point.length];
        sizes = new double[point.length];
        counts = new int[point.length];
    }

    long work() {
        return work;
    }

    /** The bound from the multipliers that the program has now. With no costs, one above zero proves it infeasible. */
    double of(Simplex program, double[] costs) {
        readMultipliers(program);
        for (int j = 0; j < reduced.length; j++) {
            reduced[j] = costs[j];
            sizes[j] = Math.abs(costs[j]);
            counts[j] = SPARE_ROUNDINGS;
        }
        double total = 0;
        double doubt = 0;
        for (int i = 0; i < program.rowCount(); i++) {
            double multiplier = multipliers[i];
            if (multiplier != 0) {
                LinearRow row = program.row(i);
                double term = multiplier * (multiplier > 0 ? row.lower() : row.upper());
                total += term;
                doubt += ROUNDING * (Math.abs(total) + SPARE_ROUNDINGS * Math.abs(term));
                subtract(multiplier, row);
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            if (sizes[j] != 0) {
                double term = least(j);
                total += term;
                doubt += ROUNDING * (Math.abs(total) + Math.abs(term));
            }
        }
        work += 3L * reduced.length + program.rowCount();
        double bound = total - doubt;
        return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
    }

    private void readMultipliers(Simplex program) {
        int count = program.rowCount();
        if (multipliers.length < count) {
            multipliers = new double[2 * count];
            weights = new double[2 * count];
        }
        program.multipliers(multipliers);
        double heaviest = 0;
        for (int i = 0; i < count; i++) {
            double multiplier = multipliers[i];
            weights[i] = 0;
            if (multiplier != 0) {
                LinearRow row = program.row(i);
                if (Double.isFinite(multiplier * (multiplier > 0 ? row.lower() : row.upper()))) {
                    weights[i] = Math.abs(multiplier) * largestEntry(row);
                    heaviest = Math.max(heaviest, weights[i]);
                }
            }
        }
        for (int i = 0; i < count; i++) {
            multipliers[i] = weights[i] > DUST * heaviest ? multipliers[i] : 0;
        }
    }

    private double largestEntry(LinearRow row) {
        double largest = 0;
        for (int k = 0; k < row.columns().length; k++) {
            double entry = Math.abs(row.values()[k]) * scales[row.columns()[k]];
            largest = entry > largest ? entry : largest;
        }
        return largest;
    }

    private void subtract(double multiplier, LinearRow row) {
        int[] columns = row.columns();
        double[] values = row.values();
        for (int k = 0; k < columns.length; k++) {
            double term = multiplier * values[k];
            reduced[columns[k]] -= term;
            sizes[columns[k]] += Math.abs(term);
            counts[columns[k]]++;
        }
        work += 2L * columns.length;
    }

    /** The least that a column can contribute. */
    private double least(int column) {
        double cost = reduced[column];
        double error = error(column);
        double lower = box.lower(column);
        double upper = box.upper(column);
        if (Math.abs(cost) <= NOISE * sizes[column]) {
            double reach = Reach.of(box, column, point[column]);
            lower = Math.max(lower, -reach);
            upper = Math.min(upper, reach);
        }
        double atLower = cost * lower - error * Math.abs(lower);
        double atUpper = cost * upper - error * Math.abs(upper);
        return cost > error ? atLower : cost < -error ? atUpper : Math.min(atLower, atUpper);
    }

    private double error(int column) {
        return ROUNDING * counts[column] * sizes[column];
    }

    /** How much rides on all the columns in the latest bound. */
    double size() {
        double size = 0;
        for (int j = 0; j < sizes.length; j++) {
            size += sizes[j] * Math.max(Math.abs(point[j]), Math.min(box.width(j), box.size(j)));
        }
        return size;
    }

    /** How much rides on a column in the latest bound, for each unit of it. */
    double price(int column) {
        return sizes[column];
    }

    /** Narrows the box to where the latest bound rises by no more than {@code room}. */
    void narrow(double room) {
        for (int j = 0; j < reduced.length; j++) {
            double rate = Math.abs(reduced[j]) - error(j);
            if (rate > NOISE * sizes[j] && rate * box.width(j) > room) {
                double reach = Math.nextUp(room / rate);
                if (reduced[j] > 0) {
                    box.narrow(j, Double.NaN, Outward.addUp(box.lower(j), reach));
                } else {
                    box.narrow(j, Outward.addDown(box.upper(j), -reach), Double.NaN);
                }
            }
        }
    }
}
