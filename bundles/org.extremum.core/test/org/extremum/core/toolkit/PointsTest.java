package org.extremum.core.toolkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import org.extremum.core.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final Bounds BOUNDS = new Bounds(new double[] {0, -FREE, 5}, new double[] {1, FREE, 5});
    private static final double[] X = {1, -200, 5};
    private static final double[] SIZES = {10, 200, 5};

    @Test
    void scatteringFillsItsReachWithinTheBounds() {
        SplittableRandom random = new SplittableRandom(Points.SEED);
        DoubleSummaryStatistics boxed = new DoubleSummaryStatistics();
        DoubleSummaryStatistics free = new DoubleSummaryStatistics();
        for (int k = 0; k < 500; k++) {
            double[] moved = Points.scatter(X, SIZES, 0.5, BOUNDS, random);
            assertArrayEquals(Points.clamp(moved.clone(), BOUNDS), moved);
            boxed.accept(moved[0]);
            free.accept(moved[1]);
        }
        assertEquals(0.5, boxed.getMin(), 0.02);
        assertEquals(-300, free.getMin(), 5);
        assertEquals(-100, free.getMax(), 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, -0.5, 3, -1000})
    void aShiftLeavesOneBoundAndNeverReachesTheOther(double share) {
        double[] moved = Points.shift(X, SIZES, j -> share, BOUNDS);
        assertTrue(moved[0] > 0 && moved[0] < 1, "" + moved[0]);
        assertEquals(-200 + 200 * share, moved[1], 1e-9);
        assertEquals(5, moved[2]);
    }

    @Test
    void aPushClearsABoundByAShareOfItsSizeOrOfTheWidth() {
        assertEquals(1010, Points.inside(0, 1000, FREE, 0.01));
        assertEquals(0.99e-6, Points.inside(1, 0, 1e-6, 0.01), 1e-20);
        assertEquals(7, Points.inside(7, 0, 10, 0.01));
    }
}
