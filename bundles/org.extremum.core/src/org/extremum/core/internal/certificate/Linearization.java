package org.extremum.core.internal.certificate;

import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.internal.prepare.Units;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** A problem's values and first derivatives at one point. Derivatives by fixed variables count in no size or test. */
public final class Linearization {
    /** The relative rounding error of a short computation. */
    static final double ROUNDING = 1e-15;

    final Problem problem;
    final Bounds variableBounds;
    final Bounds rowBounds;
    final SparsePattern pattern;
    final double[] x;
    final double objective;
    final double[] rows;
    final double[] gradient;
    final double[] jacobian;

    /** The largest derivative of the objective. */
    final double gradientNorm;

    /** The largest derivative of each constraint. */
    final double[] rowNorms;

    /** For each constraint, the sum of |derivative times variable|: the size of what its value was added up from. */
    final double[] rowTerms;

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
        double largest = 0;
        for (int j = 0; j < x.length; j++) {
            largest = variableBounds.isFixed(j) ? largest : Math.max(largest, Math.abs(gradient[j]));
        }
        gradientNorm = largest;
        rowNorms = new double[rows.length];
        rowTerms = new double[rows.length];
        for (int k = 0; k < jacobian.length; k++) {
            int i = pattern.row(k);
            int j = pattern.column(k);
            if (!variableBounds.isFixed(j)) {
                rowNorms[i] = Math.max(rowNorms[i], Math.abs(jacobian[k]));
                rowTerms[i] += Math.abs(jacobian[k] * x[j]);
            }
        }
    }

    boolean hasValues() {
        return Double.isFinite(objective) && Vectors.isFinite(rows) && Vectors.isFinite(x);
    }

    boolean hasDerivatives() {
        return Double.isFinite(gradientNorm) && Vectors.isFinite(rowNorms);
    }

    /** How far a constraint lies above its upper bound or, if negative, below its lower one. */
    double excess(int row) {
        return excess(row, rows[row]);
    }

    /** The same if the constraint had another value. */
    double excess(int row, double value) {
        return value - rowBounds.clamp(row, value);
    }

    /** What a constraint's violation is relative to, when it has this value. */
    double rowScale(int row, double value, Units units) {
        // A constraint that was tiny at the start need not be tiny here.
        double unit = rowTerms[row] > units.constraint(row) ? Math.min(1, rowTerms[row]) : units.constraint(row);
        return Math.max(unit, Math.abs(rowBounds.clamp(row, value)));
    }

    double violation(int row, Units units) {
        return Math.abs(excess(row)) / rowScale(row, rows[row], units);
    }

    double violation(Units units) {
        double largest = 0;
        for (int i = 0; i < rows.length; i++) {
            largest = Math.max(largest, violation(i, units));
        }
        return largest;
    }

    /** How far a variable can move against a gradient of this sign before it meets a bound. */
    double room(int variable, double slope) {
        return slope > 0 ? x[variable] - variableBounds.lower(variable) : variableBounds.upper(variable) - x[variable];
    }

    /** The bound that a multiplier of this sign belongs to. */
    double side(int row, double multiplier) {
        return multiplier > 0 ? rowBounds.upper(row) : rowBounds.lower(row);
    }

    /** A copy of the multipliers without those that are not finite or belong to a missing bound. */
    double[] admissible(double[] multipliers) {
        double[] kept = multipliers.clone();
        for (int i = 0; i < kept.length; i++) {
            if (!Double.isFinite(kept[i]) || Double.isInfinite(side(i, kept[i]))) {
                kept[i] = 0;
            }
        }
        return kept;
    }

    /** For each variable, the sum of |multiplier times derivative|: the size of what may cancel in its slope. */
    double[] columnTerms(double[] multipliers) {
        double[] terms = new double[x.length];
        for (int k = 0; k < jacobian.length; k++) {
            terms[pattern.column(k)] += Math.abs(jacobian[k] * multipliers[pattern.row(k)]);
        }
        return terms;
    }
}
