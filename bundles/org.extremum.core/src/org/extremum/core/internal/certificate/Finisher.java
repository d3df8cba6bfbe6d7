package org.extremum.core.internal.certificate;

import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.internal.certificate.Curvature.Sign;
import org.extremum.core.internal.certificate.Improvement.Ending;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Points;

/**
 * Takes a point that an algorithm has brought close the rest of the way, by Newton's method on its active constraints.
 * An algorithm stops when its residuals are small in its own units; this stops when the variables no longer move.
 */
final class Finisher {
    /** Enough for a double root, whose error only halves in each step. */
    private static final int MOST_STEPS = 40;

    /** In a large problem each step costs as much as several of an algorithm's iterations. */
    private static final int MOST_LARGE_STEPS = 4;

    /** A point within this share of the variables' sizes from a constraint, or from a minimum, is close to it. */
    static final double CLOSE = 1e-3;

    /** A step that is shorter than the one before by this factor converges. */
    private static final double CONTRACTION = 1.5;

    /** After this many steps outward that do not shrink while their gains do, the variables are drifting off. */
    private static final int DRIFTING = 6;

    /** Slopes that promise this many times the tolerance of the objective's value are worth one more step. */
    private static final double STEEP = 100;

    private final double[] start;
    private final Runnable beforeStep;
    private double[] lastStep = {};
    private double lastLength = Double.POSITIVE_INFINITY;
    private double lastGain;
    private int outwardSteps;
    private boolean spent;
    private boolean exhausted;

    /** @param start where the algorithm began */
    Finisher(double[] start, Runnable beforeStep) {
        this.start = start;
        this.beforeStep = beforeStep;
    }

