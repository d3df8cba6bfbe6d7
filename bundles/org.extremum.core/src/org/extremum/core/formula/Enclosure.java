package org.extremum.core.formula;

import java.util.Optional;
import org.extremum.core.Bounds;

/**
 * A problem's constraints as linear parts and interval remainders. It holds at every point that misses no limit by more
 * than a tolerance, whether or not the objective is defined there.
 */
public interface Enclosure {
    /**
     * A constraint's function as a sum of multiples of variables, plus a remainder.
     *
     * @param variables positions in x, each once
     * @param remainderSize the least that the magnitudes of the remainder's terms add up to
     */
    record Row(int[] variables, double[] slopes, Interval remainder, double remainderSize) {}

    /** Present if the intervals alone leave no point, and then nothing else here has a meaning. */
    Optional<Contradiction> contradiction();

    /** Bounds on the variables, narrowed by the constraints. */
    Bounds box();

    Row row(int constraint);

    /**
     * Whether a weighted sum of constraints is proved convex where it is defined.
     *
     * @param withinBounds whether the declared bounds may be relied on. Fixed variables always are.
     */
    boolean isConvex(int[] constraints, double[] weights, boolean withinBounds);

    /**
     * The constraints and declared bounds that some ends rest on. In each array a positive number asks for the lower
     * end, a negative one for the upper, and zero for neither.
     *
     * @param remainders one number for the remainder of each constraint
     * @param box one number for each variable
     */
    Contradiction reasons(double[] remainders, double[] box);
}
