package org.extremum.core.toolkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class FiniteDifferencesTest {
    private static final double[] ONE = {1};

    /** The exponential at zero, which may be evaluated only within the bounds, and is defined only within a range. */
    private static FiniteDifferences exponential(double lower, double upper, double from, double to) {
        DoubleFunction<double[]> function = x -> {
            assertTrue(lower <= x && x <= upper);
            return from <= x && x <= to ? new double[] {Math.exp(x)} : new double[0];
        };
        return new FiniteDifferences(function, 0, ONE, lower, upper);
    }

    @Test
    void isOfSecondOrderFromWhicheverSideHasRoomAndValues() {
        double[][] cases = {{-1, 1, -1, 1}, {0, 1, -1, 1}, {-1, 0, -1, 1}, {-1, 1, -1, 0}, {-1, 1e-4, 0, 1}};
        for (double[] limits : cases) {
            FiniteDifferences differences = exponential(limits[0], limits[1], limits[2], limits[3]);
            assertEquals(1, differences.once(1e-3)[0], 1e-6);
            assertEquals(1, differences.twice(1e-3).extrapolated(0), 1e-9);
        }
    }

    @Test
    void givesNoSlopeWithoutASecondPoint() {
        assertFalse(exponential(0, 0, -1, 1).twice(1e-3).areFinite());
        assertFalse(exponential(-1, 1, 0, 0).twice(1e-3).areFinite());
    }
}
