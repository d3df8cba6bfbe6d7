package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.BoundDistances;
import org.extremum.core.toolkit.KktMatrix;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** As many equations as variables, linearised at one point, with the sizes there that lengths are relative to. */
final class SquareSystem {

    private final Problem problem;
    private final Runnable checkpoint;
    private final SparsePattern pattern;
    private final int size;
    private final double[] rightHandSides;
    private final double[] jacobian;
    private final double[] variableSizes;
    private final double[] termSizes;
    private final double[] unknowns;
    private @Nullable KktMatrix matrix;
    private boolean factored;

    SquareSystem(Problem problem, Runnable checkpoint) {
        this.problem = problem;
        this.checkpoint = checkpoint;
        pattern = problem.jacobianPattern();
        size = problem.variableCount();
        rightHandSides = new double[size];
        Arrays.setAll(rightHandSides, problem.constraintBounds()::lower);
        jacobian = new double[pattern.size()];
        variableSizes = new double[size];
        termSizes = new double[size];
        unknowns = new double[2 * size];
    }

    /** Whether the problem's constraints are such a system. */
    static boolean describes(Problem problem) {
        Bounds rows = problem.constraintBounds();
        boolean square = rows.size() == problem.variableCount();
        for (int i = 0; square && i < rows.size(); i++) {
            square = rows.isFixed(i);
        }
        return square;
    }

    /** The constraints less their right-hand sides, in a new array. */
    double[] residual(double[] x) {
        double[] residual = new double[size];
        problem.constraints(x, residual);
        Vectors.addScaled(-1, rightHandSides, residual);
        return residual;
    }

    /** Takes the derivatives and the sizes at this point, and tells whether they are finite. */
    boolean linearize(double[] x) {
        problem.jacobian(x, jacobian);
        factored = false;
        for (int j = 0; j < size; j++) {
            variableSizes[j] = Math.max(1, Math.abs(x[j]));
        }
        Arrays.fill(termSizes, Double.MIN_NORMAL);
        for (int k = 0; k < jacobian.length; k++) {
            termSizes[pattern.row(k)] += Math.abs(jacobian[k]) * variableSizes[pattern.column(k)];
        }
        return Vectors.isFinite(termSizes);
    }

    /** The step that removes a residual from the linearised equations, in a new array. */
    double[] correction(double[] residual) {
        Arrays.fill(unknowns, 0, size, 0);
        for (int i = 0; i < size; i++) {
            unknowns[size + i] = -residual[i];
        }
        solve();
        return Arrays.copyOf(unknowns, size);
    }

    /** The multipliers that balance a gradient, in a new array. */
    double[] multipliers(double[] gradient) {
        for (int j = 0; j < size; j++) {
            unknowns[j] = -gradient[j];
        }
        Arrays.fill(unknowns, size, 2 * size, 0);
        solve();
        return Arrays.copyOfRange(unknowns, size, 2 * size);
    }

    /** A start that solves the equations already is common, and needs no factorisation. */
    private void solve() {
        KktMatrix known = matrix;
        if (known == null) {
            known = new KktMatrix(pattern, checkpoint);
            matrix = known;
        }
        if (!factored) {
            known.setJacobian(jacobian);
            known.factor();
            factored = true;
        }
        known.factors().solve(unknowns);
    }

    /** The Euclidean length of a step, with each variable relative to its size where that exceeds one. */
    double length(double[] step) {
        return relativeNorm(step, variableSizes);
    }

    /** The Euclidean length of a residual, with each equation relative to its terms. */
    double error(double[] residual) {
        return relativeNorm(residual, termSizes);
    }

    /** The largest residual, relative to its right-hand side where that exceeds one. */
    double violation(double[] residual) {
        double largest = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, BoundDistances.relative(Math.abs(residual[i]), rightHandSides[i]));
        }
        return largest;
    }

    private static double relativeNorm(double[] vector, double[] sizes) {
        double sum = 0;
        for (int k = 0; k < vector.length; k++) {
            double share = vector[k] / sizes[k];
            sum += share * share;
        }
        return Math.sqrt(sum);
    }
}
