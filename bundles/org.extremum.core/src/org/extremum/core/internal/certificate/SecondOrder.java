package org.extremum.core.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.extremum.core.PointKind;
import org.extremum.core.internal.certificate.Curvature.Least;
import org.extremum.core.internal.certificate.Curvature.Sign;
import org.extremum.core.internal.certificate.LineProbe.Improvement;
import org.extremum.linalg.arrays.Vectors;

/** Tells what kind of point satisfies the first-order conditions, and looks for a better one beside it. */
final class SecondOrder {
    /** Inequalities without a multiplier make a cone, which no search covers in polynomial time. */
    private static final int MOST_FACES = 6;

    private static final double FIRST_PROBE = 1e-3;
    private static final int FLAT_SAMPLES = 4;
    private static final int SMALL = 500;
    private static final long SEED = 1971;

    /**
     * What was found.
     *
     * @param kind for the problem as one to minimise; unchecked if the derivatives do not explain the better point
     * @param improvement a better point, if the point is no minimum
     * @param singular the variables whose curvature is not finite, and so was not examined
     */
    record Finding(PointKind kind, Optional<Improvement> improvement, List<Integer> singular) {}

    private final FirstOrder conditions;
    private final Linearization at;
    private final Standard standard;
    private final ActiveSet active;
    private final double[] multipliers;
    private final List<Integer> singular = new ArrayList<>();

    private SecondOrder(FirstOrder conditions, Standard standard) {
        this.conditions = conditions;
        this.standard = standard;
        at = conditions.at;
        active = ActiveSet.binding(conditions, standard);
        multipliers = active.heldOnly(conditions.multipliers);
    }

    static Finding examine(FirstOrder conditions, Standard standard) {
        return new SecondOrder(conditions, standard).examine();
    }

    private Finding examine() {
        int freeCount = active.freeVariables().size();
        if (freeCount == 0) {
            return unimproved(PointKind.MINIMUM);
        }
        if (at.problem.isObjectiveLinear() && at.gradientNorm == 0) {
            return unimproved(active.heldRows().size() >= freeCount ? PointKind.MINIMUM : PointKind.DEGENERATE);
        }
        Optional<LocalHessian> hessian = LocalHessian.at(at, multipliers, standard);
        if (hessian.isPresent()) {
            pinSingularVariables(hessian.get());
        }
        for (int face = 1; ; face++) {
            Curvature curvature = curvature(hessian);
            Least least = curvature.least();
            LineProbe probe = new LineProbe(conditions, active, curvature.system(), standard);
            Optional<Improvement> bend = followCurvature(least, probe);
            if (bend.isEmpty() && face == 1 && (least.sign() == Sign.FLAT || least.sign() == Sign.NEGATIVE)) {
                bend = exploreFlats(curvature.system(), probe);
            }
            if (bend.isPresent()) {
                boolean summit = least.sign() == Sign.NEGATIVE
                        && face == 1
                        && !active.hasBindingInequality()
                        && !curvature.curvesUpward();
                return new Finding(summit ? PointKind.MAXIMUM : PointKind.SADDLE, bend, singular);
            }
            if (least.sign() != Sign.NEGATIVE || face == MOST_FACES || !active.addBlockers(least.direction())) {
                Optional<Improvement> slide = followNewtonStep(curvature, probe);
                if (slide.isEmpty() && standard.source() == Standard.Source.HANDWRITTEN) {
                    // Wrong derivatives vanish at a wrong point, from which almost any line leads down one way.
                    slide = probe.bothWays(least.direction(), firstLength(least), significantGain());
                }
                return slide.isPresent()
                        ? new Finding(PointKind.UNCHECKED, slide, singular)
                        : unimproved(kind(least, face));
            }
        }
    }

    private Finding unimproved(PointKind kind) {
        return new Finding(singular.isEmpty() ? kind : PointKind.UNCHECKED, Optional.empty(), singular);
    }

    private static PointKind kind(Least least, int face) {
        if (least.sign() == Sign.UNDECIDED) {
            return PointKind.UNCHECKED;
        }
        return least.sign() == Sign.POSITIVE && face == 1 ? PointKind.MINIMUM : PointKind.DEGENERATE;
    }

    /** Infinite curvature in some variables leaves the others still worth examining. */
    private void pinSingularVariables(LocalHessian hessian) {
        for (int j = 0; j < at.x.length; j++) {
            if (hessian.singular()[j] && !active.isPinned(j)) {
                active.setPinned(j, true);
                singular.add(j);
            }
        }
    }

    private Curvature curvature(Optional<LocalHessian> known) {
        if (known.isEmpty()) {
            TangentSystem projector = new TangentSystem(at, active, standard.checkpoint());
            return new ProductCurvature(at, multipliers, projector, standard.twoPointStep());
        }
        LocalHessian hessian = known.get();
        TangentSystem system =
                new TangentSystem(at, active, hessian.pattern(), hessian.values(), standard.checkpoint());
        return new FactoredCurvature(system, hessian.noise());
    }

    /** Where the curvature is slight, higher derivatives may still lead downhill. */
    private Optional<Improvement> followCurvature(Least least, LineProbe probe) {
        double length = firstLength(least);
        if (least.sign() != Sign.NEGATIVE) {
            boolean slight = least.value() * length * length < FIRST_PROBE * significantGain();
            return slight || least.sign() == Sign.FLAT
                    ? probe.bothWays(least.direction(), length, significantGain())
                    : Optional.empty();
        }
        // Negative curvature is evidence in itself, so a smaller gain confirms it.
        double significant =
                standard.tolerance() * Math.max(standard.units().objective() / 10, Math.abs(at.objective) / 1000);
        double enough = Math.sqrt(8 * significant / -least.value());
        return probe.bothWays(least.direction(), Math.min(length, enough), significant);
    }

    /**
     * One direction is a poor sample of a flat region, most of all in a corner, where few directions are feasible.
     * Solving with the shifted Hessian turns a push away from the corner into the flattest direction near it.
     */
    private Optional<Improvement> exploreFlats(TangentSystem system, LineProbe probe) {
        SplittableRandom random = new SplittableRandom(SEED);
        Optional<Improvement> found = Optional.empty();
        for (int k = 0; k < (at.x.length <= SMALL ? FLAT_SAMPLES : 1) && found.isEmpty(); k++) {
            double[] direction = system.descent(active.towardsCorner(random));
            found = probe.forwards(
                    direction, FIRST_PROBE / LineProbe.relativeLength(direction, at.x), significantGain());
        }
        return found;
    }

    private double firstLength(Least least) {
        return FIRST_PROBE / LineProbe.relativeLength(least.direction(), at.x);
    }

    /** A small gradient is no proof where the objective is flat or tiny; the length of Newton's step is. */
    private Optional<Improvement> followNewtonStep(Curvature curvature, LineProbe probe) {
        double[] slopes = at.gradient.clone();
        at.pattern.addTransposedProduct(at.jacobian, multipliers, slopes);
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = active.isPinned(j) ? 0 : slopes[j];
        }
        double[] step = curvature.newtonStep(slopes);
        double promise = -Vectors.dot(slopes, step) / 2;
        boolean negligible = !(promise > Linearization.ROUNDING * standard.objectiveScale(at.objective));
        return negligible ? Optional.empty() : probe.alongNewtonStep(step, promise, significantGain());
    }

    /** Twice what the duality gap may be. */
    private double significantGain() {
        return 20 * standard.tolerance() * standard.objectiveScale(at.objective);
    }
}
