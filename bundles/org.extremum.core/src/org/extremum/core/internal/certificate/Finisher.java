package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.internal.certificate.Curvature.Sign;
import org.extremum.core.internal.certificate.Improvement.Ending;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/**
 * Takes a point that an algorithm has brought close the rest of the way, by Newton's method on its active constraints.
 * An algorithm stops when its residuals are small in its own units; this stops when the variables no longer move.
 */
final class Finisher {
    private static final int MOST_STEPS = 40;
    private static final int MOST_LARGE_STEPS = 4;

    /** A constraint that is further than this share of its span from holding is the algorithm's business. */
    private static final double NEARLY_FEASIBLE = 1e-3;

    /** A gain of this share of the objective's value shows that the value is not yet known. */
    static final double FAIR_SHARE = 1e-3;

    /** A variable that a step shrinks to this share of itself may be on its way to zero, and is tried there. */
    private static final double VANISHING = 0.6;

    /** After this many steps outward that do not shrink, the variables are drifting off. */
    private static final int DRIFTING = 6;

    private final double[] start;
    private final Runnable beforeStep;
    private double lastLength = Double.POSITIVE_INFINITY;
    private double[] lastStep = {};
    private int outwardSteps;
    private double lastGain = Double.POSITIVE_INFINITY;
    private boolean converged;
    private boolean exhausted;

    /** @param start where the algorithm began */
    Finisher(double[] start, Runnable beforeStep) {
        this.start = start;
        this.beforeStep = beforeStep;
    }

    Candidate finish(Candidate first) {
        Candidate latest = first;
        Candidate kept = first;
        int most = first.near.isSmall() ? MOST_STEPS : MOST_LARGE_STEPS;
        for (int count = 0; isWithinReach(latest); count++) {
            Optional<double[]> next = step(latest);
            exhausted = next.isPresent()
                    && count == most
                    && latest.near.isSmall()
                    && latest.newtonStep().reached.isPresent();
            if (next.isEmpty() || count == most) {
                break;
            }
            beforeStep.run();
            latest = new Candidate(
                    first.at.problem, next.get(), latest.newtonStep().multipliers, true, first.near.standard);
            kept = isNoWorse(latest, kept) ? latest : kept;
        }
        return kept;
    }

    /** The latest step, if the last few all led outward without shrinking. */
    Optional<double[]> drift() {
        return outwardSteps >= DRIFTING ? Optional.of(lastStep) : Optional.empty();
    }

    private static boolean isWithinReach(Candidate candidate) {
        if (!candidate.isDifferentiable() || candidate.at.x.length == 0) {
            return false;
        }
        double[] spans =
                candidate.at.rowTerms(Points.sizes(candidate.at.x, candidate.near.standard.magnitudes()::variable));
        for (int i = 0; i < spans.length; i++) {
            double scale = Math.max(spans[i], candidate.near.terms[i]);
            if (Math.abs(candidate.at.excess(i)) > NEARLY_FEASIBLE * scale) {
                return false;
            }
        }
        if (candidate.hasConstantObjective() && candidate.feasibility.holdsOutright() && !candidate.near.isSmall()) {
            return false;
        }
        Face face = candidate.face();
        return face.bend.isEmpty()
                && (face.least.sign() != Sign.NEGATIVE || candidate.conditions.holds())
                && candidate.newtonStep().ending() == Ending.STOPPED;
    }

    /** At a degenerate solution the multipliers may be lost on the last step, so an earlier point can be the better. */
    private static boolean isNoWorse(Candidate latest, Candidate kept) {
        if (!latest.feasibility.holds()) {
            return !kept.feasibility.holds() && latest.feasibility.violation() <= kept.feasibility.violation();
        }
        double gain = kept.at.objective - latest.at.objective;
        boolean firmer = latest.feasibility.holdsOutright() && !kept.feasibility.holdsOutright() && !kept.passes();
        return !kept.feasibility.holds()
                || firmer
                || gain > kept.significantGain()
                || ((latest.passes() || !kept.passes()) && gain >= -kept.realGain());
    }

