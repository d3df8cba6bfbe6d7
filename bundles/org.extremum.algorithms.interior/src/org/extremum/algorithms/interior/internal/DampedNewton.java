package org.extremum.algorithms.interior.internal;

import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.linalg.arrays.Vectors;

/**
 * Newton's method for a {@link SquareSystem}. The equations alone decide the step, so it needs neither a barrier nor a
 * Hessian, and the start need not be moved off its bounds. A point is nearer to the root if the step from it, with the
 * same factors, is shorter (Deuflhard's natural monotonicity).
 */
final class DampedNewton {

    /** A step that must be cut further comes from a nearly singular Jacobian. */
    private static final double LEAST_DAMPING = 1e-3;

    private static final int MOST_ITERATIONS = 60;

    /** The factors serve for another step as long as each step is this much shorter than the one before. */
    private static final double FAST_CONTRACTION = 0.2;

    /** After a step this short, relative to the variables, the next would change no digit that is of use. */
    private static final double SETTLED = 1e-9;

    /** Near a singular root the steps only halve, and rounding takes over at about this error in the equations. */
    private static final double NEGLIGIBLE_ERROR = 1e-12;

    private static final double ROUNDING = 1e-15;

    /** A point whose residuals are known, with the step from it that the latest factors give. */
    private record Estimate(double[] x, double[] residual, double[] step, double distance) {}

    private final Problem problem;
    private final SolveContext context;
    private final SquareSystem system;
    private final Bounds bounds;
    private final boolean hasObjective;

    /** Whether a step may also be taken for lowering the residual, and whether one was. */
    private boolean lenient = true;

    private boolean tookLiberty;

    DampedNewton(Problem problem, SolveContext context) {
        this.problem = problem;
        this.context = context;
        system = new SquareSystem(problem, context::checkpoint);
        bounds = problem.variableBounds();
        hasObjective = !problem.isObjectiveLinear() || Vectors.maxNorm(gradient(problem.start())) != 0;
    }

    /**
     * A root that has passed the certificate, if one is found. A lower residual lets a logarithm leave its guard in few
     * steps, but can also lead to a singular Jacobian, so after a failure the method does without that test.
     */
    Optional<Proposal> solve() {
        Optional<double[]> root = findRoot();
        if (root.isEmpty() && tookLiberty) {
            lenient = false;
            root = findRoot();
        }
        return root.map(x -> Proposal.converged(x, multipliers(x)))
                .filter(proposal -> context.certify(proposal).status() == Status.OPTIMAL);
    }

    private Optional<double[]> findRoot() {
        double[] x = problem.start();
        double[] residual = system.residual(x);
        report(x, residual, 0);
        for (int iteration = 0; iteration < MOST_ITERATIONS && system.linearize(x); iteration++) {
            if (system.error(residual) <= ROUNDING) {
                return Optional.of(x);
            }
            Optional<Estimate> next = advance(estimate(x, residual));
            if (next.isEmpty()) {
                boolean near = system.error(residual) <= context.options().get(Options.TOLERANCE);
                return near ? Optional.of(x) : Optional.empty();
            }
            x = next.get().x();
            residual = next.get().residual();
            if (next.get().distance() <= SETTLED || system.error(residual) <= NEGLIGIBLE_ERROR) {
                return Optional.of(x);
            }
        }
        return Optional.empty();
    }

    /** Halves the step until it leads nearer to the root. */
    private Optional<Estimate> advance(Estimate from) {
        double error = system.error(from.residual());
        double least = from.distance() <= SETTLED ? 1 : LEAST_DAMPING;
        for (double damping = 1; damping >= least && Double.isFinite(from.distance()); damping /= 2) {
            Estimate trial = move(from, damping);
            boolean nearer = trial.distance() < (1 - damping / 4) * from.distance();
            if (nearer || (lenient && system.error(trial.residual()) < (1 - damping / 4) * error)) {
                tookLiberty |= !nearer;
                Estimate reached = damping == 1 ? reuseFactors(trial, from.distance()) : trial;
                report(reached.x(), reached.residual(), damping);
                return Optional.of(reached);
            }
        }
        return Optional.empty();
    }

    /** Near a root the Jacobian hardly changes, and a further step costs only the functions' values (Shamanskii). */
    private Estimate reuseFactors(Estimate first, double distanceBefore) {
        Estimate latest = first;
        double before = distanceBefore;
        while (latest.distance() < FAST_CONTRACTION * before && latest.distance() > ROUNDING) {
            Estimate trial = move(latest, 1);
            if (!(trial.distance() < latest.distance() / 2)) {
                break;
            }
            before = latest.distance();
            latest = trial;
        }
        return latest;
    }

    /** Each variable stops short of its own bounds, so one that is on a bound does not hold up the others. */
    private Estimate move(Estimate from, double damping) {
        double fraction = Math.max(Barrier.LEAST_FRACTION, 1 - from.distance());
        double[] x = from.x().clone();
        for (int j = 0; j < x.length; j++) {
            double change = Math.min(damping * from.step()[j], fraction * (bounds.upper(j) - x[j]));
            x[j] = bounds.clamp(j, x[j] + Math.max(change, fraction * (bounds.lower(j) - x[j])));
        }
        return estimate(x, system.residual(x));
    }

    private Estimate estimate(double[] x, double[] residual) {
        double[] step = system.correction(residual);
        return new Estimate(x, residual, step, Vectors.isFinite(residual) ? system.length(step) : Double.NaN);
    }

    private double[] multipliers(double[] root) {
        if (!hasObjective || !system.linearize(root)) {
            return new double[root.length];
        }
        return system.multipliers(gradient(root));
    }

    private double[] gradient(double[] x) {
        double[] gradient = new double[x.length];
        problem.gradient(x, gradient);
        return gradient;
    }

    private void report(double[] x, double[] residual, double damping) {
        double violation = system.violation(residual);
        context.report(new Iterate(
                x,
                new double[x.length],
                problem.objective(x),
                violation,
                0,
                BarrierLog.measures(0, damping, 0, false)));
    }
}
