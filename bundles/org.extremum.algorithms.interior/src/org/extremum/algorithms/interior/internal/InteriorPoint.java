package org.extremum.algorithms.interior.internal;

import java.util.List;
import java.util.Optional;
import org.extremum.algorithms.kit.DenseBfgs;
import org.extremum.algorithms.kit.ExactHessian;
import org.extremum.algorithms.kit.HessianModel;
import org.extremum.algorithms.kit.LimitedMemoryBfgs;
import org.extremum.core.Derivatives;
import org.extremum.core.Option;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.toolkit.ScaledProblem;
import org.extremum.core.toolkit.TwoPointHessian;
import org.extremum.linalg.arrays.Vectors;

/** The algorithm {@code interior}: its options, and the setting up of Newton's method or a {@link BarrierMethod}. */
public final class InteriorPoint implements Algorithm {
    /** How the barrier parameter is chosen. */
    public enum BarrierRule {
        ADAPTIVE,
        MONOTONE
    }

    /** What stands for the Lagrangian's Hessian. */
    public enum HessianSource {
        AUTO,
        BFGS,
        LIMITED_MEMORY,
        TWO_POINT
    }

    static final Option<BarrierRule> BARRIER = Option.choice(
            "barrier",
            BarrierRule.ADAPTIVE,
            "Choose the barrier parameter in each iteration, or lower it only when its subproblem is solved.");

    static final Option<HessianSource> HESSIAN = Option.choice(
            "hessian",
            HessianSource.AUTO,
            "How to estimate the Hessian. With auto, second derivatives are used if there are any.");

    static final Option<Integer> MEMORY =
            Option.integer("memory", 8, 1, 100, "The number of steps that the limited-memory Hessian keeps.");

    static final Option<Double> BOUND_PUSH = Option.real(
            "bound_push", 1e-2, 1e-12, 0.25, "How far the start is moved inside its bounds, relative to their size.");

    /** A warm start is moved no further than the usual tolerance, to keep its active set. */
    private static final double WARM_PUSH = 1e-6;

    /** Wächter and Biegler's first barrier parameter. */
    private static final double COLD_MU = 0.1;

    /** Centres a bound at the distance of the warm push, if its multiplier is a tenth. */
    private static final double WARM_MU = 1e-7;

    /** The part of the tolerance by which inequalities are widened. */
    private static final double WIDENING = 1e-4;

    /** Differenced gradients carry about ten digits, so a difference of two needs a long step. */
    private static final double STEP_FOR_INEXACT_GRADIENTS = 1e-4;

    /** Each takes ten orders of magnitude, so these cover more than the range in which a run goes on. */
    private static final int MOST_RESCALINGS = 20;

    /** Beyond this, a dense BFGS matrix is slow both to learn and to factorise. */
    private static final int MOST_DENSE_VARIABLES = 100;

    /** A Hessian that costs no more gradients than this is cheaper than the extra iterations without it. */
    private static final int FEW_GRADIENTS = 40;

    /** After a stall the choice is between a costly Hessian and no answer. */
    private static final int AFFORDABLE_GRADIENTS = 500;

    @Override
    public List<Option<?>> options() {
        return List.of(BARRIER, HESSIAN, MEMORY, BOUND_PUSH);
    }

    @Override
    public List<Options> alternatives() {
        return List.of(
                Options.DEFAULTS.with(BARRIER, BarrierRule.MONOTONE), Options.DEFAULTS.with(BOUND_PUSH, WARM_PUSH));
    }

    @Override
    public Proposal solve(Problem problem, SolveContext context) {
        Optional<Proposal> root =
                SquareSystem.describes(problem) ? new DampedNewton(problem, context).solve() : Optional.empty();
        return root.orElseGet(() -> solveWithBarrier(problem, context));
    }

