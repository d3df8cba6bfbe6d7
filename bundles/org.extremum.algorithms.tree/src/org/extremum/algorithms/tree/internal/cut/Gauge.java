package org.extremum.algorithms.tree.internal.cut;

import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Box;

/** The point that is to be cut off, the units in which distances from it are measured, and the work spent on it. */
final class Gauge {
    /** A value this near to a bound or a whole number counts as being there. */
    static final double NEAR = 1e-6;

    private final Box box;
    private final double[] point;
    private final double[] units;
    private long work;

    Gauge(Box box, double[] point) {
        this.box = box;
        this.point = point;
        units = new double[point.length];
    }

    /** After the box or the point has changed. */
    void refresh() {
        for (int j = 0; j < point.length; j++) {
            boolean whole = box.domains().isWhole(j);
            units[j] =
                    box.isThin(j) ? 0 : whole ? 1 : Math.min(box.width(j), Math.max(box.size(j), Math.abs(point[j])));
        }
        work += 3L * point.length;
    }

    Box box() {
        return box;
    }

    double[] point() {
        return point;
    }

    /** Zero for a fixed column. */
    double unit(int column) {
        return units[column];
    }

    boolean isFractionalBinary(int column) {
        return point[column] > NEAR && point[column] < 1 - NEAR && box.isBinary(column);
    }

    double activity(LinearRow row) {
        double sum = 0;
        for (int k = 0; k < row.columns().length; k++) {
            sum += row.values()[k] * point[row.columns()[k]];
        }
        work += row.columns().length;
        return sum;
    }

    double norm(LinearRow row) {
        double sum = 0;
        for (int k = 0; k < row.columns().length; k++) {
            double entry = row.values()[k] * units[row.columns()[k]];
            sum += entry * entry;
        }
        work += row.columns().length;
        return Math.sqrt(sum);
    }

    void spend(long amount) {
        work += amount;
    }

    long work() {
        return work;
    }
}
