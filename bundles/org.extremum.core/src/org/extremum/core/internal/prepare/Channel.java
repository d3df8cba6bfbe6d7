package org.extremum.core.internal.prepare;

import org.extremum.core.Derivatives;
import org.extremum.core.Evaluations;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.SummedProblem;

/**
 * One way to the user's problem, with its own memory and its own counts. The algorithm has one and the certificate
 * another, so the certificate sees nothing that has passed through an algorithm's hands.
 */
public final class Channel {
    private final CountedProblem counted;
    private final Problem problem;

    private Channel(Problem original, Derivatives allowed, Runnable checkpoint, boolean accurate) {
        counted = new CountedProblem(SummedProblem.of(original), checkpoint);
        Problem standard = new StandardProblem(counted, allowed);
        problem = new CachedProblem(
                allowed == Derivatives.NONE ? new DifferencedProblem(standard, accurate) : standard, checkpoint);
    }

    public static Channel forAlgorithm(Problem original, Derivatives allowed, Runnable checkpoint) {
        return new Channel(original, allowed, checkpoint, false);
    }

    /** Any differences are taken at other points than the algorithm's, so that their errors are not confirmed. */
    public static Channel forCertificate(Problem original, Derivatives allowed, Runnable checkpoint) {
        return new Channel(original, allowed, checkpoint, true);
    }

    /** The problem as one to minimise, with first derivatives at least, and neither scaled nor reduced. */
    public Problem problem() {
        return problem;
    }

    public Evaluations counts() {
        return counted.counts();
    }
}
