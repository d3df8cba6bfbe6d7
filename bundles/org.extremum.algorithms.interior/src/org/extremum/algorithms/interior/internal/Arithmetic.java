package org.extremum.algorithms.interior.internal;

import org.extremum.linalg.arrays.Vectors;

/** The operations on vectors that {@link Vectors} lacks. */
public final class Arithmetic {
    private Arithmetic() {}

    public static double euclideanNorm(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, vector));
    }

    /** Sets {@code sum} to {@code a + factor * b}. It may be the same array as either. */
    public static void add(double[] a, double factor, double[] b, double[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] = a[k] + factor * b[k];
        }
    }

    /** Fills {@code to} from the start of {@code from}. */
    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }
}
