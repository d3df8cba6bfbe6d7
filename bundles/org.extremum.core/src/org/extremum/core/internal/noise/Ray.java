package org.extremum.core.internal.noise;

import java.util.Arrays;
import java.util.List;
import org.extremum.core.internal.prepare.Sampler;
import org.extremum.linalg.arrays.Vectors;

/**
 * The functions at a few points of a short line. What polynomials of rising degree all leave unexplained is noise, as
 * in the difference table of Moré and Wild (2011). The points are uneven, so that even steps cannot pass for a slope.
 */
final class Ray {
    private static final double[] POSITIONS = {0.11, 0.26, 0.35, 0.51, 0.62, 0.79, 0.87, 1};
    private static final int MOST_DEGREE = 5;
    private static final double[][] POLYNOMIALS = orthonormalPolynomials();

    /** What is left has levelled off if two more degrees reduce it by less than this factor. */
    private static final double LEVELLED = 4;

    private final double[] from;
    private final double[] to;
    private final double[][] values;

    Ray(Sampler sampler, double[] from, double[] to) {
        this.from = from;
        this.to = to;
        values = sampler.at(Arrays.stream(POSITIONS).mapToObj(this::point).toList());
    }

    private double[] point(double position) {
        double[] x = new double[from.length];
        Arrays.setAll(x, j -> position == 1 ? to[j] : from[j] + position * (to[j] - from[j]));
        return x;
    }

    private static double[][] orthonormalPolynomials() {
        double[][] basis = new double[MOST_DEGREE + 1][POSITIONS.length];
        for (int degree = 0; degree <= MOST_DEGREE; degree++) {
            for (int k = 0; k < POSITIONS.length; k++) {
                basis[degree][k] = degree == 0 ? 1 : (POSITIONS[k] - 0.5) * basis[degree - 1][k];
            }
            for (int lower = 0; lower < degree; lower++) {
                Vectors.addScaled(-Vectors.dot(basis[degree], basis[lower]), basis[lower], basis[degree]);
            }
            Vectors.scale(1 / Vectors.euclideanNorm(basis[degree]), basis[degree]);
        }
        return basis;
    }

    boolean isDefined() {
        return Arrays.stream(values).allMatch(Vectors::isFinite);
    }

    /** The largest size of a function's values. */
    double size(int function) {
        return Arrays.stream(values)
                .mapToDouble(row -> Math.abs(row[function]))
                .max()
                .orElse(0);
    }

    double first(int function) {
        return values[0][function];
    }

    /** The standard deviation of what the polynomial of each degree leaves. */
    private double[] residuals(int function) {
        double[] left = new double[values.length];
        Arrays.setAll(left, k -> values[k][function] - values[0][function]);
        double[] deviations = new double[MOST_DEGREE + 1];
        for (int degree = 0; degree <= MOST_DEGREE; degree++) {
            Vectors.addScaled(-Vectors.dot(left, POLYNOMIALS[degree]), POLYNOMIALS[degree], left);
            deviations[degree] = Vectors.euclideanNorm(left) / Math.sqrt(left.length - degree - 1);
        }
        return deviations;
    }

    /** The standard deviation of the noise, or NaN if the function's own shape hides it on so long a line. */
    double noise(int function) {
        double[] deviations = residuals(function);
        for (int degree = 1; degree + 2 <= MOST_DEGREE; degree++) {
            if (deviations[degree] <= LEVELLED * deviations[degree + 2]) {
                return Math.min(deviations[degree], deviations[degree + 1] * Math.sqrt(2));
            }
        }
        return Double.NaN;
    }

    /** The noise is not much more than this. */
    double ceiling(int function) {
        return residuals(function)[MOST_DEGREE - 1];
    }

    /** The sizes of the changes from one point to the next, without those that are zero. */
    double[] changes(int function) {
        double[] changes = new double[values.length - 1];
        Arrays.setAll(changes, k -> Math.abs(values[k + 1][function] - values[k][function]));
        return Arrays.stream(changes).filter(change -> change > 0).toArray();
    }

    /** Whether most points repeat the value before them. */
    boolean isLevel(int function) {
        return 2 * changes(function).length < values.length - 1;
    }

    /** Whether a function stands still, over this share of the line, even where it changes most. A hinge does not. */
    boolean isStepped(int function, double share, Sampler sampler) {
        int steepest = 0;
        for (int k = 1; k + 1 < values.length; k++) {
            double change = Math.abs(values[k + 1][function] - values[k][function]);
            steepest = change > Math.abs(values[steepest + 1][function] - values[steepest][function]) ? k : steepest;
        }
        double[][] ends =
                sampler.at(List.of(point(POSITIONS[steepest] - share), point(POSITIONS[steepest + 1] - share)));
        return ends[0][function] == values[steepest][function] && ends[1][function] == values[steepest + 1][function];
    }
}
