package org.extremum.study.internal.sensitivity;

import java.util.Arrays;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.SymmetricFactorization;
import org.extremum.linalg.arrays.Vectors;

/**
 * The factorised matrix [H J<sup>T</sup>; J 0] of the Lagrangian's Hessian and the active rows' gradients. Its unknowns
 * are the variables and then a multiplier for each row. An inactive row has the equation that its multiplier is zero.
 */
final class LinearizedSystem {
    private static final int REFINEMENTS = 3;

    private final int variables;
    private final int hessianEntries;
    private final SparsePattern pattern;
    private final double[] values;
    private final SymmetricFactorization factorization;
    private final int nullity;

    private final int[] rows;
    private final int[] columns;
    private int size;

    LinearizedSystem(Problem problem, ActiveRows active, double[] x, double[] multipliers) {
        variables = x.length;
        SparsePattern hessianPattern = problem.hessianPattern().orElseThrow();
        SparsePattern jacobianPattern = problem.jacobianPattern();
        hessianEntries = hessianPattern.size();
        int capacity = hessianEntries + jacobianPattern.size() + active.rowCount();
        rows = new int[capacity];
        columns = new int[capacity];
        double[] entries = new double[capacity];
        double[] hessian = new double[hessianEntries];
        problem.hessian(x, 1, multipliers, hessian);
        for (int k = 0; k < hessianEntries; k++) {
            // The curvature of x^1.5 is infinite where x rests on its bound of zero, and plays no part there.
            boolean pinned = active.isActive(multipliers.length + hessianPattern.row(k))
                    || active.isActive(multipliers.length + hessianPattern.column(k));
            double entry = pinned && !Double.isFinite(hessian[k]) ? 0 : hessian[k];
            entries[place(hessianPattern.row(k), hessianPattern.column(k))] = entry;
        }
        double[] jacobian = new double[jacobianPattern.size()];
        problem.jacobian(x, jacobian);
        for (int k = 0; k < jacobian.length; k++) {
            if (active.isActive(jacobianPattern.row(k))) {
                entries[place(variables + jacobianPattern.row(k), jacobianPattern.column(k))] = jacobian[k];
            }
        }
        for (int row = 0; row < active.rowCount(); row++) {
            if (!active.isActive(row)) {
                entries[place(variables + row, variables + row)] = 1;
            } else if (row >= multipliers.length) {
                entries[place(variables + row, row - multipliers.length)] = 1;
            }
        }
        int order = variables + active.rowCount();
        pattern = new SparsePattern(order, order, Arrays.copyOf(rows, size), Arrays.copyOf(columns, size));
        values = Arrays.copyOf(entries, size);
        factorization = accurate(pattern);
        nullity = factorization.factor(values).zero();
    }

    private int place(int row, int column) {
        rows[size] = row;
        columns[size] = column;
        return size++;
    }

    /** The factorisation is made once or twice, so accuracy matters more than speed. */
    private static SymmetricFactorization accurate(SparsePattern pattern) {
        SymmetricFactorization factorization = new SymmetricFactorization(pattern, () -> {});
        boolean tightened = true;
        while (tightened) {
            tightened = factorization.tightenPivoting();
        }
        return factorization;
    }

    /** How many eigenvalues are zero. */
    int nullity() {
        return nullity;
    }

    /** How many active rows are combinations of the others. With the identity for H, nothing else is singular. */
    int dependentRows() {
        if (nullity == 0) {
            return 0;
        }
        int count = size - hessianEntries + variables;
        int[] newRows = Arrays.copyOfRange(rows, hessianEntries, hessianEntries + count);
        int[] newColumns = Arrays.copyOfRange(columns, hessianEntries, hessianEntries + count);
        double[] entries = Arrays.copyOfRange(values, hessianEntries, hessianEntries + count);
        for (int j = 0; j < variables; j++) {
            newRows[count - 1 - j] = j;
            newColumns[count - 1 - j] = j;
            entries[count - 1 - j] = 1;
        }
        return accurate(new SparsePattern(pattern.rowCount(), pattern.rowCount(), newRows, newColumns))
                .factor(entries)
                .zero();
    }

    /** The change in the unknowns that cancels a change in the equations, to first order. */
    double[] cancel(double[] change) {
        double[] solution = new double[change.length];
        for (int round = 0; round < REFINEMENTS; round++) {
            double[] correction = remainder(solution, change);
            factorization.solve(correction);
            Vectors.addScaled(-1, correction, solution);
        }
        return solution;
    }

    /** What a solution leaves uncancelled. */
    double[] remainder(double[] solution, double[] change) {
        double[] remainder = new double[change.length];
        pattern.multiplySymmetric(values, solution, remainder);
        Vectors.addScaled(1, change, remainder);
        return remainder;
    }

    /**
     * For each row, the largest share that its multiplier has in the forces on any variable. The share of a multiplier
     * that might as well be zero is tiny, in whatever units the model is written.
     */
    double[] shares(double[] unknowns) {
        double[] forces = new double[variables];
        for (int k = 0; k < size; k++) {
            if (k < hessianEntries) {
                forces[rows[k]] += Math.abs(values[k]) * Math.max(1, Math.abs(unknowns[columns[k]]));
                forces[columns[k]] += Math.abs(values[k]) * Math.max(1, Math.abs(unknowns[rows[k]]));
            } else if (columns[k] < variables) {
                forces[columns[k]] += Math.abs(values[k] * unknowns[rows[k]]);
            }
        }
        double[] shares = new double[unknowns.length - variables];
        for (int k = hessianEntries; k < size; k++) {
            if (columns[k] < variables && forces[columns[k]] > 0) {
                double share = Math.abs(values[k] * unknowns[rows[k]]) / forces[columns[k]];
                shares[rows[k] - variables] = Math.max(shares[rows[k] - variables], share);
            }
        }
        return shares;
    }
}
