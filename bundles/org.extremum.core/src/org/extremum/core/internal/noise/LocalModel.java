package org.extremum.core.internal.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.PointKind;
import org.extremum.core.Result;
import org.extremum.linalg.arrays.Vectors;

/** The quadratic models of all functions around one point: what they promise, and whether the values bear it out. */
final class LocalModel {
    private static final int MOST_CORRECTIONS = 3;

    /** A step may leave this violation, relative to what it could have done to the constraint. */
    private static final double SLIGHT = 1e-2;

    /** A step towards feasibility must leave no more than this share of the violation. */
    private static final double PROGRESS = 0.9;

    /** A violation costs this multiple of its price. */
    private static final double PENALTY = 1.5;

    /** So many steps away, a rise of this multiple of the square's shows that higher terms shaped the model. */
    private static final double BEYOND_SQUARE = 2;

    private static final double FURTHER = 3;

    final Spot spot;
    final Frame frame;
    final Stencil stencil;
    private final NoisyProblem noisy;
    private final Quadratics model;
    private final Bounds bounds;
    private final Bounds rowBounds;

    /**
     * The best step of the models within a radius.
     *
     * @param steps along each direction
     * @param x where it leads
     * @param multipliers zero unless the models' constraints could be met
     * @param promise what it should gain, beyond closing gaps that are only noise
     * @param feasible whether it meets the models' constraints
     * @param optimal whether it passed the check as their minimum, without which its promise may be too small
     */
    record Step(double[] steps, double[] x, double[] multipliers, double promise, boolean feasible, boolean optimal) {
        double length() {
            return Vectors.maxNorm(steps);
        }
    }

    /** @param exploring whether this is the first, whose frame is the axes */
    LocalModel(NoisyProblem noisy, Spot spot, Frame frame, double[] sizes, boolean exploring) {
        this.noisy = noisy;
        this.spot = spot;
        this.frame = frame;
        bounds = noisy.problem().variableBounds();
        rowBounds = noisy.problem().constraintBounds();
        stencil = new Stencil(noisy.sampler(), spot, frame, bounds, sizes, exploring);
        model = stencil.fit();
        if (exploring) {
            frame.adoptLengths();
        }
    }

    Step best(double radius) {
        return best(radius, spot.values);
    }

    /** @param levels from which the constraints' models start */
    private Step best(double radius, double[] levels) {
        Surrogate surrogate = surrogate(radius, levels, 0);
        Result result = noisy.solver().apply(surrogate);
        if (!result.isOptimal() && rowBounds.size() > 0 && violation(spot) < 1) {
            // Noise makes constraints that say the same contradict each other.
            surrogate = surrogate(radius, levels, Spot.HOLDS / 2);
            result = noisy.solver().apply(surrogate);
        }
        double[] steps = result.lastPoint().variables().values();
        double[] multipliers = new double[rowBounds.size()];
        if (steps.length == 0) {
            return new Step(surrogate.start(), spot.x, multipliers, Double.POSITIVE_INFINITY, false, false);
        }
        boolean feasible = result.lastPoint().violation() <= noisy.tolerance();
        if (feasible) {
            multipliers = surrogate.multipliers(result.lastPoint().constraints().duals());
        }
        return new Step(
                steps, surrogate.point(steps), multipliers, promise(steps, multipliers), feasible, result.isOptimal());
    }

    private Surrogate surrogate(double radius, double[] levels, double leeway) {
        double[] lower = new double[rowBounds.size()];
        double[] upper = new double[lower.length];
        Arrays.setAll(lower, i -> rowBounds.lower(i) - levels[i] - leeway * spot.errors[i]);
        Arrays.setAll(upper, i -> rowBounds.upper(i) - levels[i] + leeway * spot.errors[i]);
        return new Surrogate(model, frame, spot, bounds, new Bounds(lower, upper), radius);
    }

    private double promise(double[] steps, double[] multipliers) {
        double gain = -model.change(multipliers.length, steps);
        double gaps = 0;
        for (int i = 0; i < multipliers.length; i++) {
            double change = model.change(i, steps);
            gain -= multipliers[i] * change;
            gaps += Math.abs(multipliers[i]) * Math.max(0, Math.abs(change) - Spot.HOLDS * spot.errors[i]);
        }
        return Math.abs(gain) + gaps;
    }

    /** The end of a step, bent back to the constraints. Empty if it is undefined there, or too far from them. */
    Optional<Spot> take(Step first, double radius) {
        Step step = first;
        for (int round = 0; ; round++) {
            double[] values = noisy.sampler().at(step.x());
            if (!Vectors.isFinite(values)) {
                return Optional.empty();
            }
            Spot end = noisy.spot(step.x(), values, first.multipliers());
            if (end.isFeasible() || !step.feasible() || round == MOST_CORRECTIONS) {
                double allowed = Math.max(PROGRESS * violation(spot), spot.isFeasible() ? SLIGHT * step.length() : 0);
                return violation(end) <= allowed ? Optional.of(end) : Optional.empty();
            }
            double[] steps = step.steps();
            double[] levels = new double[rowBounds.size()];
            Arrays.setAll(levels, i -> values[i] - model.change(i, steps));
            step = best(radius * (1 + SLIGHT * (round + 1)), levels);
        }
    }

