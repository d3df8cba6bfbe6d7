package org.extremum.algorithms.squares.internal;

import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.toolkit.SumOfSquares;

/** The algorithm {@code least-squares}. */
public final class LevenbergMarquardt implements Algorithm {
    @Override
    public Proposal solve(Problem problem, SolveContext context) {
        Optional<SumOfSquares> squares = problem.part(SumOfSquares.class);
        return squares.isPresent()
                ? new SquaresDescent(problem, squares.get(), context).run()
                : Proposal.stalled(problem.start(), new double[0], "the objective shows no residuals");
    }
}
