package org.extremum.core.toolkit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.extremum.core.Bounds;
import org.extremum.core.Point;
import org.extremum.core.Quantities;

/** Ways to move a point within its bounds. */
public final class Points {
    /** Every random choice starts from this, so that the same input gives the same result. */
    public static final long SEED = 1971;

    private Points() {}

    /** Moves each element to the nearest value within its bounds, and returns the same array. */
    public static double[] clamp(double[] vector, Bounds bounds) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] = bounds.clamp(i, vector[i]);
        }
        return vector;
    }

    /** The nearest value that clears each bound by {@code push} times its size, or times the width if that is less. */
    public static double inside(double value, double lower, double upper, double push) {
        double width = upper - lower;
        double pushed = value;
        if (Double.isFinite(lower)) {
            pushed = Math.max(pushed, lower + push * Math.min(width, Math.max(1, Math.abs(lower))));
        }
        if (Double.isFinite(upper)) {
            pushed = Math.min(pushed, upper - push * Math.min(width, Math.max(1, Math.abs(upper))));
        }
        return pushed;
    }

    /** A new point, drawn evenly from the part of the bounds within {@code radius} times each variable's size. */
    public static double[] scatter(double[] x, double[] sizes, double radius, Bounds bounds, SplittableRandom random) {
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double reach = radius * Math.min(sizes[j], bounds.upper(j) - bounds.lower(j));
            double least = bounds.clamp(j, x[j] - reach);
            moved[j] = least + random.nextDouble() * (bounds.clamp(j, x[j] + reach) - least);
        }
        return moved;
    }

    /**
     * A new point with each variable moved by a share of its size. It turns back where a bound leaves too little room,
     * and never reaches one, since many functions are undefined there.
     */
    public static double[] shift(double[] x, double[] sizes, IntToDoubleFunction shares, Bounds bounds) {
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double share = shares.applyAsDouble(j);
            double wanted = Math.abs(share) * sizes[j];
            double ahead = share > 0 ? bounds.upper(j) - x[j] : x[j] - bounds.lower(j);
            double behind = share > 0 ? x[j] - bounds.lower(j) : bounds.upper(j) - x[j];
            boolean turns = ahead < wanted / 2 && behind > ahead;
            double distance = Math.min(wanted, (turns ? behind : ahead) * Math.abs(share) / (1 + Math.abs(share)));
            moved[j] = wanted > 0 ? bounds.clamp(j, x[j] + Math.copySign(distance, turns ? -share : share)) : x[j];
        }
        return moved;
    }

    /** A share between half of {@code radius} and all of it, of either sign. */
    public static double randomShare(double radius, SplittableRandom random) {
        return radius * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
    }

    /** The size of each variable, where that exceeds its typical size. */
    public static double[] sizes(double[] x, IntToDoubleFunction typical) {
        double[] sizes = new double[x.length];
        Arrays.setAll(sizes, j -> Math.max(typical.applyAsDouble(j), Math.abs(x[j])));
        return sizes;
    }

    /** The same point, with its variables described otherwise. */
    public static Point withVariables(Point point, Quantities variables) {
        return new Point(
                point.kind(),
                point.objective(),
                point.violation(),
                point.stationarity(),
                variables,
                point.constraints());
    }
}
