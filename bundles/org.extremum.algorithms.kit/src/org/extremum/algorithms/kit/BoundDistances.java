package org.extremum.algorithms.kit;

import java.util.function.IntToDoubleFunction;
import org.extremum.core.Bounds;

/** Distances from bounds, relative to the bound or to a least size where that is larger. */
public final class BoundDistances {
    private BoundDistances() {}

    /** The largest violation. It needs no derivatives, so it can sift points before the certificate sees them. */
    public static double largestViolation(Bounds bounds, double[] values, IntToDoubleFunction leastSize) {
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            double nearest = bounds.clamp(i, values[i]);
            if (nearest != values[i]) {
                double size = Math.max(leastSize.applyAsDouble(i), Math.abs(nearest));
                largest = Math.max(largest, Math.abs(values[i] - nearest) / size);
            }
        }
        return largest;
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
}
