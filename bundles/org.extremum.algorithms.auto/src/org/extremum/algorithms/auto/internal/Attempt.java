package org.extremum.algorithms.auto.internal;

import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Verdict;

/** One algorithm's proposal, and what the certificate made of it. */
record Attempt(String algorithm, Proposal proposal, Verdict verdict) {
    /** Whether this is the more useful of two answers, neither of them optimal. */
    boolean isBetterThan(Attempt other, double tolerance) {
        if (rank(tolerance) != other.rank(tolerance)) {
            return rank(tolerance) < other.rank(tolerance);
        }
        return isFeasible(tolerance)
                ? verdict.objective() < other.verdict.objective()
                : verdict.residuals().violation() < other.verdict.residuals().violation();
    }

    /** Whether no other attempt is needed. A conflict that is only local needs others. */
    boolean isConclusive() {
        return verdict.status() == Status.OPTIMAL
                || verdict.status() == Status.UNBOUNDED
                || verdict.scope() == Scope.GLOBAL;
    }

    boolean isFeasible(double tolerance) {
        return verdict.residuals().violation() <= tolerance && Double.isFinite(verdict.objective());
    }

    /** A feasible point refutes any claim of infeasibility, and such a claim says more than a failure. */
    private int rank(double tolerance) {
        if (verdict.status() == Status.STATIONARY) {
            return 0;
        }
        if (isFeasible(tolerance)) {
            return 1;
        }
        if (verdict.status() == Status.INFEASIBLE) {
            return 2;
        }
        return Double.isFinite(verdict.residuals().violation()) ? 3 : 4;
    }

    /** What went wrong, to open a note. */
    String shortcoming() {
        return algorithm
                + switch (verdict.status()) {
                    case INFEASIBLE -> " ended where the violation is locally least";
                    case STATIONARY -> " ended at a saddle point";
                    default ->
                        proposal.stop() == Proposal.Stop.STALLED
                                ? " stopped because " + proposal.reason()
                                : " ended at a point that did not pass the check";
                };
    }
}
