package org.extremum.algorithms.naqvi.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.linalg.arrays.Vectors;

class DirectionsTest {
    private static final double[] CURVATURES = {1, 2, 3.5, 5};
    private static final int ORDER = CURVATURES.length;

    @Property(tries = 40, seed = "1971")
    void everyUpdateMinimisesAQuadraticInAsManyExactSearchesAsUnknowns(@ForAll Update update, @ForAll long seed) {
        assertArrayEquals(new double[ORDER], descend(new VariableMetric(ORDER, update, 0), seed), 1e-7);
    }

    @Property(tries = 10, seed = "1971")
    void soDoConjugateGradients(@ForAll long seed) {
        assertArrayEquals(new double[ORDER], descend(new ConjugateGradients(ORDER), seed), 1e-7);
    }

    @Example
    void anUpdateThatDividesByZeroRestartsAlongTheGradient() {
        for (Update update : Update.values()) {
            Directions directions = new VariableMetric(2, update, 0);
            double[] gradient = {1, 2};
            directions.next(gradient, new double[2]);
            assertArrayEquals(gradient, directions.next(gradient, new double[] {1, 1}), update.name());
            assertTrue(directions.isFresh());
        }
    }

    @Example
    void theProjectionRestartsBeforeItsMatrixIsZero() {
        Directions directions = new VariableMetric(2, Update.PROJECTION, 0);
        Random random = new Random(1);
        for (int step = 0; step < 6; step++) {
            directions.next(random.doubles(2).toArray(), random.doubles(2).toArray());
            assertEquals(step % 2 == 0, directions.isFresh());
        }
    }

    private static double[] descend(Directions directions, long seed) {
        double[] y = new Random(seed).doubles(ORDER, 1, 2).toArray();
        double[] displacement = new double[ORDER];
        for (int step = 0; step < ORDER; step++) {
            double[] gradient = curved(y);
            double[] direction = directions.next(gradient, displacement);
            double length = Vectors.dot(gradient, direction) / Vectors.dot(direction, curved(direction));
            Arrays.setAll(displacement, i -> -length * direction[i]);
            Vectors.addScaled(1, displacement, y);
        }
        return y;
    }

    private static double[] curved(double[] vector) {
        double[] product = new double[ORDER];
        Arrays.setAll(product, i -> CURVATURES[i] * vector[i]);
        return product;
    }
}
