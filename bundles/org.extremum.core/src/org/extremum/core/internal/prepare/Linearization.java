package org.extremum.core.internal.prepare;

import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** A problem's values and first derivatives at one point. The arrays are not to be changed. */
public final class Linearization {
    /** The relative rounding error of a short computation. */
    public static final double ROUNDING = 1e-15;

    /** This share of a slack counts even within rounding error, or the pole of a logarithm would pass for a bound. */
    private static final double UNFORGIVEN = 1e-2;

    /** At a cusp of order k, a violation gains the objective k times what its multiplier says. */
    private static final double VIOLATION_WEIGHT = 4;

    public final Problem problem;
    public final Bounds variableBounds;
    public final Bounds rowBounds;
    public final SparsePattern pattern;
    public final double[] x;
    public final double objective;
    public final double[] rows;
    public final double[] gradient;
    public final double[] jacobian;

    public Linearization(Problem problem, double[] x) {
        this.problem = problem;
        this.x = x;
        variableBounds = problem.variableBounds();
        rowBounds = problem.constraintBounds();
        pattern = problem.jacobianPattern();
        rows = new double[rowBounds.size()];
        gradient = new double[x.length];
        jacobian = new double[pattern.size()];
        objective = problem.objective(x);
        problem.constraints(x, rows);
        problem.gradient(x, gradient);
        problem.jacobian(x, jacobian);
    }

    public boolean hasValues() {
        return Double.isFinite(objective) && Vectors.isFinite(rows) && Vectors.isFinite(x);
    }

    public boolean hasDerivatives() {
        return Vectors.isFinite(gradient) && Vectors.isFinite(jacobian);
    }

    /** How far a constraint lies above its upper bound or, if negative, below its lower one. */
    public double excess(int row) {
        return excess(row, rows[row]);
    }

    /** The same if the constraint had another value. */
    public double excess(int row, double value) {
        return value - rowBounds.clamp(row, value);
    }

    /** How far a variable can move against a gradient of this sign before it meets a bound. */
    public double room(int variable, double slope) {
        return slope > 0 ? x[variable] - variableBounds.lower(variable) : variableBounds.upper(variable) - x[variable];
    }

    /** The bound that a multiplier of this sign belongs to. */
    public double side(int row, double multiplier) {
        return multiplier > 0 ? rowBounds.upper(row) : rowBounds.lower(row);
    }

    /** A constraint's share of the duality gap: what its distance from its bound is worth, beyond rounding error. */
    public double gap(int row, double multiplier, double terms) {
        if (multiplier == 0) {
            return 0;
        }
        double measured = Math.abs(rows[row] - side(row, multiplier));
        double distance = Math.max(UNFORGIVEN * measured, measured - ROUNDING * terms);
        return (excess(row) == 0 ? 1 : VIOLATION_WEIGHT) * Math.abs(multiplier) * distance;
    }

    /** A copy of the multipliers without those that are not finite or belong to a missing bound. */
    public double[] admissible(double[] multipliers) {
        double[] kept = multipliers.clone();
        for (int i = 0; i < kept.length; i++) {
            if (!Double.isFinite(kept[i]) || Double.isInfinite(side(i, kept[i]))) {
                kept[i] = 0;
            }
        }
        return kept;
    }

    /** The gradient of the Lagrangian. Where a bound holds a variable, this is the bound's multiplier. */
    public double[] slopes(double[] multipliers) {
        double[] slopes = gradient.clone();
        pattern.addTransposedProduct(jacobian, multipliers, slopes);
        return slopes;
    }

    /** For each variable, the sum of |multiplier times derivative|: the size of what may cancel in its slope. */
    public double[] columnTerms(double[] multipliers) {
        double[] terms = new double[x.length];
        for (int k = 0; k < jacobian.length; k++) {
            terms[pattern.column(k)] += Math.abs(jacobian[k] * multipliers[pattern.row(k)]);
        }
        return terms;
    }

    /** For each constraint, the sum of those |derivative times size| that are finite. */
    public double[] rowTerms(double[] sizes) {
        double[] terms = new double[rows.length];
        for (int k = 0; k < jacobian.length; k++) {
            double term = Math.abs(jacobian[k] * sizes[pattern.column(k)]);
            terms[pattern.row(k)] += term < Double.POSITIVE_INFINITY ? term : 0;
        }
        return terms;
    }
}
