package org.extremum.core.internal.certificate;

import java.util.SplittableRandom;
import org.extremum.core.Bounds;
import org.extremum.core.internal.prepare.Selection;
import org.extremum.linalg.arrays.Vectors;

/** The bounds and constraints that a step must keep as they are. The steps that do so form the tangent space. */
final class ActiveSet {
    /** A bound this near, relative to the variables' size, is one that the point lies on. */
    private static final double TOUCHING = 1e-4;

    /** A unit direction with less than this across a bound runs along it. */
    private static final double TANGENT = 1e-8;

    private final Linearization at;
    private final boolean[] pinned;
    private final boolean[] loose;
    private boolean anyBindingInequality;

    /** Only fixed variables and equalities. */
    private ActiveSet(Linearization at) {
        this.at = at;
        pinned = new boolean[at.x.length];
        loose = new boolean[at.rows.length];
        for (int j = 0; j < pinned.length; j++) {
            pinned[j] = at.variableBounds.isFixed(j);
        }
        for (int i = 0; i < loose.length; i++) {
            loose[i] = !at.rowBounds.isFixed(i);
        }
    }

    /** Adds the inequalities whose multiplier clearly exceeds both the tolerance and the slack. */
    static ActiveSet binding(FirstOrder conditions, Standard standard) {
        Linearization at = conditions.at;
        ActiveSet active = new ActiveSet(at);
        double unit = FirstOrder.objectiveUnit(at, standard.units());
        for (int j = 0; j < at.x.length; j++) {
            double force = Math.abs(conditions.slopes[j]) / conditions.slopeScale(j, unit);
            double room = at.room(j, conditions.slopes[j]) / Math.max(1, Math.abs(at.x[j]));
            if (!active.pinned[j] && force > Math.max(standard.tolerance(), room) && room <= Math.sqrt(TOUCHING)) {
                active.pinned[j] = true;
                active.anyBindingInequality = true;
            }
        }
        double[] forces = new double[at.rows.length];
        for (int k = 0; k < at.jacobian.length; k++) {
            int i = at.pattern.row(k);
            int j = at.pattern.column(k);
            if (active.loose[i] && conditions.multipliers[i] != 0 && !at.variableBounds.isFixed(j)) {
                double force = Math.abs(conditions.multipliers[i] * at.jacobian[k]) / conditions.slopeScale(j, unit);
                forces[i] = Math.max(forces[i], force);
            }
        }
        for (int i = 0; i < forces.length; i++) {
            if (forces[i] > standard.tolerance() && forces[i] > active.rowRoom(i, conditions.multipliers[i])) {
                active.loose[i] = false;
                active.anyBindingInequality = true;
            }
        }
        return active;
    }

    /** Adds every inequality within {@code distance} of the point. */
    static ActiveSet within(Linearization at, double distance) {
        ActiveSet active = new ActiveSet(at);
        for (int j = 0; j < at.x.length; j++) {
            active.pinned[j] |= Math.min(at.room(j, 1), at.room(j, -1)) <= distance * Math.max(1, Math.abs(at.x[j]));
        }
        for (int i = 0; i < at.rows.length; i++) {
            active.loose[i] &= !(Math.min(active.rowRoom(i, 1), active.rowRoom(i, -1)) <= distance);
        }
        return active;
    }

    /** How far, relative to the variables' size, the point is from the upper (sign 1) or lower bound of a row. */
    private double rowRoom(int row, double sign) {
        double slack = Math.signum(sign) * (at.side(row, sign) - at.rows[row]);
        return slack <= 0 ? 0 : slack / Math.max(at.rowNorms[row], at.rowTerms[row]);
    }

    Selection freeVariables() {
        return new Selection(pinned);
    }

    Selection heldRows() {
        return new Selection(loose);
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

    /** A random vector that points against every inequality that the point lies on without being held by it. */
    double[] towardsCorner(SplittableRandom random) {
        double[] vector = new double[pinned.length];
        for (int j = 0; j < vector.length; j++) {
            double near = TOUCHING * Math.max(1, Math.abs(at.x[j]));
            boolean positive = at.room(j, -1) <= near || (at.room(j, 1) > near && random.nextBoolean());
            vector[j] = (positive ? 1 : -1) * random.nextDouble(0.5, 1);
        }
        double[] weights = new double[loose.length];
        for (int i = 0; i < weights.length; i++) {
            int side = rowRoom(i, 1) <= TOUCHING ? 1 : rowRoom(i, -1) <= TOUCHING ? -1 : 0;
            weights[i] = loose[i] && at.rowNorms[i] > 0 ? 2 * side / at.rowNorms[i] : 0;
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
        double least = TANGENT * Vectors.maxNorm(direction);
        Bounds bounds = at.variableBounds;
        int count = 0;
        for (int j = 0; j < pinned.length; j++) {
            boolean touching = at.room(j, -sign * direction[j]) <= TOUCHING * Math.max(1, Math.abs(at.x[j]));
            if (!pinned[j] && !bounds.isFree(j) && Math.abs(direction[j]) > least && touching) {
                count++;
                pinned[j] = add;
            }
        }
        for (int i = 0; i < loose.length; i++) {
            boolean crosses = Math.abs(rowChanges[i]) > least * at.rowNorms[i];
            if (loose[i] && crosses && rowRoom(i, sign * rowChanges[i]) <= TOUCHING) {
                count++;
                loose[i] = !add;
            }
        }
        return count;
    }
}
