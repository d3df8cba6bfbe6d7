package org.extremum.cli.internal.protocol;

import org.extremum.ampl.nl.SolFile;
import org.extremum.core.Result;
import org.extremum.core.Status;

/**
 * How a call ended, and how Ipopt would put that. Clients search for its phrases.
 *
 * @param onlyAcceptable whether the point is optimal, but less accurately than the caller desired
 */
record Answer(Result result, boolean onlyAcceptable) {
    private static final int ACCEPTABLE = 1;
    private static final int OUT_OF_TIME = 401;

    Answer(Result result) {
        this(result, false);
    }

    /** The code for the .sol file, with the finer distinctions that Ipopt makes. */
    int ipoptCode() {
        return onlyAcceptable ? ACCEPTABLE : isOutOfTime() ? OUT_OF_TIME : SolFile.code(result.status());
    }

    String ipoptPhrase() {
        return switch (result.status()) {
            case OPTIMAL -> onlyAcceptable ? "Solved To Acceptable Level." : "Optimal Solution Found.";
            case INFEASIBLE -> "Converged to a point of local infeasibility. Problem may be infeasible.";
            case UNBOUNDED -> "Iterates diverging; problem might be unbounded.";
            case LIMIT -> isOutOfTime() ? "Maximum CPU Time Exceeded." : "Maximum Number of Iterations Exceeded.";
            case CANCELLED -> "User requested stop.";
            case ERROR -> "The problem was not solved.";
            case FAILED -> "No solution was found.";
            case STATIONARY -> "The point is stationary, but not optimal.";
        };
    }

    private boolean isOutOfTime() {
        return result.status() == Status.LIMIT && result.message().contains("time limit");
    }
}
