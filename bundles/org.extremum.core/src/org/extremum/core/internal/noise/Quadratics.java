package org.extremum.core.internal.noise;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * How each constraint and, last, the objective changes with the steps along a frame's directions.
 *
 * @param pattern of the curvatures, on and below the diagonal
 * @param slopes a row for each function
 * @param curvatures likewise
 */
record Quadratics(SparsePattern pattern, double[][] slopes, double[][] curvatures) {
    double change(int function, double[] steps) {
        return (Vectors.dot(slopes[function], steps) + Vectors.dot(gradient(function, steps), steps)) / 2;
    }

    double[] gradient(int function, double[] steps) {
        double[] gradient = new double[steps.length];
        pattern.multiplySymmetric(curvatures[function], steps, gradient);
        Vectors.addScaled(1, slopes[function], gradient);
        return gradient;
    }

    /** The most that one step along one direction does to a function. */
    double scale(int function) {
        return Math.max(Vectors.maxNorm(slopes[function]), Vectors.maxNorm(curvatures[function]));
    }

    double[] lagrangianSlopes(double[] multipliers) {
        return combined(slopes, multipliers);
    }

    /** The Lagrangian's Hessian in full. */
    double[][] lagrangianCurvature(double[] multipliers) {
        double[] entries = combined(curvatures, multipliers);
        double[][] matrix = new double[pattern.rowCount()][pattern.rowCount()];
        for (int k = 0; k < entries.length; k++) {
            matrix[pattern.row(k)][pattern.column(k)] = entries[k];
            matrix[pattern.column(k)][pattern.row(k)] = entries[k];
        }
        return matrix;
    }

    private static double[] combined(double[][] rows, double[] multipliers) {
        double[] sum = Arrays.copyOf(rows[multipliers.length], rows[0].length);
        for (int i = 0; i < multipliers.length; i++) {
            Vectors.addScaled(multipliers[i], rows[i], sum);
        }
        return sum;
    }
}
