package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;

/**
 * Defines one column as a simple function of earlier ones. Immutable.
 *
 * <p>A <em>side</em> is +1 for estimates from below, which stop the result from being too small, and -1 for those from
 * above.
 */
public interface Term {
    int result();

    /** Shared, and never changed. */
    int[] operands();

    /** NaN or infinite where it is undefined. */
    double value(double[] point);

    /** Holds the value wherever the operands lie in their ranges, which are given by column. */
    Interval image(IntFunction<Interval> ranges);

    /** The same for the derivative by the operand at a position. Every number if the value may jump. */
    default Interval slope(int position, IntFunction<Interval> ranges) {
        return Interval.ALL;
    }

    /** Narrows the result by the operands, and the operands by the result. */
    default void narrow(Box box) {
        box.narrow(result(), image(box::get));
    }

    /** Offers rows that hold throughout the box, and are as tight as may be at the point. */
    default void estimate(Box box, double[] point, int side, CutList cuts) {
        // The range of the result is all that is known.
    }

    /** Whether estimates from that side close in on the value without any branching. */
    default boolean isConvex(Box box, int side) {
        return false;
    }

    /** Whether every point of the box gives a value. */
    default boolean isTotal(Box box) {
        return true;
    }

    /** Where the value jumps or ends within an operand's range, which is the place to split it. NaN if nowhere. */
    default double edge(Box box, int position) {
        return Double.NaN;
    }
}
