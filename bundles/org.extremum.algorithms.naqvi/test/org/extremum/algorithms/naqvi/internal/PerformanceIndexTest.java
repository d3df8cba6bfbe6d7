package org.extremum.algorithms.naqvi.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.extremum.core.Options;
import org.extremum.core.ProblemBuilder;
import org.extremum.linalg.arrays.Vectors;
import org.junit.jupiter.api.Test;

/** Minimises x + y on the circle x² + y² = 2, where r = (1 + 2λx, 1 + 2λy, x² + y² − 2). */
class PerformanceIndexTest {
    private final PerformanceIndex index = new PerformanceIndex(ProblemBuilder.startingAt(0, 0)
            .minimize(v -> v[0] + v[1], v -> new double[] {1, 1})
            .constraint("circle", 2, 2, v -> Vectors.dot(v, v), v -> new double[] {2 * v[0], 2 * v[1]})
            .build());

    private IndexedPoint at(double... y) {
        IndexedPoint point = new IndexedPoint(y.length);
        Vectors.copy(y, point.y);
        index.evaluate(point);
        return point;
    }

    private double[] gradientAt(IndexedPoint point) {
        double[] gradient = new double[3];
        index.gradient(point, 1e-7, gradient);
        return gradient;
    }

    @Test
    void sumsTheErrorsInTheConstraintsAndInOptimality() {
        assertEquals(
                Map.of("P", 9.0, "Q", 34.0, "R", 43.0),
                index.describe(at(1, 2, 1)).measures());
    }

    @Test
    void twoPointsGiveTheGradient() {
        assertArrayEquals(new double[] {24, 44, 52}, gradientAt(at(1, 2, 1)), 1e-4);
    }

    @Test
    void vanishesWithItsGradientAtEveryStationaryPoint() {
        for (IndexedPoint point : new IndexedPoint[] {at(-1, -1, 0.5), at(1, 1, -0.5)}) {
            assertEquals(0, point.index);
            assertArrayEquals(new double[3], gradientAt(point));
        }
    }

    @Test
    void anExactSearchEndsWhereTheSlopeVanishes() {
        Parameters exact = new Parameters(Options.DEFAULTS.with(Parameters.SEARCH, Parameters.Search.EXACT));
        IndexedPoint point = at(-1.5, -0.5, 1);
        double before = point.index;
        double[] direction = gradientAt(point);
        double[] displacement = new double[3];
        assertTrue(new QuasilinearizationSearch(index, exact).advance(point, direction, displacement));
        assertTrue(point.index < before);
        assertEquals(0, Vectors.dot(gradientAt(point), direction), 1e-2 * Vectors.dot(direction, direction));
        Vectors.addScaled(-1, displacement, point.y);
        assertArrayEquals(new double[] {-1.5, -0.5, 1}, point.y, 1e-12);
    }

    @Test
    void aSearchFromASolutionStaysThere() {
        IndexedPoint point = at(-1, -1, 0.5);
        QuasilinearizationSearch search = new QuasilinearizationSearch(index, new Parameters(Options.DEFAULTS));
        assertFalse(search.advance(point, new double[] {1, 0, 0}, new double[3]));
        assertArrayEquals(new double[] {-1, -1, 0.5}, point.y);
    }
}
