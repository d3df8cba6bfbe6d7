package org.extremum.linalg.arrays;

import java.util.Arrays;

/** Operations on dense vectors. Sharing these few loops gets them compiled within the first solves of a fresh JVM. */
public final class Vectors {
    private Vectors() {}

    /** The inner product over the length of {@code a}. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** The same but for rounding, for hot loops. It keeps two sums, as each addition to one waits for the last. */
    public static double quickDot(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        int j = 0;
        for (; j + 1 < a.length; j += 2) {
            even += a[j] * b[j];
            odd += a[j + 1] * b[j + 1];
        }
        return j < a.length ? even + odd + a[j] * b[j] : even + odd;
    }

    /** The sum of |a<sub>j</sub>| {@code weights}<sub>j</sub>. */
    public static double weightedSize(double[] a, double[] weights) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += Math.abs(a[j]) * weights[j];
        }
        return sum;
    }

    public static double euclideanNorm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** The largest absolute value; NaN if any element is. */
    public static double maxNorm(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            double size = Math.abs(value);
            if (!(size <= largest)) {
                if (Double.isNaN(size)) {
                    return size;
                }
                largest = size;
            }
        }
        return largest;
    }

    public static boolean isFinite(double[] vector) {
        return Double.isFinite(maxNorm(vector));
    }

    /** Adds {@code factor} times {@code addend} to {@code sum}, over the length of the shorter. */
    public static void addScaled(double factor, double[] addend, double[] sum) {
        int length = Math.min(addend.length, sum.length);
        for (int i = 0; i < length; i++) {
            sum[i] += factor * addend[i];
        }
    }

    /** Sets {@code sum} to {@code a + factor * b}. It may be the same array as either. */
    public static void combine(double[] a, double factor, double[] b, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
    }

    public static void scale(double factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }

    public static void clear(double[] vector) {
        Arrays.fill(vector, 0);
    }

    /** Fills {@code to} from the start of {@code from}. */
    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }
}
