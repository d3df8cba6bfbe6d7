package org.extremum.algorithms.sqp.internal.qp;

/** Where a constraint's value stands in relation to its bounds. */
public enum Standing {
    BELOW(-1, false),
    AT_LOWER(-1, true),
    /** Satisfied and not in the working set, though perhaps on a bound. */
    INSIDE(0, false),
    AT_UPPER(1, true),
    ABOVE(1, false);

    /** The sign of the constraint's multiplier. */
    final int side;

    final boolean working;
    final boolean violated;

    Standing(int side, boolean working) {
        this.side = side;
        this.working = working;
        this.violated = side != 0 && !working;
    }

    /** Whether the constraint is held on a bound. */
    public boolean isWorking() {
        return working;
    }
}
