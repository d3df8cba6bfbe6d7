package org.extremum.algorithms.sqp.internal;

import java.util.List;
import org.extremum.core.Option;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;

/** The algorithm {@code sqp} and its options. */
public final class SqpAlgorithm implements Algorithm {
    /** How curvature is estimated without second derivatives. */
    enum Estimate {
        SR1,
        BFGS
    }

    /** Not a power of two: sides are proportional to the variables, and a step of one would land them on zero. */
    static final Option<Double> INITIAL_RADIUS = Option.real(
            "initial_radius", 0.7, 1e-4, 1e10, "The first trust region, as a share of the size of each variable.");

    static final Option<Integer> CORRECTIONS = Option.integer(
            "corrections",
            6,
            0,
            100,
            "The most second-order corrections of a trial point. Each costs function values.");

    static final Option<Integer> REFINEMENTS = Option.integer(
            "refinements", 6, 0, 100, "The most trial points spent on finding the best length of an acceptable step.");

    static final Option<Estimate> QUASI_NEWTON = Option.choice(
            "quasi_newton",
            Estimate.SR1,
            "Without second derivatives: an SR1 estimate for each function, or one damped BFGS estimate for all.");

    /** Wide enough that the first steps are Newton's own, which take another path than short ones. */
    private static final double WIDE_RADIUS = 30;

    /** The factors are dense, so memory grows with the square of this number and time with its cube. */
    private static final int MOST_VARIABLES = 2000;

    @Override
    public List<Option<?>> options() {
        return List.of(INITIAL_RADIUS, CORRECTIONS, REFINEMENTS, QUASI_NEWTON);
    }

    @Override
    public List<Options> alternatives() {
        return List.of(Options.DEFAULTS.with(INITIAL_RADIUS, WIDE_RADIUS));
    }

    @Override
    public Proposal solve(Problem problem, SolveContext context) {
        if (problem.variableCount() > MOST_VARIABLES) {
            return Proposal.stalled(
                    problem.start(),
                    problem.startMultipliers(),
                    "its dense factors take at most " + MOST_VARIABLES + " variables, not " + problem.variableCount()
                            + " (use 'interior')");
        }
        return new Minimiser(problem, context).run();
    }
}
