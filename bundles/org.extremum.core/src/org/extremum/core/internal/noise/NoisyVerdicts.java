package org.extremum.core.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.PointKind;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Residuals;
import org.extremum.core.internal.certificate.Feasibility;
import org.extremum.core.internal.certificate.Judgement;
import org.extremum.core.internal.certificate.Reading;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Makes verdicts of what the check of a noisy problem found, each with the accuracy that it can vouch for. */
public final class NoisyVerdicts {
    /** So many standard deviations cover the noise in the value shown, and the errors of the models. */
    private static final double UNSEEN = 8;

    /** The solve is repeated from this many moves along a bending valley. */
    private static final double FURTHER = 2;

    private final NoisyProblem noisy;
    private final NoiseGauge gauge;
    private final String sought;
    private final String stop;
    private final int objective;

    /**
     * Where the check ended.
     *
     * @param spot the point
     * @param multipliers of its constraints
     * @param forces of its bounds
     * @param promise what the last model still expected to gain
     */
    record State(Spot spot, double[] multipliers, double[] forces, double promise) {
        double accuracy() {
            return 2 * (Double.isNaN(promise) ? 0 : promise) + UNSEEN * spot.noise;
        }
    }

    /** @param stop a sentence on why the algorithm stopped, to open the message of a failure */
    public NoisyVerdicts(NoisyProblem noisy, Sense sense, String stop) {
        this.noisy = noisy;
        this.stop = stop;
        gauge = noisy.gauge();
        sought = sense == Sense.MAXIMIZE ? "maximum" : "minimum";
        objective = noisy.problem().constraintCount();
    }

    boolean lacksObjective() {
        return noisy.magnitudes().lacksObjective();
    }

    /** @param valley a move along one that bends, if that is why the point is degenerate */
    Judgement optimal(State state, PointKind kind, Optional<double[]> valley) {
        String accuracy = rough(state.accuracy());
        String reach =
                switch (kind) {
                    case MINIMUM -> "The objective is within about " + accuracy + " of that " + sought + ".";
                    case DEGENERATE ->
                        "The objective is within about " + accuracy + " of the best nearby, but it lies in a flat or"
                                + " bending valley, whose slope the noise may hide. Points further off may be better.";
                    default ->
                        "The objective is within about " + accuracy + " of the best that the variables' own curvatures"
                                + " show, but not every pair was examined, so a narrow valley may hide more.";
                };
        String message = "Found a local " + sought + " as far as noise allows. " + noise() + reach + constraints(state)
                + " Other and better optima may exist.";
        double[] x = state.spot().x;
        List<double[]> seeds = valley.map(move -> List.of(along(x, FURTHER, move), along(x, -FURTHER, move)))
                .orElseGet(() -> kind == PointKind.DEGENERATE ? secondOpinions(x) : List.of());
        return new Judgement(new Diagnosis(Status.OPTIMAL, message), kind, reading(state), Optional.empty(), seeds);
    }

    private double[] along(double[] x, double length, double[] move) {
        double[] moved = x.clone();
        Vectors.addScaled(length, move, moved);
        return Points.clamp(moved, noisy.problem().variableBounds());
    }

    /** A flat direction may be a plateau, so the solve is repeated from far off, and from much smaller values. */
    private List<double[]> secondOpinions(double[] x) {
        Bounds bounds = noisy.problem().variableBounds();
        List<double[]> seeds = new ArrayList<>();
        double[] sizes = Points.sizes(x, noisy.magnitudes()::variable);
        seeds.add(Points.scatter(x, sizes, 1, bounds, new SplittableRandom(Points.SEED)));
        seeds.add(Points.clamp(Arrays.stream(x).map(value -> value / 10).toArray(), bounds));
        return seeds;
    }

    Judgement feasible(State state) {
        String message = "Found a point that is feasible as far as noise allows." + constraints(state);
        return verdict(new Diagnosis(Status.OPTIMAL, message), state);
    }

    Judgement violated(State state) {
        Spot spot = state.spot();
        int worst = IntStream.range(0, objective)
                .boxed()
                .max(Comparator.comparingDouble(i -> spot.violation(gauge, i)))
                .orElseThrow();
        String message = stop + " Constraint " + name(worst) + " is violated by " + Numbers.brief(spot.excess(worst))
                + " in its own units, where its noise is " + rough(spot.errors[worst])
                + ". No step was found that reduces this, but noise leaves no proof that the model is infeasible.";
        List<Integer> blamed = List.of(gauge.formulation().rows().inWhole(worst));
        return verdict(new Diagnosis(Status.FAILED, message, List.of(), blamed), state);
    }

    Judgement unfinished(State state) {
        return failed("It was still improving when the check ended, and may have no limit.", state);
    }

    Judgement rough(State state) {
        return failed(
                "The values around the point promise a gain of " + rough(state.promise())
                        + " that no step achieves, as at a kink, a jump, or the edge of where they are defined.",
                state);
    }

    Judgement unsolved(State state) {
        return failed("No minimum was found of the models that were sampled around the point.", state);
    }

    Judgement cramped(State state) {
        return failed("The functions are undefined too near the point for any change to show.", state);
    }

    Judgement blind(State state) {
        return failed("No variable changes it by more than that, so the point cannot be checked.", state);
    }

    private Judgement failed(String finding, State state) {
        return verdict(new Diagnosis(Status.FAILED, stop + " " + noise() + finding), state);
    }

    private Judgement verdict(Diagnosis diagnosis, State state) {
        return new Judgement(diagnosis, PointKind.UNCHECKED, reading(state), Optional.empty(), List.of());
    }

    private String noise() {
        double level = gauge.level(objective);
        return level > 0 ? "The objective's values have noise of about " + rough(level) + ". " : "";
    }

    /** Names the constraint that may be furthest beyond its bound, for its variation. */
    private String constraints(State state) {
        Spot spot = state.spot();
        Bounds bounds = noisy.problem().constraintBounds();
        List<Integer> doubtful = IntStream.range(0, objective)
                .filter(i -> gauge.level(i) > 0
                        && Math.min(spot.values[i] - bounds.lower(i), bounds.upper(i) - spot.values[i])
                                <= 2 * Spot.HOLDS * gauge.level(i))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -gauge.level(i) / gauge.variation(i)))
                .toList();
        if (doubtful.isEmpty()) {
            return "";
        }
        int worst = doubtful.get(0);
        return " Constraint " + name(worst) + " may miss its bound by up to "
                + rough(spot.excess(worst) + Spot.HOLDS * gauge.level(worst))
                + (doubtful.size() > 1
                        ? ". The same goes for " + Numbers.count(doubtful.size() - 1, "other constraint")
                                + ", by the noise of each."
                        : ".");
    }

    private String name(int constraint) {
        return noisy.problem().constraintNames().get(constraint);
    }

    private static String rough(double value) {
        return Numbers.significant(value, 2);
    }

    private Reading reading(State state) {
        Spot spot = state.spot();
        Bounds bounds = noisy.problem().constraintBounds();
        double violation = IntStream.range(0, objective)
                .mapToDouble(
                        i -> Feasibility.violation(bounds, i, spot.values[i], gauge.variation(i), noisy.tolerance()))
                .max()
                .orElse(0);
        double variation = Math.max(gauge.variation(objective), spot.noise);
        boolean feasible = spot.isFeasible();
        return new Reading(
                spot.x,
                feasible ? state.multipliers() : new double[objective],
                state.forces(),
                spot.objective(),
                new Residuals(violation, Math.sqrt(state.accuracy() / variation)),
                feasible,
                false,
                state.accuracy(),
                state.accuracy());
    }
}
