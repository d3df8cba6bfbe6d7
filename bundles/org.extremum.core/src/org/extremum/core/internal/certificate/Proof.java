package org.extremum.core.internal.certificate;

/** Why no point anywhere is better than an optimum. */
enum Proof {
    /** Nothing shows that, so the claim is local. */
    NONE,
    LINEAR,
    /** The Lagrangian is convex. */
    CONVEX,
    /** The objective has the least value that its formula can take. */
    BOUND,
    /** No other point is feasible. */
    ONLY_POINT
}