    /** In steps that it would take to remove it. */
    private double violation(Spot at) {
        return IntStream.range(0, rowBounds.size())
                .filter(i -> at.shortfall(i) > 0)
                .mapToDouble(i -> at.shortfall(i) / Math.max(model.scale(i), spot.errors[i]))
                .sum();
    }

    /** The fall in the objective from one point to another, less the price of their violations. */
    static double gain(Spot from, Spot to, double[] multipliers) {
        double gain = from.objective() - to.objective();
        for (int i = 0; i < multipliers.length; i++) {
            gain += PENALTY * Math.abs(multipliers[i]) * (from.excess(i) - to.excess(i));
        }
        return gain;
    }

    /** The Lagrangian's slopes by the variables that a bound holds at a point nearby, and zero for the others. */
    double[] forces(double[] x, double[] multipliers) {
        double[] slopes = frame.slopes(model.lagrangianSlopes(multipliers));
        Arrays.setAll(slopes, j -> x[j] == (slopes[j] > 0 ? bounds.lower(j) : bounds.upper(j)) ? slopes[j] : 0);
        return slopes;
    }

    /** The slopes of the equations, and of the inequalities whose price stands clear of the noise. */
    private double[][] normals(double[] multipliers) {
        return IntStream.range(0, multipliers.length)
                .filter(i ->
                        rowBounds.isFixed(i) || Math.abs(multipliers[i]) * model.scale(i) > Stencil.SEEN * spot.noise)
                .mapToObj(i -> model.slopes()[i])
                .toArray(double[][]::new);
    }

    /** Whether the objective rises clear of the noise in every direction that the active constraints leave. */
    PointKind kind(double[] multipliers) {
        if (!stencil.isComplete()) {
            return PointKind.UNCHECKED;
        }
        double[] forces = forces(spot.x, multipliers);
        double seen = Stencil.SEEN * spot.noise;
        int[] free = IntStream.range(0, forces.length)
                .filter(k -> !frame.isAxis(k) || Math.abs(forces[k] * frame.step(k)[k]) <= seen)
                .toArray();
        double[][] tangent = Frame.stiffened(model.lagrangianCurvature(multipliers), normals(multipliers), free, seen);
        return Arrays.stream(Eigensystem.of(tangent).values()).allMatch(value -> value > seen)
                ? PointKind.MINIMUM
                : PointKind.DEGENERATE;
    }

    /**
     * A move along a valley that bends. A straight line climbs its wall, which passes for curvature until a longer step
     * shows a rise far beyond the square's.
     */
    Optional<double[]> bendingValley(double[] multipliers) {
        Frame principal = nextFrame(spot, multipliers);
        for (int k = 0; k < principal.size(); k++) {
            double[] move = principal.step(k);
            Vectors.scale(FURTHER, move);
            double[] ahead = new double[move.length];
            double[] behind = new double[move.length];
            Vectors.combine(spot.x, 1, move, ahead);
            Vectors.combine(spot.x, -1, move, behind);
            if (isInside(ahead) && isInside(behind) && risesSteeply(List.of(ahead, behind), multipliers)) {
                return Optional.of(move);
            }
        }
        return Optional.empty();
    }

    private boolean isInside(double[] x) {
        return IntStream.range(0, x.length).allMatch(j -> x[j] == bounds.clamp(j, x[j]));
    }

    private boolean risesSteeply(List<double[]> ends, double[] multipliers) {
        double[][] values = noisy.sampler().at(ends);
        double bend = 0;
        double across = 0;
        for (int i = 0; i <= multipliers.length; i++) {
            double weight = i < multipliers.length ? multipliers[i] : 1;
            bend += weight * (values[0][i] + values[1][i] - 2 * spot.values[i]);
            across += i < multipliers.length ? Math.abs(weight * (values[0][i] - values[1][i])) : 0;
        }
        return bend > Math.max(across, BEYOND_SQUARE * FURTHER * FURTHER * Stencil.AIM * spot.noise);
    }

    /** The frame in which to sample a point nearby. */
    Frame nextFrame(Spot next, double[] multipliers) {
        if (frame.size() > Stencil.MOST_COUPLED) {
            return frame;
        }
        return frame.principal(
                model.lagrangianCurvature(multipliers), normals(multipliers), Stencil.AIM * next.noise, next.x, bounds);
    }
}
