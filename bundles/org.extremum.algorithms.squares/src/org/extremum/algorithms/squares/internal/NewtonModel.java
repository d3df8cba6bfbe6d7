package org.extremum.algorithms.squares.internal;

import java.util.Arrays;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.KktMatrix;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** The model with the exact Hessian, for residuals so large that their own curvature matters. */
final class NewtonModel implements DampedModel {
    private final Problem problem;
    private final SparsePattern pattern;
    private final KktMatrix matrix;

    /** Twice B. */
    private final double[] hessian;

    private double[] gradient = {};
    private boolean[] held = {};

    NewtonModel(Problem problem, Runnable checkpoint) {
        this.problem = problem;
        pattern = problem.hessianPattern().orElseThrow();
        SparsePattern noRows = new SparsePattern(0, problem.variableCount(), new int[0], new int[0]);
        matrix = new KktMatrix(pattern, noRows, checkpoint);
        hessian = new double[pattern.size()];
    }

    /** @param halfGradient J<sup>T</sup>r */
    void moveTo(double[] x, double[] halfGradient) {
        problem.hessian(x, 1, new double[0], hessian);
        gradient = halfGradient;
    }

    @Override
    public boolean factor(double damping, double[] scales, boolean[] nowHeld) {
        held = nowHeld.clone();
        double[] entries = new double[hessian.length];
        Arrays.setAll(entries, k -> held[pattern.row(k)] || held[pattern.column(k)] ? 0 : hessian[k]);
        matrix.setHessian(0.5, entries);
        for (int j = 0; j < held.length; j++) {
            matrix.setVariableDiagonal(j, held[j] ? 1 : damping * scales[j] * scales[j]);
        }
        return matrix.factor().positive() == held.length;
    }

    @Override
    public double[] step() {
        double[] step = solve(gradient);
        Vectors.scale(-1, step);
        return step;
    }

    @Override
    public double[] solve(double[] rightHandSide) {
        double[] solution = new double[held.length];
        Arrays.setAll(solution, j -> held[j] ? 0 : rightHandSide[j]);
        matrix.factors().solve(solution);
        return solution;
    }

    @Override
    public double gain(double[] step) {
        double[] product = new double[step.length];
        pattern.multiplySymmetric(hessian, step, product);
        return -2 * Vectors.dot(gradient, step) - Vectors.dot(product, step) / 2;
    }
}
