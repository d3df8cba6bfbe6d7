package org.extremum.algorithms.auto.internal;

import java.util.List;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Integrality;
import org.extremum.core.Option;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.algorithm.SolveContext.Start;

/** The algorithm {@code auto}. It knows other algorithms only by the abilities that they declare. */
public final class Automatic implements Algorithm {
    static final Option<Integer> RESTARTS = Option.integer(
            "restarts", 6, 0, 1000, "New starting points to try when every algorithm has failed from the given one.");

    @Override
    public List<Option<?>> options() {
        return List.of(RESTARTS);
    }

    @Override
    public Proposal solve(Problem problem, SolveContext context) {
        return problem.part(Integrality.class).isPresent()
                ? search(problem, context)
                : new Campaign(problem, context).run();
    }

    /** A search ends only with an answer or at a limit, so there is nothing to fall back from. */
    private static Proposal search(Problem problem, SolveContext context) {
        Start start = new Start(problem.start(), problem.startMultipliers(), context.isWarmStart());
        List<AlgorithmDescriptor> able = new PassedOptions(context.options()).favour(context.candidates());
        if (able.isEmpty()) {
            return Proposal.stalled(start.x(), start.multipliers(), "no installed algorithm takes integer variables");
        }
        context.note("Chose " + able.get(0).id() + " for a problem with integer variables.");
        return context.delegate(able.get(0), start, context.options());
    }
}
