package org.extremum.core.internal.noise;

import java.util.Arrays;

/**
 * The eigenvalues and eigenvectors of a small symmetric matrix, by Jacobi's rotations.
 *
 * @param values in no order
 * @param vectors one row for each
 */
record Eigensystem(double[] values, double[][] vectors) {
    private static final int MOST_SWEEPS = 30;
    private static final double NEGLIGIBLE = 1e-14;

    /** Overwrites the matrix. */
    static Eigensystem of(double[][] matrix) {
        int order = matrix.length;
        double[][] vectors = new double[order][order];
        for (int k = 0; k < order; k++) {
            vectors[k][k] = 1;
        }
        boolean turned = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
            turned = false;
            for (int p = 0; p < order; p++) {
                for (int q = 0; q < p; q++) {
                    if (Math.abs(matrix[p][q]) > NEGLIGIBLE * Math.sqrt(Math.abs(matrix[p][p] * matrix[q][q]))) {
                        annihilate(matrix, vectors, p, q);
                        turned = true;
                    }
                }
            }
        }
        double[] values = new double[order];
        Arrays.setAll(values, k -> matrix[k][k]);
        return new Eigensystem(values, vectors);
    }

    private static void annihilate(double[][] matrix, double[][] vectors, int p, int q) {
        double angle = Math.atan(2 * matrix[p][q] / (matrix[p][p] - matrix[q][q])) / 2;
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        rotate(matrix[p], matrix[q], cosine, sine);
        rotate(vectors[p], vectors[q], cosine, sine);
        for (double[] row : matrix) {
            double first = row[p];
            row[p] = cosine * first + sine * row[q];
            row[q] = cosine * row[q] - sine * first;
        }
        matrix[p][q] = 0;
        matrix[q][p] = 0;
    }

    private static void rotate(double[] first, double[] second, double cosine, double sine) {
        for (int k = 0; k < first.length; k++) {
            double old = first[k];
            first[k] = cosine * old + sine * second[k];
            second[k] = cosine * second[k] - sine * old;
        }
    }
}
