package org.extremum.core.internal.proof;

import org.extremum.core.Bounds;
import org.extremum.core.formula.Enclosure;
import org.extremum.core.formula.Interval;

/**
 * Limits on a sum of multiples of variables, which every feasible point obeys.
 *
 * @param variables positions in x, each once
 */
record Slab(int[] variables, double[] slopes, Interval limits) {
    static final Slab EVERYWHERE = new Slab(new int[0], new double[0], Interval.ALL);

    /**
     * The slab in which a row meets its limits, or misses them by {@code tolerance} times the least that its terms can
     * add up to in the box.
     */
    static Slab of(Enclosure.Row row, Interval limits, Bounds box, double tolerance) {
        double terms = row.remainderSize();
        for (int k = 0; k < row.variables().length; k++) {
            terms += Math.abs(row.slopes()[k] * box.clamp(row.variables()[k], 0));
        }
        Interval remainder = row.remainder();
        double below = tolerance * (terms + Math.abs(limits.lower()) + Math.abs(remainder.upper()));
        double above = tolerance * (terms + Math.abs(limits.upper()) + Math.abs(remainder.lower()));
        return new Slab(row.variables(), row.slopes(), limits.minus(remainder).plus(new Interval(-below, above)));
    }
}
