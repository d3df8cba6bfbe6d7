package org.extremum.core.internal.noise;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.PointKind;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.internal.certificate.Judgement;
import org.extremum.core.internal.noise.LocalModel.Step;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/**
 * Finishes and judges a point of a noisy problem, where derivatives cannot. It takes the steps of sampled quadratic
 * models until they promise less than the noise. What they still promise, with the noise, is the accuracy reached.
 */
public final class NoisyCheck {
    private static final int MOST_ROUNDS = 60;

    /** The most rounds in a row that gain nothing which values could show. */
    private static final int MOST_IDLE_ROUNDS = 4;

    // As multiples of the noise: a promise that is not worth a round, a gain that values show, and a promise that
    // values should have borne out.
    private static final double NEGLIGIBLE = 0.3;
    private static final double MEASURABLE = 4;
    private static final double BROKEN = 20;

    // In steps of the frame.
    private static final double FIRST_RADIUS = 8;
    private static final double LEAST_RADIUS = 0.2;
    private static final double GROWTH = 4;
    private static final int MOST_GROWTHS = 8;

    /** Prices or noise that have changed by this factor call for other steps. */
    private static final double STALE = 3;

    private final NoisyProblem noisy;
    private final NoiseGauge gauge;
    private final NoisyVerdicts verdicts;
    private double[] multipliers;
    private Spot spot;

    /** Where the last measurable gain was made, and where the noise was measured. */
    private Spot anchor;

    private Spot surveyed;
    private int idleRounds;

    private NoisyCheck(NoisyProblem noisy, Proposal proposal, double[] values, NoisyVerdicts verdicts) {
        this.noisy = noisy;
        this.verdicts = verdicts;
        gauge = noisy.gauge();
        multipliers = Arrays.stream(proposal.multipliers())
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray();
        spot = noisy.spot(proposal.x(), values, multipliers);
        anchor = spot;
        surveyed = spot;
    }

    /** For a point where noise has just been measured. Empty if the functions have no value there. */
    public static Optional<Judgement> judge(NoisyProblem noisy, Proposal proposal, NoisyVerdicts verdicts) {
        double[] values = noisy.sampler().at(proposal.x());
        return Vectors.isFinite(values)
                ? Optional.of(new NoisyCheck(noisy, proposal, values, verdicts).run())
                : Optional.empty();
    }

    private Judgement run() {
        double[] sizes = Points.sizes(spot.x, noisy.magnitudes()::variable);
        LocalModel model = new LocalModel(noisy, spot, firstFrame(sizes), sizes, true);
        for (int round = 1; ; round++) {
            Step step = model.best(FIRST_RADIUS);
            multipliers = step.multipliers();
            advance(model, step);
            boolean steady = refreshNoise(model.spot.noise);
            PointKind kind = model.kind(multipliers);
            double negligible = (NEGLIGIBLE + spot.x.length / Stencil.AIM) * model.spot.noise;
            boolean spent =
                    step.optimal() && step.promise() <= negligible && (kind != PointKind.DEGENERATE || round > 2);
            if (spot.isFeasible() && (verdicts.lacksObjective() || (spent && steady && idleRounds > 0))) {
                return conclude(model, kind, step.promise());
            }
            if (idleRounds >= MOST_IDLE_ROUNDS || round == MOST_ROUNDS) {
                return giveUp(model, kind);
            }
            Frame frame = model.nextFrame(spot, multipliers);
            for (int j = 0; j < sizes.length; j++) {
                double explored = round == 1 ? 2 * model.frame.step(j)[j] : 0;
                sizes[j] = Math.max(sizes[j], Math.max(explored, Math.abs(spot.x[j])));
            }
            model = new LocalModel(noisy, spot, frame, sizes, false);
        }
    }

    private Frame firstFrame(double[] sizes) {
        double variation = gauge.variation(multipliers.length);
        double share = variation > 0 ? Math.min(0.1, Math.sqrt(Stencil.AIM * spot.noise / variation / 10)) : 1e-3;
        return Frame.axes(Arrays.stream(sizes).map(size -> share * size).toArray());
    }

