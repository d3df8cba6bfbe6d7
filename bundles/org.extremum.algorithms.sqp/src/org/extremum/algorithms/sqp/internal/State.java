package org.extremum.algorithms.sqp.internal;

import java.util.Optional;
import org.extremum.algorithms.kit.DenseBfgs;
import org.extremum.algorithms.kit.ExactHessian;
import org.extremum.algorithms.kit.Filter;
import org.extremum.algorithms.kit.FirstDerivatives;
import org.extremum.algorithms.kit.HessianModel;
import org.extremum.algorithms.kit.PartitionedUpdate;
import org.extremum.core.Derivatives;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.toolkit.BoundDistances;
import org.extremum.linalg.arrays.Vectors;

/** The current iterate, and what else the parts of one solve share. Running it is a checkpoint for cancellation. */
final class State implements Runnable {
    /** The core scales up an objective that is smaller than this all around the start. */
    private static final double LEAST_SIZE = 1e-4;

    /** How far a start with infinite derivatives is moved off its bounds, relative to the sizes of the variables. */
    private static final double PUSH = 1e-2;

    /** A step is idle if it changes the merit function by less than this, relatively. */
    private static final double IDLE_CHANGE = 1e-12;

    /** Enough to rule out a cycle of token improvements, as in Fletcher and Leyffer. */
    private static final double FILTER_MARGIN = 1e-5;

    final ProblemValues functions;
    final TrustRegion region;
    final Filter filter = new Filter(FILTER_MARGIN);
    final Trial current;
    final FirstDerivatives linearisation;
    final double tolerance;

    private final Problem problem;
    private final SolveContext context;
    private final FirstDerivatives candidate;
    /** Empty where each subproblem needs an estimate of its own. */
    private final Optional<HessianModel> sharedCurvature;

    private double startObjective;
    private double largestObjective;
    private boolean noObjective;
    private int idleSteps;

    State(Problem problem, SolveContext context) {
        this.problem = problem;
        this.context = context;
        tolerance = context.options().get(Options.TOLERANCE);
        functions = new ProblemValues(problem);
        current = functions.newTrial();
        Vectors.copy(problem.start(), current.x);
        region = new TrustRegion(problem.variableBounds(), current.x, options().get(SqpAlgorithm.INITIAL_RADIUS));
        linearisation = new FirstDerivatives(problem.jacobianPattern());
        candidate = new FirstDerivatives(problem.jacobianPattern());
        sharedCurvature = chooseCurvature();
    }

    private Optional<HessianModel> chooseCurvature() {
        if (problem.derivatives() == Derivatives.SECOND) {
            return Optional.of(new ExactHessian(problem));
        }
        boolean partitioned = options().get(SqpAlgorithm.QUASI_NEWTON) == SqpAlgorithm.Estimate.SR1;
        return partitioned ? PartitionedUpdate.ifAffordable(problem) : Optional.empty();
    }

    /** The source of Hessians for a new subproblem. */
    HessianModel curvature() {
        return sharedCurvature.isPresent() ? sharedCurvature.get() : new DenseBfgs(problem.jacobianPattern());
    }

    Options options() {
        return context.options();
    }

    /** Evaluates the start, or gives false if neither it nor a point beside it has finite derivatives. */
    boolean start() {
        functions.evaluate(current);
        if (!linearisation.evaluate(problem, current.x) && !startInside()) {
            return false;
        }
        functions.chooseWeights(linearisation, region.scales);
        resetFilter();
        startObjective = current.objective;
        noObjective = problem.isObjectiveLinear() && Vectors.maxNorm(linearisation.gradient) == 0;
        return true;
    }

    /** Begins an empty filter, for the present weights of the rows. */
    void resetFilter() {
        current.violation = functions.violation(current.constraints, functions.weights);
        filter.clear();
    }

    private boolean startInside() {
        Trial inside = functions.newTrial();
        inside.copyFrom(current);
        if (!region.pushInside(inside.x, PUSH)) {
            return false;
        }
        functions.evaluate(inside);
        if (!inside.isDefined() || !linearisation.evaluate(problem, inside.x)) {
            return false;
        }
        current.copyFrom(inside);
        return true;
    }

    /** Makes a point the current one, unless its derivatives are not finite. */
    boolean moveTo(Trial next) {
        if (!candidate.evaluate(problem, next.x)) {
            return false;
        }
        linearisation.copyFrom(candidate);
        largestObjective = Math.max(largestObjective, Math.abs(current.objective));
        if (!(current.merit - next.merit > IDLE_CHANGE * Math.abs(current.merit))) {
            idleSteps++;
        }
        current.copyFrom(next);
        return true;
    }

    boolean isFeasible(Trial trial) {
        return BoundDistances.largestViolation(problem.constraintBounds(), trial.constraints, row -> 1) <= tolerance;
    }

    boolean hasNoObjective() {
        return noObjective;
    }

    /** Whether any row with a multiplier adds to the Lagrangian's Hessian. */
    boolean hasCurvedRow(double[] multipliers) {
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0 && !problem.isLinear(i)) {
                return true;
            }
        }
        return false;
    }

    double startObjective() {
        return startObjective;
    }

    /** What a change of the objective is small against, even as the objective tends to zero. */
    double objectiveSize() {
        return Math.max(Math.abs(current.objective), Math.min(1, Math.max(LEAST_SIZE, largestObjective)));
    }

    /** The steps so far that gained nothing beyond rounding error. */
    int idleSteps() {
        return idleSteps;
    }

    @Override
    public void run() {
        context.checkpoint();
    }
}
