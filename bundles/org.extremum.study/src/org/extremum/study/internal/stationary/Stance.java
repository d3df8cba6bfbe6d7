package org.extremum.study.internal.stationary;

import org.extremum.core.formula.Interval;

/** How a variable or a constraint stands to its limits, in one case of the search. */
enum Stance {
    /** The cases have yet to be told apart. */
    OPEN,
    /** Anywhere within them, with a multiplier of zero. */
    FREE,
    LOWER,
    UPPER,
    /** The two limits are one. */
    FIXED;

    boolean isActive() {
        return this == FIXED || isOneSided();
    }

    boolean isOneSided() {
        return this == LOWER || this == UPPER;
    }

    /** The values that are left of the limits. */
    Interval within(Interval limits) {
        return this == LOWER ? Interval.of(limits.lower()) : this == UPPER ? Interval.of(limits.upper()) : limits;
    }

    /** The multipliers λ that suit a minimum of f + λ c. */
    Interval multipliers() {
        return switch (this) {
            case LOWER -> Interval.NONPOSITIVE;
            case UPPER -> Interval.NONNEGATIVE;
            case FREE -> Interval.ZERO;
            default -> Interval.ALL;
        };
    }
}
