package org.extremum.algorithms.tree.internal.search;

import java.util.List;
import org.extremum.core.search.LocalSolve;

/** Who says whether a point is feasible, and hears how a search goes. Objectives are those to be minimised. */
interface Judge {
    /** The point's objective, or infinity if it is not feasible. */
    double offer(double[] variables);

    /** A local solve from a point whose discrete variables stay as they are. */
    LocalSolve solveFrom(double[] start, int iterations);

    /** @param enough whether the gap is closed, although the search may go on narrowing it */
    void advance(long nodes, long open, double bound, boolean enough);

    /** Names the variables whose bounds would help, in case the search is stopped. */
    default void wantsBounds(List<Integer> variables) {
        // Only the search for the model's own optimum tells of them.
    }

    /** Throws if the search is to stop. */
    void checkpoint();
}
