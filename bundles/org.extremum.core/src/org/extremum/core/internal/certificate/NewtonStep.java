package org.extremum.core.internal.certificate;

import java.util.Optional;
import org.extremum.core.internal.certificate.Curvature.Sign;
import org.extremum.core.internal.certificate.Improvement.Ending;
import org.extremum.linalg.arrays.Vectors;

/**
 * Newton's step in the tangent space, and where it leads. It is the same step in any units, so its length says how far
 * a point is from a solution where a small gradient says nothing.
 */
final class NewtonStep {
    /** Trusts even the curvature that counts as flat, as that along the valley of a fit does. */
    private static final double LEAST_DAMPING = 1e-5;

    private static final double MOST_DAMPING = 1e3;

    /** A gain of this share of the objective's value shows that the value is not yet known. */
    private static final double FAIR_SHARE = 1e-3;

    /** A first-order method leaves a minimum like that of x^6 this share of the variables' sizes away. */
    private static final double FAR = 0.1;

    private static final double AS_PROMISED = 0.1;
    private static final int MOST_RETREATS = 20;
    private static final double RETREAT = 4;
    private static final int REFINEMENTS = 12;
    private static final double GOLDEN_SECTION = 0.381966;

    final double[] direction;

    /** The multipliers that go with it. */
    final double[] multipliers;

    /** What the quadratic model expects it to gain. */
    final double promise;

    /** The best point along it, if that is better beyond rounding error. */
    final Optional<Improvement> reached;

    private final Neighbourhood near;
    private final LineProbe probe;
    private final Curvature curvature;
    private final double[] slopes;
    private final double significant;

    NewtonStep(Candidate candidate) {
        near = candidate.near;
        significant = candidate.movable ? candidate.worthwhileGain() : candidate.significantGain();
        Face face = candidate.face();
        probe = face.probe;
        slopes = near.at.slopes(face.multipliers);
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = face.active.isPinned(j) ? 0 : slopes[j];
        }
        curvature = face.curvature;
        double[] damped = curvature.newtonStep(slopes, 1);
        boolean promising = near.isSmall() || -Vectors.dot(slopes, damped) > candidate.realGain();
        direction = face.least.sign() == Sign.FLAT && promising ? curvature.newtonStep(slopes, LEAST_DAMPING) : damped;
        multipliers = face.curvature.multiplierStep(slopes);
        Vectors.addScaled(1, face.multipliers, multipliers);
        promise = -Vectors.dot(slopes, direction) / 2;
        reached = promise > near.noise ? follow() : Optional.empty();
    }

    private Optional<Improvement> follow() {
        // Where the quadratic model holds, going further could only land in another basin.
        Optional<Improvement> whole = probe.at(direction, Math.max(near.noise, (1 - AS_PROMISED) * promise));
        if (whole.isPresent() && whole.get().gain() < (1 + AS_PROMISED) * promise) {
            return whole;
        }
        double length = Math.min(1, 1 / near.relativeLength(direction));
        for (int k = 0; k < MOST_RETREATS && promise * length > near.noise; k++) {
            if (probe.gain(probe.trial(direction, length)) > 0) {
                break;
            }
            length /= RETREAT;
        }
        Optional<Improvement> found = probe.walk(direction, length, near.noise);
        boolean coarse =
                found.isPresent() && fallsShort(found.get()) && found.get().ending() == Ending.STOPPED;
        return coarse ? Optional.of(refine(found.get())) : found;
    }

    /** At a minimum like that of x^4 the step falls short by a fixed share, and gains more than it promised. */
    private boolean fallsShort(Improvement found) {
        return found.gain() > 1.3 * promise;
    }

    boolean fallsShort() {
        return reached.isPresent() && fallsShort(reached.get());
    }

    double gain() {
        return reached.map(Improvement::gain).orElse(0.0);
    }

    /** How far it leads, relative to the variables' sizes. */
    double distance() {
        return reached.map(found -> near.relativeLength(near.towards(found.x())))
                .orElse(0.0);
    }

    /** Whether it gains more than the tolerance, or moves far to gain a fair share of the objective. */
    boolean isUnsettled() {
        return gain() > significant || (gain() > FAIR_SHARE * Math.abs(near.at.objective) && distance() > FAR);
    }

    private Improvement refine(Improvement coarse) {
        Improvement best = coarse;
        double low = best.length() / RETREAT;
        double high = best.length() * RETREAT;
        for (int k = 0; k < REFINEMENTS; k++) {
            boolean above = high - best.length() > best.length() - low;
            double length = best.length() + GOLDEN_SECTION * ((above ? high : low) - best.length());
            double[] x = probe.trial(direction, length);
            double gain = probe.gain(x);
            boolean better = gain > best.gain() && Double.isFinite(gain);
            double end = better ? best.length() : length;
            low = above == better ? end : low;
            high = above == better ? high : end;
            best = better ? new Improvement(x, gain, length, Ending.STOPPED) : best;
        }
        return best;
    }

    /** The step that hardly moves in the flat directions. */
    double[] acrossValley() {
        return curvature.newtonStep(slopes, near.isSmall() ? MOST_DAMPING : 1);
    }

    Ending ending() {
        return reached.isPresent() ? reached.get().ending() : Ending.STOPPED;
    }
}
