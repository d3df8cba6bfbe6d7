package org.extremum.study.internal.sensitivity;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.KktMatrix;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * The factorised matrix [H J<sup>T</sup>; J 0] of the Lagrangian's Hessian and the active rows' gradients. Its unknowns
 * are the variables and then a multiplier for each row. An inactive row has the equation that its multiplier is zero.
 */
final class LinearizedSystem {
    private static final int REFINEMENTS = 3;

    private final int variables;
    private final ActiveRows active;
    private final SparsePattern hessianPattern;
    private final double[] hessian;

    /** The gradients of the active rows. */
    private final SparsePattern gradientPattern;

    private final double[] gradients;
    private final KktMatrix matrix;
    private final int nullity;

    LinearizedSystem(Problem problem, ActiveRows active, double[] x, double[] multipliers) {
        this.active = active;
        variables = x.length;
        int constraints = multipliers.length;
        hessianPattern = problem.hessianPattern().orElseThrow();
        hessian = new double[hessianPattern.size()];
        problem.hessian(x, 1, multipliers, hessian);
        for (int k = 0; k < hessian.length; k++) {
            // The curvature of x^1.5 is infinite where x rests on its bound of zero, and plays no part there.
            boolean pinned = active.isActive(constraints + hessianPattern.row(k))
                    || active.isActive(constraints + hessianPattern.column(k));
            hessian[k] = pinned && !Double.isFinite(hessian[k]) ? 0 : hessian[k];
        }
        SparsePattern pattern = problem.jacobianPattern();
        int size = pattern.size();
        double[] jacobian = new double[size];
        problem.jacobian(x, jacobian);
        // After the Jacobian's entries comes a one for each variable's own row.
        IntUnaryOperator row = k -> k < size ? pattern.row(k) : constraints + k - size;
        int[] kept = IntStream.range(0, size + variables)
                .filter(k -> active.isActive(row.applyAsInt(k)))
                .toArray();
        int[] columns = Arrays.stream(kept)
                .map(k -> k < size ? pattern.column(k) : k - size)
                .toArray();
        gradientPattern = new SparsePattern(
                active.rowCount(), variables, Arrays.stream(kept).map(row).toArray(), columns);
        gradients =
                Arrays.stream(kept).mapToDouble(k -> k < size ? jacobian[k] : 1).toArray();
        matrix = new KktMatrix(hessianPattern, gradientPattern, () -> {});
        matrix.setHessian(1, hessian);
        nullity = factorWithRows(matrix);
    }

    /** Returns the number of zero eigenvalues. It is done once or twice, so accuracy matters more than speed. */
    private int factorWithRows(KktMatrix target) {
        target.setJacobian(gradients);
        for (int row = 0; row < active.rowCount(); row++) {
            target.setRowDiagonal(row, active.isActive(row) ? 0 : 1);
        }
        boolean tightened = true;
        while (tightened) {
            tightened = target.factors().tightenPivoting();
        }
        return target.factor().zero();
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
        KktMatrix projection = new KktMatrix(gradientPattern, () -> {});
        projection.setDiagonals(1, 0);
        return factorWithRows(projection);
    }

    /** The change in the unknowns that cancels a change in the equations, to first order. */
    double[] cancel(double[] change) {
        double[] solution = new double[change.length];
        for (int round = 0; round < REFINEMENTS; round++) {
            double[] correction = remainder(solution, change);
            matrix.factors().solve(correction);
            Vectors.addScaled(-1, correction, solution);
        }
        return solution;
    }

    /** What a solution leaves uncancelled. */
    double[] remainder(double[] solution, double[] change) {
        double[] remainder = new double[change.length];
        matrix.multiply(solution, remainder);
        Vectors.addScaled(1, change, remainder);
        return remainder;
    }

    /**
     * For each row, the largest share that its multiplier has in the forces on any variable. The share of a multiplier
     * that might as well be zero is tiny, in whatever units the model is written.
     */
    double[] shares(double[] unknowns) {
        double[] forces = new double[variables];
        for (int k = 0; k < hessian.length; k++) {
            int row = hessianPattern.row(k);
            int column = hessianPattern.column(k);
            forces[row] += Math.abs(hessian[k]) * Math.max(1, Math.abs(unknowns[column]));
            forces[column] += Math.abs(hessian[k]) * Math.max(1, Math.abs(unknowns[row]));
        }
        double[] pulls = new double[gradients.length];
        for (int k = 0; k < pulls.length; k++) {
            pulls[k] = Math.abs(gradients[k] * unknowns[variables + gradientPattern.row(k)]);
            forces[gradientPattern.column(k)] += pulls[k];
        }
        double[] shares = new double[active.rowCount()];
        for (int k = 0; k < pulls.length; k++) {
            int row = gradientPattern.row(k);
            shares[row] =
                    pulls[k] > 0 ? Math.max(shares[row], pulls[k] / forces[gradientPattern.column(k)]) : shares[row];
        }
        return shares;
    }
}
