package org.extremum.study;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.extremum.core.Bounds;

/**
 * A box in which the stationary points could not be counted. There may be any number of them, or none.
 *
 * @param reasons one or more, each true of some part of the box
 */
public record UndecidedRegion(Bounds box, Set<Reason> reasons) {
    /** What stood in the way. */
    public enum Reason {
        /** The first-order conditions are singular or nearly so, as at a flat point or along a curve of solutions. */
        SINGULAR,
        /** The gradients of the active constraints are dependent or nearly so, and multipliers need not exist. */
        DEPENDENT,
        /** A function has a kink or a jump, or its domain ends. */
        KINK,
        /** The search ran out of boxes or of time. */
        LIMIT,
        CANCELLED
    }

    public UndecidedRegion {
        reasons = Collections.unmodifiableSet(EnumSet.copyOf(reasons));
    }
}
