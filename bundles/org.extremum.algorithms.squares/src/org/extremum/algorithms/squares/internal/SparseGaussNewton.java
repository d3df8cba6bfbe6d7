package org.extremum.algorithms.squares.internal;

import java.util.Arrays;
import org.extremum.core.toolkit.KktMatrix;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** Steps from the augmented system [λD², Jᵀ; J, -I], which stays sparse even if some residual has every variable. */
final class SparseGaussNewton implements GaussNewton {
    private final SparsePattern pattern;
    private final KktMatrix matrix;
    private final int size;
    private final double[] norms;
    private double[] jacobian = {};
    private double[] residuals = {};
    private boolean[] held = {};

    SparseGaussNewton(SparsePattern pattern, Runnable checkpoint) {
        this.pattern = pattern;
        matrix = new KktMatrix(pattern, checkpoint);
        size = pattern.columnCount();
        norms = new double[size];
    }

    @Override
    public void linearize(double[] newJacobian, double[] newResiduals) {
        jacobian = newJacobian;
        residuals = newResiduals;
        Vectors.clear(norms);
        for (int k = 0; k < jacobian.length; k++) {
            norms[pattern.column(k)] += jacobian[k] * jacobian[k];
        }
        Arrays.setAll(norms, j -> Math.sqrt(norms[j]));
    }

    @Override
    public double[] gradient() {
        double[] gradient = new double[size];
        pattern.addTransposedProduct(jacobian, residuals, gradient);
        return gradient;
    }

    @Override
    public double columnNorm(int variable) {
        return norms[variable];
    }

    @Override
    public boolean factor(double damping, double[] scales, boolean[] nowHeld) {
        held = nowHeld.clone();
        double[] entries = new double[jacobian.length];
        Arrays.setAll(entries, k -> held[pattern.column(k)] ? 0 : jacobian[k]);
        matrix.setJacobian(entries);
        matrix.setDiagonals(0, -1);
        for (int j = 0; j < size; j++) {
            matrix.setVariableDiagonal(j, held[j] ? 1 : damping * scales[j] * scales[j]);
        }
        matrix.factor();
        return true;
    }

    @Override
    public double[] step() {
        double[] known = new double[size + residuals.length];
        Arrays.setAll(known, k -> k < size ? 0 : -residuals[k - size]);
        return refined(known);
    }

    @Override
    public double[] solve(double[] rightHandSide) {
        double[] known = new double[size + residuals.length];
        Arrays.setAll(known, k -> k < size && !held[k] ? rightHandSide[k] : 0);
        return refined(known);
    }

    /** One round of refinement wins back the digits that sparse pivoting loses. */
    private double[] refined(double[] known) {
        double[] solution = known.clone();
        matrix.factors().solve(solution);
        double[] error = new double[known.length];
        matrix.multiply(solution, error);
        Vectors.combine(known, -1, error, error);
        matrix.factors().solve(error);
        Vectors.addScaled(1, error, solution);
        return Arrays.copyOf(solution, size);
    }

    @Override
    public double gain(double[] step) {
        double[] change = new double[residuals.length];
        pattern.multiply(jacobian, step, change);
        return -2 * Vectors.dot(change, residuals) - Vectors.dot(change, change);
    }
}
