package org.extremum.algorithms.squares.internal;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Derivatives;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** One run of the method. */
final class SquaresDescent {
    private static final double[] NO_MULTIPLIERS = {};

    /** The shares of its promise that a step must keep to be taken, to keep the radius, and to widen it. */
    private static final double ACCEPTABLE = 1e-4;

    private static final double POOR = 0.25;
    private static final double GOOD = 0.75;

    /** The longest correction for the residuals' curvature, relative to its step. */
    private static final double LONGEST_BEND = 0.5;

    private static final int MOST_BENDS = 3;

    /** A promise that is kept to within this share shows residuals that are as good as linear. */
    private static final double EXACT = 1e-3;

    /** A step that gains less than this share of the sum shows that the residuals stay large (Fletcher and Xu). */
    private static final double SLOW = 0.2;

    /** A promise that is missed by more than this share makes Gauss-Newton steps gain less than a digit each. */
    private static final double INEXACT = 0.1;

    private final Problem problem;
    private final SumOfSquares squares;
    private final SolveContext context;
    private final SparsePattern pattern;
    private final GaussNewton gaussNewton;
    private final ScaledRegion region;
    private final Convergence convergence;
    private final double[] jacobian;
    private @Nullable NewtonModel newton;
    private boolean wantsNewton;
    private Place here;

    /** A point with its residuals and the sum of their squares. */
    private record Place(double[] x, double[] residuals, double sum) {}

    SquaresDescent(Problem problem, SumOfSquares squares, SolveContext context) {
        this.problem = problem;
        this.squares = squares;
        this.context = context;
        pattern = squares.pattern();
        gaussNewton = GaussNewton.of(pattern, context::checkpoint);
        region = new ScaledRegion(problem.variableBounds());
        jacobian = new double[pattern.size()];
        here = evaluate(problem.start());
        convergence = new Convergence(context.options().get(Options.TOLERANCE), here.sum());
    }

    Proposal run() {
        while (true) {
            squares.jacobian(here.x(), jacobian);
            gaussNewton.linearize(jacobian, here.residuals());
            if (!Vectors.isFinite(gaussNewton.gradient())) {
                report(Double.NaN);
                return stalled("the derivatives are not finite");
            }
            region.centre(here.x(), gaussNewton, Math.sqrt(here.sum()));
            region.factorUndamped(gaussNewton);
            double[] full = gaussNewton.step();
            convergence.observe(here.x(), here.sum(), gaussNewton, full);
            report(convergence.cosine());
            if (convergence.isReached()) {
                return Proposal.converged(here.x(), NO_MULTIPLIERS);
            }
            if (convergence.isCrawling()) {
                return stalled("it was making next to no progress");
            }
            Optional<DampedModel> exact = wantsNewton ? convexNewtonModel() : Optional.empty();
            if (!(exact.isPresent() ? advance(exact.get(), exact.get().step()) : advance(gaussNewton, full))) {
                return convergence.isNear()
                        ? Proposal.converged(here.x(), NO_MULTIPLIERS)
                        : stalled("no step reduces the sum of squares");
            }
        }
    }

    private Optional<DampedModel> convexNewtonModel() {
        NewtonModel model = newton;
        if (model == null) {
            model = new NewtonModel(problem, context::checkpoint);
            newton = model;
        }
        model.moveTo(here.x(), gaussNewton.gradient());
        return region.factorUndamped(model) ? Optional.of(model) : Optional.empty();
    }

    /** Tries ever shorter steps until one is taken, and says whether one was. */
    private boolean advance(DampedModel model, double[] full) {
        while (true) {
            double[] step = region.step(model, full);
            double promise = model.gain(step);
            if (!(promise > 0)) {
                return false;
            }
            Place straight = evaluate(region.endOf(step));
            if (promise < convergence.noise()) {
                // Values resolve only half the digits of a variable, so the last steps are taken on trust.
                boolean trusted = straight.sum() <= here.sum() + convergence.noise();
                here = trusted ? straight : here;
                return trusted;
            }
            Place reached = model == gaussNewton ? bent(step, straight, promise) : straight;
            double kept = (here.sum() - reached.sum()) / promise;
            resize(region.length(step), kept);
            if (kept >= ACCEPTABLE) {
                wantsNewton = problem.derivatives() == Derivatives.SECOND
                        && reached.sum() > (1 - SLOW) * here.sum()
                        && (model != gaussNewton || (reached == straight && Math.abs(kept - 1) > INEXACT));
                here = reached;
                return true;
            }
            region.factorUndamped(model);
        }
    }

    /**
     * Bends a step that has run up the side of a curved valley back to its floor. This is Transtrum and Sethna's
     * geodesic acceleration, with the second derivative taken from the step itself, so that a good one costs nothing.
     */
    private Place bent(double[] step, Place straight, double promise) {
        double[] whole = step.clone();
        Place best = straight;
        for (int count = 0; count < MOST_BENDS && here.sum() - best.sum() < GOOD * promise; count++) {
            double[] correction = correction(step, best);
            double expected = expectedSum(best, correction);
            boolean worthwhile =
                    expected < Math.max(Math.min(here.sum(), best.sum()) - INEXACT * promise, best.sum() / 4);
            if (!worthwhile || !(region.length(correction) <= LONGEST_BEND * region.length(step))) {
                break;
            }
            Vectors.addScaled(1, correction, whole);
            Place next = evaluate(region.endOf(whole));
            if (!(next.sum() < best.sum())) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** The move that best restores the residuals that a step was expected to give. */
    private double[] correction(double[] step, Place reached) {
        double[] shortfall = new double[squares.count()];
        pattern.multiply(jacobian, step, shortfall);
        Vectors.addScaled(1, here.residuals(), shortfall);
        Vectors.addScaled(-1, reached.residuals(), shortfall);
        double[] pull = new double[step.length];
        pattern.addTransposedProduct(jacobian, shortfall, pull);
        return gaussNewton.solve(pull);
    }

    private double expectedSum(Place from, double[] move) {
        double[] expected = new double[squares.count()];
        pattern.multiply(jacobian, move, expected);
        Vectors.addScaled(1, from.residuals(), expected);
        return Vectors.quickDot(expected, expected);
    }

    private void resize(double length, double kept) {
        if (kept >= GOOD) {
            region.resize(Math.max(region.radius(), (Math.abs(kept - 1) < EXACT ? 10 : 2) * length));
        } else if (!(kept >= POOR)) {
            region.resize(Math.min(region.radius(), length) * (kept > -1 ? 0.5 : 0.25));
        }
    }

    private Place evaluate(double[] x) {
        double[] residuals = new double[squares.count()];
        squares.residuals(x, residuals);
        return new Place(x, residuals, Vectors.quickDot(residuals, residuals));
    }

    private void report(double stationarity) {
        double objective = squares.constant() + here.sum();
        context.report(new Iterate(here.x(), NO_MULTIPLIERS, objective, 0, stationarity, Map.of()));
    }

    private Proposal stalled(String reason) {
        return Proposal.stalled(here.x(), NO_MULTIPLIERS, reason);
    }
}
