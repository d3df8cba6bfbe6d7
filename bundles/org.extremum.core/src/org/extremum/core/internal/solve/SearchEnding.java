package org.extremum.core.internal.solve;

import org.extremum.core.Status;
import org.extremum.core.algorithm.Proposal;

/**
 * Why a search stopped.
 *
 * @param status what the result says if nothing is proved
 * @param complete whether the algorithm believes that it has seen everything
 * @param interrupted whether a limit or the caller stopped it
 * @param reason a phrase in lower case
 */
record SearchEnding(Status status, boolean complete, boolean interrupted, String reason) {
    static SearchEnding of(Proposal proposal) {
        return new SearchEnding(Status.LIMIT, proposal.stop() == Proposal.Stop.CONVERGED, false, proposal.reason());
    }

    static SearchEnding of(StopException stop, boolean complete) {
        return new SearchEnding(stop.diagnosis().status(), complete, true, String.valueOf(stop.getMessage()));
    }
}
