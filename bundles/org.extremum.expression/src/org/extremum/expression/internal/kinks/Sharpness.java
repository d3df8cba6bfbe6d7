package org.extremum.expression.internal.kinks;

/** How much of a kink shows in the expression that uses it. */
enum Sharpness {
    /** The slope or the value jumps. */
    SHARP,
    /** The curvature jumps, as in max(u, 0)^2 and u * abs(u). */
    GENTLE,
    /** The slope is continuous, and the curvature is either that or infinite, as in abs(u)^3 and abs(u)^1.5. */
    HIDDEN
}
