package org.extremum.algorithms.simplex.internal;

import org.extremum.core.Problem;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;

/** The algorithm {@code simplex}. */
public final class SimplexAlgorithm implements Algorithm {
    @Override
    public Proposal solve(Problem problem, SolveContext context) {
        return new VertexSearch(problem, context).run();
    }
}
