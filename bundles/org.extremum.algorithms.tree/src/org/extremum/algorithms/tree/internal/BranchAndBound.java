package org.extremum.algorithms.tree.internal;

import java.util.List;
import org.extremum.algorithms.tree.internal.search.Quest;
import org.extremum.core.Option;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.search.SearchContext;

/** The algorithm {@code global}. */
public final class BranchAndBound implements Algorithm {
    private static final Option<Integer> MAX_NODES = Option.integer(
            "max_nodes", Integer.MAX_VALUE, 1, Integer.MAX_VALUE, "The nodes after which a search stops.");
    private static final Option<Integer> THREADS = Option.integer(
            "threads", 0, 0, 1024, "The threads of a search, or 0 for one on each processor. The answer is the same.");

    @Override
    public List<Option<?>> options() {
        return List.of(MAX_NODES, THREADS);
    }

    @Override
    public Proposal solve(Problem problem, SolveContext context) {
        if (!(context instanceof SearchContext search)) {
            return Proposal.stalled(problem.start(), problem.startMultipliers(), "it cannot run on a prepared problem");
        }
        Options options = context.options();
        int threads = options.get(THREADS) > 0
                ? options.get(THREADS)
                : Runtime.getRuntime().availableProcessors();
        return new Quest(search, problem.start(), options.get(MAX_NODES), threads).run();
    }
}