    /** Moves as far as the values bear the model out, or do not contradict it. */
    private void advance(LocalModel model, Step first) {
        double radius = FIRST_RADIUS;
        Step step = first;
        Optional<Spot> end = accepted(model, step, radius);
        while (end.isEmpty() && step.length() / GROWTH >= LEAST_RADIUS) {
            radius = step.length() / GROWTH;
            step = model.best(radius);
            end = accepted(model, step, radius);
        }
        spot = end.orElse(spot);
        for (int k = 0; k < MOST_GROWTHS && end.isPresent() && radius >= FIRST_RADIUS; k++) {
            if (step.length() < 0.99 * radius) {
                break;
            }
            radius *= GROWTH;
            step = model.best(radius);
            end = accepted(model, step, radius).filter(further -> isBetter(further, spot));
            spot = end.orElse(spot);
        }
        boolean gained = isBetter(spot, anchor);
        anchor = gained ? spot : anchor;
        idleRounds = gained ? 0 : idleRounds + 1;
    }

    private Optional<Spot> accepted(LocalModel model, Step step, double radius) {
        double least = Math.max(0, step.promise() / 10 - MEASURABLE * spot.noise) - MEASURABLE * spot.noise;
        return step.length() == 0
                ? Optional.empty()
                : model.take(step, radius)
                        .filter(end -> !model.spot.isFeasible()
                                || LocalModel.gain(model.spot, end, step.multipliers()) > least);
    }

    private boolean isBetter(Spot next, Spot before) {
        if (before.isFeasible()) {
            return LocalModel.gain(before, next, multipliers) > MEASURABLE * next.noise;
        }
        return next != before && next.violation(gauge) < 0.9 * before.violation(gauge);
    }

    /** Measures the noise again if a value has changed its size. False if what was sampled no longer suits it. */
    private boolean refreshNoise(double used) {
        boolean changed = false;
        for (int i = 0; i < spot.values.length; i++) {
            double now = Math.abs(spot.values[i]);
            double then = Math.abs(surveyed.values[i]);
            changed |= Math.max(now, then) > STALE * Math.min(now, then) + BROKEN * spot.errors[i];
        }
        if (changed) {
            gauge.measure(spot.x);
            surveyed = spot;
        }
        spot = noisy.spot(spot.x, spot.values, multipliers);
        return spot.noise < STALE * used && used < STALE * spot.noise;
    }

    private Judgement giveUp(LocalModel model, PointKind kind) {
        NoisyVerdicts.State state = state(model, Double.NaN);
        if (!spot.isFeasible()) {
            return verdicts.violated(state);
        }
        if (idleRounds == 0) {
            return verdicts.unfinished(state);
        }
        Step last = model.best(1);
        if (!last.optimal()) {
            return verdicts.unsolved(state);
        }
        double promise = last.promise();
        return promise <= (BROKEN + spot.x.length) * spot.noise
                ? conclude(model, kind, promise)
                : verdicts.rough(state(model, promise));
    }

    private Judgement conclude(LocalModel model, PointKind kind, double promise) {
        NoisyVerdicts.State state = state(model, promise);
        if (verdicts.lacksObjective()) {
            return verdicts.feasible(state);
        }
        if (model.stencil.isCramped()) {
            return verdicts.cramped(state);
        }
        if (model.stencil.isBlind() && kind != PointKind.MINIMUM && gauge.level(multipliers.length) > 0) {
            return verdicts.blind(state);
        }
        Optional<double[]> valley = kind == PointKind.MINIMUM ? model.bendingValley(multipliers) : Optional.empty();
        return verdicts.optimal(state, valley.isPresent() ? PointKind.DEGENERATE : kind, valley);
    }

    private NoisyVerdicts.State state(LocalModel model, double promise) {
        return new NoisyVerdicts.State(spot, multipliers, model.forces(spot.x, multipliers), promise);
    }
}