    private static Proposal solveWithBarrier(Problem problem, SolveContext context) {
        SolveContext.Start start =
                new SolveContext.Start(problem.start(), problem.startMultipliers(), context.isWarmStart());
        HessianSource source = context.options().get(HESSIAN);
        if (source == HessianSource.AUTO && problem.derivatives() == Derivatives.SECOND) {
            return run(problem, source, start, context);
        }
        TwoPointHessian differenced = context.options().get(Options.DERIVATIVES) == Derivatives.NONE
                ? TwoPointHessian.withStep(problem, STEP_FOR_INEXACT_GRADIENTS)
                : TwoPointHessian.of(problem);
        if (source != HessianSource.AUTO) {
            return run(source == HessianSource.TWO_POINT ? differenced : problem, source, start, context);
        }
        boolean small = problem.variableCount() <= MOST_DENSE_VARIABLES;
        if (!small && differenced.gradientsPerHessian() <= FEW_GRADIENTS) {
            return run(differenced, HessianSource.TWO_POINT, start, context);
        }
        Proposal proposal = run(problem, small ? HessianSource.BFGS : HessianSource.LIMITED_MEMORY, start, context);
        if (proposal.stop() != Proposal.Stop.STALLED || differenced.gradientsPerHessian() > AFFORDABLE_GRADIENTS) {
            return proposal;
        }
        context.note("The quasi-Newton iterations stalled, so the Hessian was estimated from gradient differences.");
        boolean feasible = context.measure(proposal.x(), proposal.multipliers()).violation()
                <= context.options().get(Options.TOLERANCE);
        SolveContext.Start next = new SolveContext.Start(proposal.x(), proposal.multipliers(), feasible);
        return run(differenced, HessianSource.TWO_POINT, next, context);
    }

    /** Runs the method, and again with a new scaling each time the objective outgrows the old one. */
    private static Proposal run(Problem problem, HessianSource source, SolveContext.Start first, SolveContext context) {
        SolveContext.Start start = first;
        for (int rescalings = 0; ; rescalings++) {
            Optional<double[]> inside = StartingPoint.variables(problem, start.x(), push(start, context.options()));
            if (inside.isEmpty()) {
                return Proposal.stalled(
                        start.x(), start.multipliers(), "the derivatives are undefined around the start");
            }
            double[] x = inside.get();
            ScaledProblem scaled = ScaledProblem.gradientBased(problem, x);
            BarrierMethod run =
                    prepare(rescalings == 0 ? scaled : withUnitSlope(problem, scaled, x), source, x, start, context);
            Proposal proposal = run.solve();
            if (!run.hasOutgrownScale() || rescalings == MOST_RESCALINGS) {
                return proposal;
            }
            start = new SolveContext.Start(proposal.x(), proposal.multipliers(), false);
        }
    }

    /** The same scaling of the constraints, but the objective's gradient brought down to one however steep it is. */
    private static ScaledProblem withUnitSlope(Problem problem, ScaledProblem scaled, double[] x) {
        double[] gradient = new double[x.length];
        problem.gradient(x, gradient);
        double[] rowFactors = new double[problem.constraintCount()];
        for (int i = 0; i < rowFactors.length; i++) {
            rowFactors[i] = scaled.rowFactor(i);
        }
        return new ScaledProblem(problem, 1 / Math.max(1, Vectors.maxNorm(gradient)), rowFactors);
    }

    private static double push(SolveContext.Start start, Options options) {
        return start.warm() && !options.isSet(BOUND_PUSH) ? WARM_PUSH : options.get(BOUND_PUSH);
    }

    private static BarrierMethod prepare(
            ScaledProblem scaled, HessianSource source, double[] x, SolveContext.Start start, SolveContext context) {
        Options options = context.options();
        StandardForm form = new StandardForm(scaled, WIDENING * options.get(Options.TOLERANCE));
        PrimalDual point = StartingPoint.at(form, x, push(start, options));
        double mu = start.warm() ? WARM_MU : COLD_MU;
        if (start.warm()) {
            StartingPoint.adoptMultipliers(form, point, start.multipliers(), mu);
        }
        HessianModel hessian =
                switch (source) {
                    case BFGS -> new DenseBfgs(form.jacobianPattern);
                    case LIMITED_MEMORY -> new LimitedMemoryBfgs(form.jacobianPattern, options.get(MEMORY));
                    case AUTO, TWO_POINT -> new ExactHessian(scaled);
                };
        Barrier barrier = new Barrier(point, options.get(BARRIER) == BarrierRule.ADAPTIVE, mu);
        return new BarrierMethod(form, point, hessian, barrier, context);
    }
}