    private Optional<double[]> step(Candidate candidate) {
        Neighbourhood near = candidate.near;
        NewtonStep newton = candidate.newtonStep();
        double gain = newton.reached.isPresent() ? newton.reached.get().gain() : 0;
        boolean sound = candidate.passes() && (candidate.feasibility.holdsOutright() || !near.isSmall());
        if (sound && !near.isSmall() && !isUnsettled(candidate)) {
            return Optional.empty();
        }
        // Convergence to a flat minimum is only linear, and its last digits are not worth having.
        boolean spent = gain < lastGain / 4 && gain < Math.pow(near.standard.tolerance(), 2) * near.variation;
        converged = sound
                && spent
                && lastStep.length > 0
                && gain > 0
                && newton.fallsShort(newton.reached.get())
                && !isUnsettled(candidate);
        if (converged) {
            return Optional.empty();
        }
        lastGain = gain;
        double[] x = settle(
                candidate, newton.reached.isPresent() ? newton.reached.get().x() : unproved(candidate));
        double[] step = near.towards(x);
        double length = near.relativeLength(step);
        boolean real = gain > 0 || candidate.conditions.gap > near.noise;
        // Steps that gain nothing measurable are trusted only while they converge.
        boolean converges = (gain > 0 && length > near.standard.tolerance()) || length < lastLength / 1.5;
        if (!(length > 0)
                || !converges
                || (sound
                        && !moves(candidate, step, real)
                        && (candidate.face().least.sign() == Sign.POSITIVE || !isOffFloor(candidate)))) {
            return Optional.empty();
        }
        outwardSteps = gain > 0 && isOutward(near, step) ? outwardSteps + 1 : 0;
        lastLength = length;
        lastStep = step;
        return Optional.of(x);
    }

    /** Whether the steps were still gaining when they ran out, or the next would gain something by moving on. */
    boolean leftUnfinished(Candidate candidate) {
        Optional<Improvement> reached = candidate.newtonStep().reached;
        if (converged || !candidate.movable || !candidate.near.isSmall() || reached.isEmpty()) {
            return exhausted;
        }
        return exhausted
                || (reached.get().gain() > 100 * (candidate.near.noise + candidate.conditions.gap)
                        && candidate.near.relativeLength(
                                        candidate.near.towards(reached.get().x()))
                                > NEARLY_FEASIBLE);
    }

    /** Whether Newton's step gains more than the tolerance, or moves far to gain a fair share of the objective. */
    static boolean isUnsettled(Candidate candidate) {
        Optional<Improvement> reached = candidate.newtonStep().reached;
        if (reached.isEmpty()) {
            return false;
        }
        double gain = reached.get().gain();
        double length = candidate.near.relativeLength(
                candidate.near.towards(reached.get().x()));
        return gain > candidate.significantGain()
                || (gain > FAIR_SHARE * Math.abs(candidate.at.objective) && length > 0.1);
    }

    /** The objective resolves only half the digits of a variable. Its gradient resolves them all, unless it is flat. */
    private static double[] unproved(Candidate candidate) {
        Face face = candidate.face();
        NewtonStep newton = candidate.newtonStep();
        boolean flat = face.least.sign() != Sign.POSITIVE;
        if (flat && !isOffFloor(candidate)) {
            return candidate.at.x;
        }
        double[] direction = flat ? newton.acrossValley() : newton.direction;
        if (candidate.near.relativeLength(direction) < NEARLY_FEASIBLE) {
            double[] x = face.probe.trial(direction, 1);
            if (face.probe.gain(x) >= -candidate.realGain()) {
                return x;
            }
        }
        return candidate.at.x;
    }

    /** Whether the point lies on the steep wall of a valley, whose variation makes a large slope look small. */
    private static boolean isOffFloor(Candidate candidate) {
        double stationarity = candidate.conditions.stationarity;
        double allowed = 10 * candidate.near.standard.tolerance() * Math.abs(candidate.at.objective);
        return !candidate.conditions.holds()
                || (stationarity * candidate.near.variation > allowed && stationarity > Linearization.ROUNDING);
    }

