package org.extremum.core.search;

import java.util.List;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.SolveContext;

/**
 * The context of an algorithm that takes integers or searches globally. Its problem is neither scaled nor reduced. The
 * core keeps the best feasible point that it is shown, and answers with that. Objectives and bounds are those of the
 * problem as one to minimise. For the thread that called the algorithm.
 */
public interface SearchContext extends SolveContext {
    /** The problem as it is written, with all its parts. */
    Problem model();

    /** Whether the search is only to give a second opinion, and so should give up soon. */
    boolean isBrief();

    /** The point's objective, or infinity unless it is feasible with every discrete variable exactly as it must be. */
    double offer(double[] x);

    /** Solves for the continuous variables, with each of the others at its nearest allowed value. */
    LocalSolve solveWithIntegersFixed(double[] start, int iterations);

    /** Solves for all variables as continuous ones, in a box within the declared one. */
    LocalSolve solveWithin(Bounds box, double[] start, int iterations);

    /**
     * Tells of the search so far. The core takes the bound on the algorithm's word, and names it as the source.
     *
     * @param bound no feasible point has a lower objective; infinite if there is no such point
     * @param enough whether the gap is closed, so that a limit which is reached from now on spoils nothing
     */
    void advance(long nodes, long open, double bound, boolean enough);

    /** Names the variables that need bounds, or the constraints that do not hold together. */
    void blame(List<Integer> variables, List<Integer> constraints);
}
