package org.extremum.core;

import java.util.Locale;

/** The outcome of a solve. The core sets it from its own check of the problem, never on an algorithm's word. */
public enum Status {
    /** Feasible, the first-order conditions hold, and no improving curvature was found. See {@link Result#scope()}. */
    OPTIMAL,
    /** The first-order conditions hold, but at a saddle or the wrong kind of extremum. */
    STATIONARY,
    /** No point is feasible or, if the scope is local, the violation is locally least and not zero. */
    INFEASIBLE,
    /** The objective improves without limit. */
    UNBOUNDED,
    /** The iterations or the time ran out. The point is the best so far. */
    LIMIT,
    /** The caller stopped the solve. The point is the best so far. */
    CANCELLED,
    /** A numerical or evaluation failure. */
    FAILED,
    /** The model could not be read, or the algorithm cannot take it. There is no point. */
    ERROR;

    /** The name as reports spell it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
