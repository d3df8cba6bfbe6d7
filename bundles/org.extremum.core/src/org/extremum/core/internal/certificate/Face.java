package org.extremum.core.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.core.PointKind;
import org.extremum.core.internal.certificate.Curvature.Least;
import org.extremum.core.internal.certificate.Curvature.Sign;

/**
 * The tangent space at a point, with the least curvature in it. Inequalities without a multiplier make the feasible
 * directions a cone, so where negative curvature leads out of that, the search moves to one of its faces.
 */
final class Face {
    /** No search covers a cone in polynomial time. Solving again from nearby does the rest. */
    private static final int MOST_FACES = 6;

    final ActiveSet active;
    final Curvature curvature;
    final Least least;
    final LineProbe probe;

    /** The multipliers of the binding constraints, and zero for the others. */
    final double[] multipliers;

    /** The variables whose curvature is not finite, and so is not examined. */
    final List<Integer> singular;

    /** Whether this is the whole tangent space of the binding constraints. */
    final boolean whole;

    /** A better point along negative curvature. */
    final Optional<Improvement> bend;

    private Face(Candidate candidate, ActiveSet active, double[] multipliers, List<Integer> singular, boolean whole) {
        this.active = active;
        this.multipliers = multipliers;
        this.singular = singular;
        this.whole = whole;
        Neighbourhood near = candidate.near;
        Optional<LocalHessian> hessian = candidate.hessian();
        curvature = hessian.isPresent()
                ? new FactoredCurvature(
                        new TangentSystem(near, active, hessian.get()),
                        hessian.get().noise())
                : new ProductCurvature(near, multipliers, new TangentSystem(near, active));
        least = curvature.least();
        probe = new LineProbe(near, multipliers, active, curvature.system());
        boolean suspected = least.sign() == Sign.NEGATIVE && candidate.passes();
        bend = suspected ? followNegativeCurvature(candidate) : Optional.empty();
    }

    static Face search(Candidate candidate) {
        ActiveSet active = ActiveSet.binding(candidate);
        double[] multipliers = active.heldOnly(candidate.conditions.multipliers);
        List<Integer> singular = new ArrayList<>();
        Optional<LocalHessian> hessian = candidate.hessian();
        for (int j = 0; hessian.isPresent() && j < candidate.at.x.length; j++) {
            if (hessian.get().singular()[j] && !active.isPinned(j)) {
                active.setPinned(j, true);
                singular.add(j);
            }
        }
        for (int number = 1; ; number++) {
            Face face = new Face(candidate, active, multipliers, singular, number == 1);
            boolean blocked = face.least.sign() == Sign.NEGATIVE && candidate.passes() && face.bend.isEmpty();
            if (!blocked || number == MOST_FACES || !active.addBlockers(face.least.direction())) {
                return face;
            }
        }
    }

    private Optional<Improvement> followNegativeCurvature(Candidate candidate) {
        double enough = Math.sqrt(8 * candidate.realGain() / -least.value());
        double first = probe.firstLength(least.direction());
        return probe.bothWays(least.direction(), enough > 0 ? Math.min(first, enough) : first, candidate.realGain());
    }

    /** The kind of point, if no better one lies beside it. */
    PointKind kind() {
        if (least.sign() == Sign.UNDECIDED || !singular.isEmpty()) {
            return PointKind.UNCHECKED;
        }
        return least.sign() == Sign.POSITIVE && whole ? PointKind.MINIMUM : PointKind.DEGENERATE;
    }

    /** Whether the objective falls in every direction. Ask this last. */
    boolean isSummit() {
        return bend.isPresent() && whole && !active.hasBindingInequality() && !curvature.curvesUpward();
    }
}
