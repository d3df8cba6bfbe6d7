package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.linalg.arrays.Vectors;

/**
 * A place where a finishing step may end, and how good it is.
 *
 * @param violation the largest, with all that are within the tolerance counting as equal
 * @param objective with each violation at the price of its multiplier
 */
record Landing(double[] x, double violation, double objective) {
    /** A variable that a step shrinks to this share of itself may be on its way to zero, and is tried there. */
    private static final double VANISHING = 0.6;

    /**
     * Puts the held constraints on their bounds, and the pinned variables too, and the vanishing ones at zero. Where
     * that does harm, as a bound at the pole of a logarithm does, it does less.
     */
    static double[] settle(Candidate candidate, double[] from) {
        ActiveSet active = candidate.face().active;
        Landing plain = at(candidate, from.clone(), new boolean[0]);
        double[] pinned = new double[from.length];
        Arrays.setAll(pinned, j -> active.isPinned(j) ? active.variableTarget(j) : plain.x[j]);
        Landing best = plain.or(candidate, pinned, new boolean[0]);
        Neighbourhood near = candidate.near;
        best = best.orZero(
                candidate, j -> Math.max(VANISHING * Math.abs(near.at.x[j]), Linearization.ROUNDING * near.sizes[j]));
        best = best.orZero(
                candidate,
                j -> near.standard.tolerance() * near.standard.magnitudes().variable(j));
        return Double.isFinite(best.objective) ? best.x : from;
    }

    private Landing orZero(Candidate candidate, IntToDoubleFunction small) {
        double[] zeroed = x.clone();
        boolean[] vanishing = new boolean[x.length];
        for (int j = 0; j < x.length; j++) {
            vanishing[j] = Math.abs(x[j]) <= small.applyAsDouble(j) && candidate.at.variableBounds.clamp(j, 0) == 0;
            zeroed[j] = vanishing[j] ? 0 : x[j];
        }
        return or(candidate, zeroed, vanishing);
    }

    /** Bends the point, in place, onto the held constraints. */
    private static Landing at(Candidate candidate, double[] x, boolean[] kept) {
        Face face = candidate.face();
        if (!Vectors.isFinite(face.probe.bend(x, face.active.rowTargets(), 0, kept))) {
            return new Landing(x, Double.NaN, Double.NaN);
        }
        Linearization at = candidate.at;
        double tolerance = candidate.near.standard.tolerance();
        double[] rows = face.probe.values();
        double[] terms = at.rowTerms(x);
        double objective = at.problem.objective(x);
        double violation = tolerance;
        for (int i = 0; i < rows.length; i++) {
            violation = Math.max(violation, Feasibility.violation(at.rowBounds, i, rows[i], terms[i], tolerance));
            objective += Math.abs(candidate.conditions.multipliers[i] * at.excess(i, rows[i]));
        }
        return new Landing(x, violation, objective);
    }

    private Landing or(Candidate candidate, double[] elsewhere, boolean[] kept) {
        if (Arrays.equals(elsewhere, x)) {
            return this;
        }
        Landing other = at(candidate, elsewhere, kept);
        boolean noWorse = other.violation <= violation && other.objective <= objective + candidate.near.noise;
        return (other.violation < violation / 2 || noWorse) && Double.isFinite(other.objective) ? other : this;
    }
}