    Candidate finish(Candidate first) {
        Candidate latest = first;
        Candidate kept = first;
        boolean onFloor = false;
        int most = first.near.isSmall() ? MOST_STEPS : MOST_LARGE_STEPS;
        for (int count = 0; isWithinReach(latest); count++) {
            Optional<double[]> next = onFloor ? Optional.empty() : step(latest);
            if (next.isEmpty() && !onFloor && isOffFloor(latest)) {
                onFloor = true;
                next = shortStep(latest, latest.newtonStep().acrossValley());
            }
            if (next.isEmpty() || count == most) {
                exhausted = next.isPresent() && !onFloor && lastGain > 0;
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

    /** Whether the steps were still gaining when they ran out, or the next would gain something by moving on. */
    boolean leftUnfinished(Candidate candidate) {
        NewtonStep newton = candidate.newtonStep();
        boolean gains = newton.gain() > 100 * (candidate.near.noise + candidate.conditions.gap);
        return exhausted
                || (!spent && candidate.movable && candidate.near.isSmall() && gains && newton.distance() > CLOSE);
    }

    private static boolean isWithinReach(Candidate candidate) {
        Linearization at = candidate.at;
        if (!candidate.isDifferentiable() || at.x.length == 0) {
            return false;
        }
        double[] spans = at.rowTerms(Points.sizes(at.x, candidate.near.standard.magnitudes()::variable));
        for (int i = 0; i < spans.length; i++) {
            if (Math.abs(at.excess(i)) > CLOSE * Math.max(spans[i], candidate.near.terms[i])) {
                return false;
            }
        }
        if (candidate.hasConstantObjective() && candidate.feasibility.holds() && !candidate.near.isSmall()) {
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
                || gain > (latest.feasibility.holdsOutright() ? kept.realGain() : kept.significantGain())
                || ((latest.passes() || !kept.passes()) && gain >= -kept.realGain());
    }

    private Optional<double[]> step(Candidate candidate) {
        Neighbourhood near = candidate.near;
        NewtonStep newton = candidate.newtonStep();
        boolean sound = candidate.passes() && (candidate.feasibility.holdsOutright() || !near.isSmall());
        spent = sound && !newton.isUnsettled() && (!near.isSmall() || isSpent(candidate));
        if (spent) {
            return Optional.empty();
        }
        double[] x =
                Landing.settle(candidate, newton.reached.map(Improvement::x).orElseGet(() -> unproved(candidate)));
        double[] step = near.towards(x);
        double length = near.relativeLength(step);
        // Steps that gain nothing measurable are trusted only while they converge.
        boolean trusted = (newton.gain() > 0 && moves(candidate, step)) || length < lastLength / CONTRACTION;
        if (!(length > 0) || !trusted || (sound && !moves(candidate, step))) {
            return Optional.empty();
        }
        outwardSteps = newton.gain() > 0 && newton.gain() < lastGain && isOutward(near, step) ? outwardSteps + 1 : 0;
        lastStep = step;
        lastLength = length;
        lastGain = newton.gain();
        return Optional.of(x);
    }

    /**
     * Convergence to a minimum like that of x^4 is only linear, and its last digits are not worth having. A curved
     * valley is as slow, but there each gain is a modest share of the objective: neither all of it nor nothing.
     */
    private boolean isSpent(Candidate candidate) {
        double gain = candidate.newtonStep().gain();
        double negligible = Math.pow(candidate.near.standard.tolerance(), 2);
        double value = Math.abs(candidate.at.objective);
        return candidate.newtonStep().fallsShort()
                && gain < Math.min(lastGain / 4, negligible * candidate.near.variation)
                && (gain > value / 2 || gain < negligible * value)
                && keepsSizes(candidate);
    }

    /** A variable that is still shrinking may have a minimum of its own, far below its typical size. */
    private static boolean keepsSizes(Candidate candidate) {
        double[] step = candidate.newtonStep().direction;
        double least = CLOSE * candidate.near.relativeLength(step);
        return IntStream.range(0, step.length)
                .allMatch(j -> Math.abs(step[j])
                        <= Math.max(10 * CLOSE * Math.abs(candidate.at.x[j]), least * candidate.near.sizes[j]));
    }

    /**
     * Values resolve only half the digits of a variable, and the gradient all of them. So a short step is taken on
     * trust, but along a flat direction only if the steps before it were closing in.
     */
    private double[] unproved(Candidate candidate) {
        Face face = candidate.face();
        NewtonStep newton = candidate.newtonStep();
        boolean closingIn = lastStep.length > 0
                && candidate.near.relativeLength(newton.direction) < Math.min(CLOSE, lastLength / CONTRACTION);
        boolean trusted = face.least.sign() == Sign.POSITIVE || closingIn;
        return trusted ? shortStep(candidate, newton.direction).orElse(candidate.at.x) : candidate.at.x;
    }

    private static Optional<double[]> shortStep(Candidate candidate, double[] direction) {
        if (!(candidate.near.relativeLength(direction) < CLOSE)) {
            return Optional.empty();
        }
        LineProbe probe = candidate.face().probe;
        double[] x = probe.trial(direction, 1);
        return probe.gain(x) >= -candidate.realGain() ? Optional.of(x) : Optional.empty();
    }

    /** Whether the point lies on the steep wall of a flat valley, whose variation makes a large slope look small. */
    private static boolean isOffFloor(Candidate candidate) {
        double stationarity = candidate.conditions.stationarity;
        double allowed = 10 * candidate.near.standard.tolerance() * Math.abs(candidate.at.objective);
        boolean steep = stationarity * candidate.near.variation > allowed && stationarity > Linearization.ROUNDING;
        return candidate.face().least.sign() != Sign.POSITIVE
                && ((steep && candidate.near.isSmall()) || !candidate.conditions.holds());
    }

    private boolean moves(Candidate candidate, double[] step) {
        Neighbourhood near = candidate.near;
        boolean gains = candidate.newtonStep().gain() > 0 || candidate.conditions.gap > near.noise;
        double least = near.standard.tolerance() / 2;
        if (candidate.conditions.gap > near.noise + least * Math.abs(near.at.objective)) {
            return true;
        }
        // In a steep bowl the variables are right while the objective as printed, or the duals, are still wrong.
        double value = Math.abs(near.at.objective);
        if (candidate.newtonStep().gain() > near.standard.tolerance() * Math.max(1, value)) {
            return true;
        }
        if (candidate.conditions.stationarity * near.variation > STEEP * near.standard.tolerance() * value
                && candidate.newtonStep().promise < CLOSE * value) {
            return true;
        }
        for (int j = 0; j < step.length; j++) {
            // A large offset in a variable makes its value a poor measure, and the way that it has come a better one.
            double own = Math.min(Math.abs(near.at.x[j]), 10 * Math.abs(near.at.x[j] - start[j]));
            double size = gains && !candidate.face().active.isPinned(j) ? own : near.sizes[j];
            if (Math.abs(step[j]) > least * size && Math.abs(step[j]) > Linearization.ROUNDING * near.sizes[j]) {
                return true;
            }
        }
        return false;
    }

    private boolean isOutward(Neighbourhood near, double[] step) {
        for (int j = 0; j < lastStep.length; j++) {
            boolean far = Math.abs(step[j]) > 10 * CLOSE * near.sizes[j] && step[j] * near.at.x[j] > 0;
            boolean open = near.at.room(j, -step[j]) == Double.POSITIVE_INFINITY;
            if (far && open && step[j] / lastStep[j] >= 0.9) {
                return true;
            }
        }
        return false;
    }
}
