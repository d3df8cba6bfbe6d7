package org.extremum.core.internal.kinks;

import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.formula.Reformulation;
import org.extremum.core.internal.prepare.Submatrix;
import org.extremum.core.internal.prepare.Subset;
import org.extremum.core.toolkit.KktMatrix;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/** The geometry of a piece's constraints at a point. */
final class SideRows {
    private static final int MOST_SWEEPS = 20;

    /** A slack of this share of the terms counts as none, as does the smaller share of what they once were. */
    private static final double ACTIVE = 1e-4;

    private static final double VANISHED = 1e-6;

    private final Reformulation form;
    private final Problem problem;
    private final Bounds bounds;
    private final SparsePattern pattern;
    private final CompressedRows entries;
    private final double[] x;
    private final double[] rows;
    private final double[] jacobian;

    SideRows(Reformulation form, double[] x) {
        this.form = form;
        this.x = x;
        problem = form.problem();
        bounds = problem.variableBounds();
        pattern = problem.jacobianPattern();
        entries = CompressedRows.entriesOf(pattern);
        rows = new double[problem.constraintCount()];
        jacobian = new double[pattern.size()];
        problem.constraints(x, rows);
        problem.jacobian(x, jacobian);
    }

    /**
     * A solve meets a side constraint only within its tolerance, and a comparison forgives nothing. Projects the point
     * on each in turn (Kaczmarz's method).
     *
     * @param margin how far to go inside, relative to a constraint's terms
     */
    double[] enter(double margin) {
        double[] moved = x.clone();
        double[] values = rows.clone();
        boolean outside = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && outside; sweep++) {
            outside = false;
            for (int row = form.sidesFrom(); row < form.sidesTo(); row++) {
                outside |= project(row, values[row], margin, moved);
            }
            problem.constraints(moved, values);
        }
        return moved;
    }

    private boolean project(int row, double value, double margin, double[] point) {
        Bounds limits = problem.constraintBounds();
        double room = limits.isFixed(row) ? 0 : margin * terms(row, point);
        double miss = Math.min(Math.max(value, limits.lower(row) + room), limits.upper(row) - room) - value;
        double[] slopes = new double[entries.length(row)];
        double square = 0;
        for (int k = 0; k < slopes.length; k++) {
            int j = pattern.column(entries.get(row, k));
            double slope = jacobian[entries.get(row, k)];
            boolean blocked = point[j] == (slope * miss > 0 ? bounds.upper(j) : bounds.lower(j));
            slopes[k] = blocked ? 0 : slope;
            square += slopes[k] * slopes[k];
        }
        if (miss == 0 || !Double.isFinite(miss / square)) {
            return false;
        }
        for (int k = 0; k < slopes.length; k++) {
            int j = pattern.column(entries.get(row, k));
            point[j] = bounds.clamp(j, point[j] + miss / square * slopes[k]);
        }
        return true;
    }

    private double terms(int row, double[] sizes) {
        double terms = 0;
        for (int k = 0; k < entries.length(row); k++) {
            int j = pattern.column(entries.get(row, k));
            terms += j < sizes.length ? Math.abs(jacobian[entries.get(row, k)] * sizes[j]) : 0;
        }
        return terms;
    }

    /**
     * Whether the gradients of the active constraints and bounds are linearly independent, by the inertia of
     * [I Aᵀ; A 0] over the variables that are not on a bound.
     */
    boolean areIndependent(double[] reach, Runnable checkpoint) {
        Bounds limits = problem.constraintBounds();
        boolean[] inactive = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double slack = Math.min(rows[i] - limits.lower(i), limits.upper(i) - rows[i]);
            inactive[i] = entries.length(i) == 0 || slack > ACTIVE * terms(i, x) + VANISHED * terms(i, reach);
        }
        boolean[] onBound = new boolean[x.length];
        for (int j = 0; j < x.length; j++) {
            onBound[j] = !isFree(j, reach);
        }
        double[] scaled = new double[jacobian.length];
        for (int k = 0; k < scaled.length; k++) {
            int j = pattern.column(k);
            double size = Math.max(Math.abs(x[j]), j < reach.length ? reach[j] : 0);
            scaled[k] = jacobian[k] * (size > 0 ? size : 1);
        }
        Submatrix active = new Submatrix(pattern, new Subset(inactive), new Subset(onBound));
        KktMatrix matrix = new KktMatrix(active.pattern(), checkpoint);
        matrix.setDiagonals(1, 0);
        matrix.setJacobian(active.entries().gather(scaled));
        return matrix.factor().zero() == 0;
    }

    private boolean isFree(int j, double[] reach) {
        double slack = Math.min(x[j] - bounds.lower(j), bounds.upper(j) - x[j]);
        return slack > ACTIVE * Math.abs(x[j]) + (j < reach.length ? VANISHED * reach[j] : 0);
    }
}
