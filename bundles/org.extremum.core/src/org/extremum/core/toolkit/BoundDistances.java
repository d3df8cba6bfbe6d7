package org.extremum.core.toolkit;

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

    /** A distance from a bound, relative to the bound where that exceeds one. */
    public static double relative(double distance, double bound) {
        return distance / Math.max(1, Math.abs(bound));
    }
}
