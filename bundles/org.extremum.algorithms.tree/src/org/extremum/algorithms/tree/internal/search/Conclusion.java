package org.extremum.algorithms.tree.internal.search;

import java.util.List;

/**
 * How a search ended.
 *
 * @param bound on the objective that is minimised; infinite if there is no feasible point
 * @param unbounded the variables for lack of whose bounds it is stuck
 */
record Conclusion(Kind kind, double bound, List<Integer> unbounded) {
    enum Kind {
        CLOSED,
        LIMITED,
        /** Some part of the box can be neither excluded nor split. */
        STUCK,
        /** The model is linear, and without its integers either unbounded or infeasible. */
        UNBOUNDED_RELAXATION
    }
}