    /** @param real whether the step gains something beyond rounding error */
    private boolean moves(Candidate candidate, double[] step, boolean real) {
        Neighbourhood near = candidate.near;
        double least = near.standard.tolerance() / 10;
        for (int j = 0; j < step.length; j++) {
            // A large offset in a variable makes its value a poor measure, and the way that it has come a better one.
            double own = Math.min(Math.abs(near.at.x[j]), 10 * Math.abs(near.at.x[j] - start[j]));
            double size = real && !candidate.face().active.isPinned(j) ? own : near.sizes[j];
            if (Math.abs(step[j]) > least * size && Math.abs(step[j]) > Linearization.ROUNDING * near.sizes[j]) {
                return true;
            }
        }
        return false;
    }

    private boolean isOutward(Neighbourhood near, double[] step) {
        for (int j = 0; j < lastStep.length; j++) {
            boolean far = Math.abs(step[j]) > 1e-2 * near.sizes[j] && step[j] * near.at.x[j] > 0;
            boolean open = near.at.room(j, -step[j]) == Double.POSITIVE_INFINITY;
            if (far && open && step[j] / lastStep[j] >= 0.9) {
                return true;
            }
        }
        return false;
    }

    /**
     * Puts the held constraints on their bounds, and the pinned variables too, and the vanishing ones at zero. Where
     * that does harm, as a bound at the pole of a logarithm does, it does less.
     */
    private static double[] settle(Candidate candidate, double[] from) {
        Face face = candidate.face();
        double[] targets = face.active.rowTargets();
        double[] plain = face.probe.bend(from.clone(), targets, 0, new boolean[0]);
        Standing best = Standing.at(candidate, plain);
        double[] pinned = plain.clone();
        Arrays.setAll(pinned, j -> face.active.isPinned(j) ? face.active.variableTarget(j) : plain[j]);
        if (!Arrays.equals(pinned, plain)) {
            best = best.or(Standing.at(candidate, face.probe.bend(pinned, targets, 0, new boolean[0])));
        }
        double[] zeroed = best.x().clone();
        boolean[] vanishing = new boolean[zeroed.length];
        for (int j = 0; j < zeroed.length; j++) {
            boolean shrinks = Math.abs(zeroed[j]) <= VANISHING * Math.abs(candidate.at.x[j]);
            boolean lost = Math.abs(zeroed[j]) <= Linearization.ROUNDING * candidate.near.sizes[j];
            vanishing[j] = (shrinks || lost) && candidate.at.variableBounds.clamp(j, 0) == 0;
            zeroed[j] = vanishing[j] ? 0 : zeroed[j];
        }
        if (!Arrays.equals(zeroed, best.x())) {
            best = best.or(Standing.at(candidate, face.probe.bend(zeroed, targets, 0, vanishing)));
        }
        return Double.isFinite(best.objective()) ? best.x() : from;
    }

    /** How good the latest point that was tried is. Violations within the tolerance count as equal. */
    private record Standing(double[] x, double violation, double objective, double noise) {
        static Standing at(Candidate candidate, double[] x) {
            if (!Vectors.isFinite(x)) {
                return new Standing(x, Double.NaN, Double.NaN, 0);
            }
            Linearization at = candidate.at;
            double tolerance = candidate.near.standard.tolerance();
            double[] rows = candidate.face().probe.values();
            double objective = at.problem.objective(x);
            double[] terms = at.rowTerms(x);
            double violation = tolerance;
            for (int i = 0; i < rows.length; i++) {
                violation = Math.max(violation, Feasibility.violation(at.rowBounds, i, rows[i], terms[i], tolerance));
                objective += Math.abs(candidate.conditions.multipliers[i] * at.excess(i, rows[i]));
            }
            return new Standing(x, violation, objective, candidate.near.noise);
        }

        Standing or(Standing other) {
            boolean better = other.violation < violation / 2
                    || (other.violation <= violation && other.objective <= objective + noise);
            return better && Double.isFinite(other.objective) ? other : this;
        }
    }
}
