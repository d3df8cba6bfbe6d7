package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
import org.extremum.core.toolkit.KktMatrix;
import org.extremum.linalg.Inertia;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * The matrix [H + D, Jᵀ; J, -E], with D and E diagonal. Its unknowns are the variables, the border of the Hessian if it
 * has one, and a multiplier for each constraint. Callers fill the arrays and then factorise.
 */
final class NewtonMatrix {

    /** Refinement that converges at all does so within a few rounds. */
    private static final int MOST_REFINEMENTS = 5;

    /** Well below any error that the method aims at. */
    private static final double GOOD_RESIDUAL = 1e-10;
    /** A solution larger than the right-hand side excuses a larger residual, up to this factor. */
    private static final double MOST_AMPLIFICATION = 1e6;
    /** A residual is also compared with this part of the largest term that cancels in it. */
    private static final double ROUNDING_SHARE = 1e-7;

    /** What the inertia says about the matrix. */
    enum Condition {
        /** The step leads to the minimum of a quadratic model. */
        REGULAR,
        /** The Hessian is not positive definite along the constraints. */
        NONCONVEX,
        /** The constraints' gradients are dependent. */
        DEPENDENT
    }

    final double[] hessian;
    final double[] jacobian;
    /** D. */
    final double[] primalDiagonal;
    /** E, which is not negative. */
    final double[] dualDiagonal;
    /** The position of the first multiplier among the unknowns. */
    final int firstRow;

    final int order;

    private final SparsePattern hessianPattern;
    private final SparsePattern jacobianPattern;
    private final Reduction reduction;
    private final KktMatrix factored;
    private final double[] reduced;
    private final double[] residual;
    private final double[] candidate;

    /**
     * @param jacobian the array that will hold the Jacobian's entries
     * @param inequalities the constraints whose entry in E is always positive
     */
    NewtonMatrix(
            SparsePattern hessianPattern,
            SparsePattern jacobianPattern,
            double[] jacobian,
            int[] inequalities,
            Runnable checkpoint) {
        this.hessianPattern = hessianPattern;
        this.jacobianPattern = jacobianPattern;
        this.jacobian = jacobian;
        hessian = new double[hessianPattern.size()];
        primalDiagonal = new double[jacobianPattern.columnCount()];
        dualDiagonal = new double[jacobianPattern.rowCount()];
        firstRow = hessianPattern.rowCount();
        order = firstRow + dualDiagonal.length;
        reduction = new Reduction(this, hessianPattern, jacobianPattern, inequalities);
        factored = new KktMatrix(reduction.hessianPattern, reduction.keptPattern, checkpoint);
        reduced = new double[firstRow + reduction.keptPattern.rowCount()];
        residual = new double[order];
        candidate = new double[order];
    }

    Condition factor() {
        reduction.assemble(factored);
        Inertia inertia = factored.factor();
        int wanted = reduced.length - firstRow + (firstRow - primalDiagonal.length) / 2;
        if (inertia.negative() < wanted) {
            return Condition.DEPENDENT;
        }
        return inertia.negative() == wanted && inertia.zero() == 0 ? Condition.REGULAR : Condition.NONCONVEX;
    }

    /** Makes later factorisations more stable and slower. False if they are as stable as they can be. */
    boolean tightenPivoting() {
        return factored.factors().tightenPivoting();
    }

    /** Solves with iterative refinement, and returns the relative residual. */
    double solve(double[] rightHandSide, double[] solution) {
        substitute(rightHandSide, solution);
        double size = Vectors.maxNorm(rightHandSide);
        if (size == 0) {
            return 0;
        }
        double scale = size + Math.min(Vectors.maxNorm(solution), MOST_AMPLIFICATION * size);
        double error = residual(rightHandSide, solution) / scale;
        for (int round = 0; round < MOST_REFINEMENTS && error > GOOD_RESIDUAL; round++) {
            substitute(residual, candidate);
            Vectors.combine(candidate, 1, solution, candidate);
            double refined = residual(rightHandSide, candidate) / scale;
            if (refined < error) {
                Vectors.copy(candidate, solution);
            }
            if (!(refined < error / 2)) {
                error = Math.min(error, refined);
                break;
            }
            error = refined;
        }
        return error <= GOOD_RESIDUAL
                ? error
                : Math.min(error, error * scale / (ROUNDING_SHARE * largestTerm(solution)));
    }

    /** The largest product in the matrix times the solution, which sets the rounding error of a residual. */
    private double largestTerm(double[] solution) {
        double largest = 0;
        for (int k = 0; k < hessian.length; k++) {
            largest = Math.max(largest, Math.abs(hessian[k] * solution[hessianPattern.column(k)]));
        }
        for (int k = 0; k < jacobian.length; k++) {
            largest = Math.max(largest, Math.abs(jacobian[k] * solution[jacobianPattern.column(k)]));
        }
        return largest;
    }

    private void substitute(double[] rightHandSide, double[] solution) {
        reduction.reduce(rightHandSide, reduced);
        factored.factors().solve(reduced);
        reduction.expand(reduced, rightHandSide, solution);
    }

    /** Sets the residual, and returns its largest entry. */
    private double residual(double[] rightHandSide, double[] solution) {
        hessianPattern.multiplySymmetric(hessian, solution, residual);
        for (int j = 0; j < primalDiagonal.length; j++) {
            residual[j] += primalDiagonal[j] * solution[j];
        }
        for (int i = 0; i < dualDiagonal.length; i++) {
            residual[firstRow + i] = -dualDiagonal[i] * solution[firstRow + i];
        }
        for (int k = 0; k < jacobian.length; k++) {
            int row = firstRow + jacobianPattern.row(k);
            int column = jacobianPattern.column(k);
            residual[row] += jacobian[k] * solution[column];
            residual[column] += jacobian[k] * solution[row];
        }
        Vectors.combine(rightHandSide, -1, residual, residual);
        return Vectors.maxNorm(residual);
    }

    /** Makes H stand for zero. A border keeps a diagonal of both signs, so that the inertia stays as expected. */
    void clearHessian() {
        Arrays.fill(hessian, 0);
        int sign = -1;
        for (int k = 0; k < hessian.length && firstRow > primalDiagonal.length; k++) {
            if (hessianPattern.column(k) >= primalDiagonal.length) {
                hessian[k] = sign;
                sign = -sign;
            }
        }
    }
}
