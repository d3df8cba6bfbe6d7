package org.extremum.report;

import org.extremum.core.Status;

/** How a piece of a report should strike the reader. Words always say the same, for those without colour. */
public enum Tone {
    PLAIN,
    QUIET,
    GOOD,
    DOUBTFUL,
    BAD;

    public static Tone of(Status status) {
        return switch (status) {
            case OPTIMAL -> GOOD;
            case STATIONARY, LIMIT, CANCELLED -> DOUBTFUL;
            case INFEASIBLE, UNBOUNDED, FAILED, ERROR -> BAD;
        };
    }
}
