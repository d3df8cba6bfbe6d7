package org.extremum.core.internal.kinks;

import java.util.Optional;
import org.extremum.core.Diagnosis;
import org.extremum.core.Problem;
import org.extremum.core.Progress;
import org.extremum.core.Result;
import org.extremum.core.algorithm.SolveContext.Start;

/** Solves and checks problems as if they were smooth, all within the limits of one solve. */
public interface SmoothSolver {
    /** Stands between one smooth solve and the user's listeners. */
    interface Watcher {
        /** An iteration as the listeners are to see it. */
        Progress translate(Progress progress);

        /** Whether the solve should end after the latest iteration, as if at a limit. */
        boolean hasSeenEnough();

        /** Whether the solve's notes are of no interest to the user. */
        boolean isQuiet();
    }

    /**
     * The result's evaluations are those of this call alone.
     *
     * @param start its multipliers belong to the objective as written
     */
    Result solve(Problem smooth, Start start, Watcher watcher);

    /** Present once the time is up, or the caller has cancelled. */
    Optional<Diagnosis> reasonToStop();

    void note(String sentence);

    /** The tolerance of the check. */
    double tolerance();

    /** Whether the algorithm seeks a minimum, within bounds and inequalities. */
    boolean takesSideConstraints();
}
