package org.extremum.core.internal.solve;

import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.internal.certificate.Judgement;
import org.extremum.core.internal.certificate.Reading;

/**
 * How a run ended, in the terms of the reduced problem.
 *
 * @param author the algorithm that made the proposal
 * @param appealed whether the certificate's seeds have been tried
 */
record Outcome(String author, Proposal proposal, Judgement judgement, boolean appealed) {
    Status status() {
        return judgement.status();
    }

    Reading reading() {
        return judgement.reading();
    }

    boolean isProved() {
        return judgement.diagnosis().scope() == Scope.GLOBAL;
    }

    boolean isProvedInfeasible() {
        return isProved() && status() == Status.INFEASIBLE;
    }

    boolean isSettled() {
        return appealed || judgement.seeds().isEmpty();
    }

    Outcome settled() {
        return new Outcome(author, proposal, judgement, true);
    }
}
