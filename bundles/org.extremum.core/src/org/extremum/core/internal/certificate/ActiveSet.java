package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.internal.prepare.Subset;
import org.extremum.core.toolkit.Points;

/** The bounds and constraints that a step must keep as they are. The steps that do so form the tangent space. */
final class ActiveSet {
    /** A bound this near, relative to the variables' size, is one that the point lies on. */
    private static final double TOUCHING = 1e-4;

    /** A unit direction with less than this across a bound runs along it. */
    private static final double TANGENT = 1e-8;

    private final Neighbourhood near;
    private final Linearization at;
    private final boolean[] pinned;
    private final boolean[] loose;

    /** Where each pinned variable and each held constraint belongs: on its bound, if it is pushed against one. */
    private final double[] variableTargets;

    private final double[] rowTargets;
    private boolean anyBindingInequality;

    /** Only the equalities. */
    private ActiveSet(Neighbourhood near) {
        this.near = near;
        at = near.at;
        pinned = new boolean[at.x.length];
        loose = new boolean[at.rows.length];
        variableTargets = at.x.clone();
        rowTargets = Points.clamp(at.rows.clone(), at.rowBounds);
        for (int i = 0; i < loose.length; i++) {
            loose[i] = !at.rowBounds.isFixed(i);
        }
    }

    /**
     * Adds the inequalities that are violated, and those whose share in the forces on a variable exceeds both the
     * tolerance and their relative slack.
     */
    static ActiveSet binding(Candidate candidate) {
        Neighbourhood near = candidate.near;
        Linearization at = near.at;
        double tolerance = near.standard.tolerance();
        double[] multipliers = candidate.conditions.multipliers;
        double[] slopes = candidate.conditions.slopes;
        double[] forces = forces(candidate, multipliers);
        ActiveSet active = new ActiveSet(near);
        for (int j = 0; j < slopes.length; j++) {
            forces[j] = Math.max(forces[j], tolerance * near.variation / near.sizes[j]);
            double room = near.room(j, slopes[j]);
            if (Math.abs(slopes[j]) > forces[j] * Math.max(tolerance, room) && room <= Math.sqrt(TOUCHING)) {
                active.pinned[j] = true;
                active.variableTargets[j] = slopes[j] > 0 ? at.variableBounds.lower(j) : at.variableBounds.upper(j);
                active.anyBindingInequality = true;
            }
        }
        double[] shares = new double[at.rows.length];
        for (int k = 0; k < at.jacobian.length; k++) {
            int i = at.pattern.row(k);
            double force = Math.abs(multipliers[i] * at.jacobian[k]);
            shares[i] = force > 0 ? Math.max(shares[i], force / forces[at.pattern.column(k)]) : shares[i];
        }
        for (int i = 0; i < shares.length; i++) {
            double room = near.rowRoom(i, multipliers[i]);
            if (active.loose[i] && shares[i] > Math.max(tolerance, room) && room <= Math.sqrt(TOUCHING)) {
                active.loose[i] = false;
                active.rowTargets[i] = at.side(i, multipliers[i]);
                active.anyBindingInequality = true;
            }
            active.loose[i] &= candidate.feasibility.violation(i) <= tolerance;
        }
        return active;
    }

    /** For each variable, the size of what its slope is made of, or may change by within the variables' sizes. */
    static double[] forces(Candidate candidate, double[] multipliers) {
        double[] forces = candidate.at.columnTerms(multipliers);
        Arrays.setAll(forces, j -> forces[j] + Math.abs(candidate.at.gradient[j]));
        candidate.hessian().ifPresent(hessian -> hessian.addSlopeChanges(candidate.near.sizes, forces));
        return forces;
    }

    /** Adds every inequality within these relative distances of the point. */
    static ActiveSet within(Neighbourhood near, double toBounds, double toConstraints) {
        ActiveSet active = new ActiveSet(near);
        for (int j = 0; j < active.pinned.length; j++) {
            active.pinned[j] = Math.min(near.room(j, 1), near.room(j, -1)) <= toBounds;
        }
        for (int i = 0; i < active.loose.length; i++) {
            active.loose[i] &= !(Math.min(near.rowRoom(i, 1), near.rowRoom(i, -1)) <= toConstraints);
        }
        return active;
    }

    Subset freeVariables() {
        return new Subset(pinned);
    }

    Subset heldRows() {
        return new Subset(loose);
    }

    boolean isPinned(int variable) {
        return pinned[variable];
    }

    boolean isHeld(int row) {
        return !loose[row];
    }

    void setPinned(int variable, boolean value) {
        pinned[variable] = value;
    }

    void release(int row) {
        loose[row] = true;
    }

    double variableTarget(int variable) {
        return variableTargets[variable];
    }

    double[] rowTargets() {
        return rowTargets;
    }

    /** Whether the objective rises, to first order, on leaving some inequality. */
    boolean hasBindingInequality() {
        return anyBindingInequality;
    }

    /** The multipliers of the held constraints, and zero for the others. */
    double[] heldOnly(double[] multipliers) {
        double[] held = multipliers.clone();
        for (int i = 0; i < held.length; i++) {
            held[i] = loose[i] ? 0 : held[i];
        }
        return held;
    }

    /** A random gradient that pushes the point off every inequality that it lies on without being held by it. */
    double[] towardsCorner(SplittableRandom random) {
        double[] vector = new double[pinned.length];
        for (int j = 0; j < vector.length; j++) {
            boolean positive = near.room(j, -1) <= TOUCHING || (near.room(j, 1) > TOUCHING && random.nextBoolean());
            vector[j] = (positive ? 1 : -1) * random.nextDouble(0.5, 1) / near.sizes[j];
        }
        double[] weights = new double[loose.length];
        for (int i = 0; i < weights.length; i++) {
            int side = near.rowRoom(i, 1) <= TOUCHING ? 1 : near.rowRoom(i, -1) <= TOUCHING ? -1 : 0;
            weights[i] = loose[i] && near.spans[i] > 0 ? 4 * side / near.spans[i] : 0;
        }
        at.pattern.addTransposedProduct(at.jacobian, weights, vector);
        return vector;
    }

    /**
     * Adds the inequalities that the point lies on and that a direction would cross, taking the direction the way that
     * crosses fewer. False if there are none.
     */
    boolean addBlockers(double[] direction) {
        double[] rowChanges = new double[loose.length];
        at.pattern.multiply(at.jacobian, direction, rowChanges);
        int forward = blockers(direction, rowChanges, 1, false);
        int backward = blockers(direction, rowChanges, -1, false);
        return blockers(direction, rowChanges, forward <= backward ? 1 : -1, true) > 0;
    }

    private int blockers(double[] direction, double[] rowChanges, double sign, boolean add) {
        double least = TANGENT * near.relativeLength(direction);
        int count = 0;
        for (int j = 0; j < pinned.length; j++) {
            boolean crosses = Math.abs(direction[j]) > least * near.sizes[j];
            if (!pinned[j] && crosses && near.room(j, -sign * direction[j]) <= TOUCHING) {
                count++;
                pinned[j] = add;
            }
        }
        for (int i = 0; i < loose.length; i++) {
            boolean crosses = Math.abs(rowChanges[i]) > least * near.spans[i];
            if (loose[i] && crosses && near.rowRoom(i, sign * rowChanges[i]) <= TOUCHING) {
                count++;
                loose[i] = !add;
            }
        }
        return count;
    }
}
