package org.extremum.core.internal.certificate;

import java.util.Optional;
import java.util.SplittableRandom;
import org.extremum.core.internal.certificate.Curvature.Least;
import org.extremum.core.internal.certificate.Curvature.Sign;
import org.extremum.core.toolkit.LagrangianGradient;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Looks for a better point where second derivatives do not decide: along flat lines, and along curves. */
final class HigherOrder {
    private static final int FLAT_SAMPLES = 4;

    /** How far along a flat direction a curved path is tried, relative to the variables' sizes. */
    private static final double[] CURVE_LENGTHS = {0.1, -0.1, 0.01, -0.01};

    private static final int CURVE_STEPS = 2;

    /** Keeps a step across the valley from running off along its other flat directions. */
    private static final double CURVE_SHIFT = 1e-2;

    private final Candidate candidate;
    private final Face face;
    private final double enough;

    private HigherOrder(Candidate candidate, double enough) {
        this.candidate = candidate;
        this.enough = enough;
        face = candidate.face();
    }

    /** A point that is better by more than {@code enough}. Ask this after Newton's step. */
    static Optional<Improvement> search(Candidate candidate, double enough) {
        HigherOrder search = new HigherOrder(candidate, enough);
        Optional<Improvement> found = candidate.face().bend.or(search::alongLeastCurvature);
        boolean flat = search.face.least.sign() == Sign.FLAT || search.face.least.sign() == Sign.NEGATIVE;
        return flat ? found.or(search::outOfCorner).or(search::alongCurve) : found;
    }

    private Optional<Improvement> alongLeastCurvature() {
        Least least = face.least;
        double length = face.probe.firstLength(least.direction());
        boolean slight = least.sign() == Sign.POSITIVE && least.value() * length * length < enough;
        // Wrong derivatives vanish at a wrong point, from which almost any line leads down one way.
        boolean handwritten = candidate.near.standard.source() == Standard.Source.HANDWRITTEN;
        return slight || handwritten || least.sign() == Sign.FLAT
                ? face.probe.bothWays(least.direction(), length, enough)
                : Optional.empty();
    }

    /**
     * One direction is a poor sample of a flat region, most of all in a corner, where few directions are feasible.
     * Solving with the shifted Hessian turns a push away from the corner into the flattest direction near it.
     */
    private Optional<Improvement> outOfCorner() {
        SplittableRandom random = new SplittableRandom(Points.SEED);
        Optional<Improvement> found = Optional.empty();
        for (int k = 0; k < (candidate.near.isSmall() ? FLAT_SAMPLES : 1) && found.isEmpty(); k++) {
            double[] direction = face.curvature.system().descent(face.active.towardsCorner(random));
            found = face.probe.walk(direction, face.probe.firstLength(direction), enough);
        }
        return found;
    }

    /** Peano's surface rises along every line and falls along a parabola. So go along the flat, then down across it. */
    private Optional<Improvement> alongCurve() {
        Neighbourhood near = candidate.near;
        double[] flat = face.least.direction();
        if (!near.isSmall() || face.least.sign() != Sign.FLAT || !(near.relativeLength(flat) > 0)) {
            return Optional.empty();
        }
        face.curvature.system().factor(1, CURVE_SHIFT);
        Optional<Improvement> found = Optional.empty();
        for (int k = 0; k < CURVE_LENGTHS.length && found.isEmpty(); k++) {
            double[] step = flat.clone();
            Vectors.scale(CURVE_LENGTHS[k] / near.relativeLength(flat), step);
            for (int round = 0; round < CURVE_STEPS && found.isEmpty(); round++) {
                descendAcross(flat, step);
                found = face.probe.at(step, enough);
            }
        }
        return found;
    }

    private void descendAcross(double[] flat, double[] step) {
        Neighbourhood near = candidate.near;
        double[] slopes = new double[step.length];
        new LagrangianGradient(near.at.problem).evaluate(face.probe.trial(step, 1), 1, face.multipliers, slopes);
        double[] across = face.curvature.system().descent(slopes);
        double along = 0;
        double square = 0;
        for (int j = 0; j < step.length; j++) {
            along += across[j] / near.sizes[j] * (flat[j] / near.sizes[j]);
            square += flat[j] / near.sizes[j] * (flat[j] / near.sizes[j]);
        }
        Vectors.addScaled(-along / square, flat, across);
        if (Vectors.isFinite(across)) {
            Vectors.addScaled(1, across, step);
        }
    }
}
