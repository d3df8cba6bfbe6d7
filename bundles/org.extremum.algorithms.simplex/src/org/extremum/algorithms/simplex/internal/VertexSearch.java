package org.extremum.algorithms.simplex.internal;

import java.util.Arrays;
import java.util.Map;
import org.extremum.algorithms.kit.simplex.Simplex;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** One run of the simplex method: its start, its reports, and its ending as a proposal. */
final class VertexSearch {
    /** A report costs as much as many pivots, so it is made after one for each so many variables and constraints. */
    private static final int SIZE_PER_PIVOT = 50;

    /** How far a ray is followed, relative to the point that it leaves. */
    private static final double RAY_LENGTH = 1e21;

    private final Problem problem;
    private final SolveContext context;
    private final LinearProgram program;
    private final Simplex simplex;
    private int reportedPivots;

    VertexSearch(Problem problem, SolveContext context) {
        this.problem = problem;
        this.context = context;
        program = LinearProgram.of(problem);
        simplex = new Simplex(Simplex.columnScales(program.rows(), problem.variableCount()), this::checkpoint);
    }

    Proposal run() {
        report(problem.start(), problem.startMultipliers(), Double.NaN);
        GuessedBasis guess =
                context.isWarmStart() ? new GuessedBasis(program, problem.start(), problem.startMultipliers()) : null;
        simplex.load(
                program.costs(),
                program.lower(),
                program.upper(),
                program.rows(),
                guess == null ? null : guess.columns,
                guess == null ? null : guess.rows);
        Proposal proposal = propose(simplex.solve(Double.POSITIVE_INFINITY, Integer.MAX_VALUE));
        if (proposal.stop() == Proposal.Stop.CONVERGED && !Arrays.equals(proposal.x(), problem.start())) {
            report(proposal.x(), proposal.multipliers(), 0);
        }
        return proposal;
    }

    private Proposal propose(Simplex.Ending ending) {
        double[] none = new double[problem.constraintCount()];
        return switch (ending) {
            case OPTIMAL -> Proposal.converged(point(), multipliers());
            case INFEASIBLE ->
                new Proposal(
                        Proposal.Stop.INFEASIBLE, point(), multipliers(), "a sum of the constraints cannot be met");
            case UNBOUNDED ->
                new Proposal(Proposal.Stop.UNBOUNDED, farAlongRay(), none, "nothing blocks an improving edge");
            default -> Proposal.stalled(problem.start(), none, "its bases were too close to singular");
        };
    }

    private double[] point() {
        double[] x = new double[problem.variableCount()];
        Arrays.setAll(x, simplex::value);
        return Points.clamp(x, problem.variableBounds());
    }

    private double[] multipliers() {
        double[] multipliers = new double[problem.constraintCount()];
        simplex.multipliers(multipliers);
        Arrays.setAll(multipliers, i -> 0 - multipliers[i]);
        return multipliers;
    }

    private double[] farAlongRay() {
        double[] x = point();
        double[] ray = new double[x.length];
        simplex.ray(ray);
        Vectors.addScaled(RAY_LENGTH * Math.max(1, Vectors.maxNorm(x)) / Vectors.maxNorm(ray), ray, x);
        return x;
    }

    private void checkpoint() {
        context.checkpoint();
        int size = problem.variableCount() + problem.constraintCount();
        if (simplex.iterations() - reportedPivots > size / SIZE_PER_PIVOT) {
            reportedPivots = simplex.iterations();
            report(point(), new double[problem.constraintCount()], Double.NaN);
        }
    }

    private void report(double[] x, double[] multipliers, double stationarity) {
        double[] values = new double[problem.constraintCount()];
        problem.constraints(x, values);
        Bounds limits = problem.constraintBounds();
        double violation = 0;
        for (int i = 0; i < values.length; i++) {
            violation = Math.max(violation, Math.abs(values[i] - limits.clamp(i, values[i])));
        }
        Map<String, Double> measures = Map.of("pivots", (double) simplex.iterations());
        context.report(new Iterate(x, multipliers, problem.objective(x), violation, stationarity, measures));
    }
}
