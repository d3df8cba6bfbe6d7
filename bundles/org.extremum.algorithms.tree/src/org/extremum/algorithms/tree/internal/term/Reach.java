package org.extremum.algorithms.tree.internal.term;

import org.extremum.core.formula.Interval;

/**
 * How far from a point an error in a slope is paid for. A slope that is wrong by rounding alone would cost an infinite
 * amount along a column without bounds, and too much along one whose bounds are remote, so there the box is cut off.
 */
public final class Reach {
    private static final double FAR = 1e6;

    private Reach() {}

    /** The largest size that a column with this value is taken to reach. */
    public static double of(Box box, int column, double value) {
        return FAR * Math.max(Math.abs(value), box.size(column));
    }

    /** The most that replacing {@code slopes} by {@code slope} can change a line through {@code value}. */
    public static double error(Box box, int column, double value, Interval slopes, double slope) {
        double distance = Math.max(box.upper(column) - value, value - box.lower(column));
        double doubt = Math.max(slopes.upper() - slope, slope - slopes.lower());
        // Twice as much, for the rounding in this estimate itself.
        return doubt == 0 ? 0 : 2 * doubt * Math.min(distance, of(box, column, value));
    }
}
