package org.extremum.core.internal.prepare;

import java.util.function.UnaryOperator;
import org.extremum.core.Derivatives;
import org.extremum.core.Evaluations;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.toolkit.SummedProblem;

/**
 * One way to the user's problem, with its own memory and its own counts. The algorithm has one and the certificate
 * another, so the certificate sees nothing that has passed through an algorithm's hands.
 */
public final class Channel {
    private final Problem original;
    private final Derivatives allowed;
    private final Meter meter;
    private final ValueLog log;
    private final NoisySteps steps;
    private final CountedProblem counted;
    private final Problem problem;

    private Channel(
            Problem original, Derivatives allowed, Meter meter, ValueLog log, NoisySteps steps, boolean accurate) {
        this.original = original;
        this.allowed = allowed;
        this.meter = meter;
        this.log = log;
        this.steps = steps;
        counted = new CountedProblem(SummedProblem.of(original), meter, log);
        Problem standard = allowed == Derivatives.NONE
                ? new StandardProblem(new DifferencedProblem(counted, steps, accurate), Derivatives.FIRST)
                : new StandardProblem(counted, allowed);
        problem = new CachedProblem(standard, meter);
    }

    public static Channel forAlgorithm(Problem original, Derivatives allowed, Meter meter, ValueLog log) {
        return new Channel(original, allowed, meter, log, new NoisySteps(original), false);
    }

    /** Any differences are taken at other points than the algorithm's, so that their errors are not confirmed. */
    public Channel forCertificate() {
        return new Channel(original, allowed, meter, log, steps, true);
    }

    /** The problem as one to minimise, with first derivatives at least, and neither scaled nor reduced. */
    public Problem problem() {
        return problem;
    }

    /** Its values at many points. */
    public Sampler sampler() {
        Subset all = new Subset(new boolean[original.constraintCount()]);
        return new Sampler(counted, original.sense() == Sense.MAXIMIZE ? -1 : 1, UnaryOperator.identity(), all);
    }

    /** Where to tell the differences of noise. */
    public NoisySteps steps() {
        return steps;
    }

    public Evaluations counts() {
        return counted.counts();
    }
}
