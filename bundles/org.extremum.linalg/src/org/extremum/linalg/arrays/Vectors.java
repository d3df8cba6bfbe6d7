package org.extremum.linalg.arrays;

/** Operations on dense vectors. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The largest absolute value; NaN if any element is. */
    public static double maxNorm(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static boolean isFinite(double[] vector) {
        return Double.isFinite(maxNorm(vector));
    }

    /** Adds {@code factor} times {@code addend} to {@code sum}. */
    public static void addScaled(double factor, double[] addend, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * addend[i];
        }
    }

    public static void scale(double factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }
}
