package org.extremum.study.job;

import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.core.toolkit.Searches;

/** When one solve may start another, for sweeps and sliders alike. */
public final class WarmStarts {
    private WarmStarts() {}

    /** Whether a result is fit to start from. */
    public static boolean isSolved(Result result) {
        return result.isOptimal() || result.status() == Status.STATIONARY;
    }

    /** Whether the result of a warm start stands. Otherwise the model's own start is to be tried too. */
    public static boolean settles(Result result, Result start) {
        // A search that has a bound or a proof would come to the same from any start.
        boolean searched = Searches.gaveBound(result)
                || (result.scope() == Scope.GLOBAL
                        && start.lastPoint().variables().hasDiscrete());
        return result.isOptimal() || searched || result.status() == start.status();
    }
}
