package org.extremum.algorithms.tree.internal.search;

/**
 * How a search ended.
 *
 * @param bound on the objective that is minimised; infinite if there is no feasible point
 * @param impasse where it is stuck, if it is
 */
record Conclusion(Kind kind, double bound, Impasse impasse) {
    enum Kind {
        CLOSED,
        LIMITED,
        /** Some part of the box can be neither excluded nor split. */
        STUCK,
        /** The model is linear, and without its integers either unbounded or infeasible. */
        UNBOUNDED_RELAXATION
    }
}
