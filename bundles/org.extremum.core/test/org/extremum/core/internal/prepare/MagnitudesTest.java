package org.extremum.core.internal.prepare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.extremum.core.Problem;
import org.extremum.core.ProblemBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MagnitudesTest {
    /** a + (b - 3)^2 with a + 2b = 10, where b starts at zero. Both variables and the constraint are in this unit. */
    private static Problem model(double unit, double constant) {
        return ProblemBuilder.startingAt(4 / unit, 0)
                .minimize(x -> constant + x[0] * unit + Math.pow(x[1] * unit - 3, 2), x ->
                        new double[] {unit, 2 * unit * (x[1] * unit - 3)})
                .constraint("sum", 10 / unit, 10 / unit, x -> x[0] + 2 * x[1], x -> new double[] {1, 2})
                .build();
    }

    private static Magnitudes measure(Problem problem) {
        return Magnitudes.atStart(problem, problem.start());
    }

    /** The start and the derivatives there, as an algorithm sees them. */
    private static double[] scaled(Problem problem) {
        Problem scaled = measure(problem).scale(problem);
        double[] gradient = new double[2];
        double[] jacobian = new double[2];
        scaled.gradient(scaled.start(), gradient);
        scaled.jacobian(scaled.start(), jacobian);
        return Stream.of(scaled.start(), gradient, jacobian)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1e-3, 1e9})
    void sizesFollowAChangeOfUnits(double unit) {
        Magnitudes magnitudes = measure(model(unit, 0));
        assertEquals(4, magnitudes.variable(0) * unit, 1e-14);
        // A guess is made from powers of two, and may be off by one of them on the way in and another on the way out.
        double guess = magnitudes.variable(1) * unit / measure(model(1, 0)).variable(1);
        assertTrue(guess > 0.25 && guess < 4, "" + guess);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1p-40, 0x1p30})
    void anAlgorithmSeesTheSameProblemInAnyUnits(double unit) {
        assertArrayEquals(scaled(model(1, 0)), scaled(model(unit, 0)), 1e-12);
    }

    @Test
    void aConstantInTheObjectiveChangesNothing() {
        assertArrayEquals(scaled(model(1, 0)), scaled(model(1, 1e9)), 1e-12);
    }

    @Test
    void aVariableThatEndsAtRoundingNoiseKeepsItsSize() {
        Magnitudes later = measure(model(1, 0)).around(new double[] {2e-16, 500});
        assertEquals(4, later.variable(0));
        assertEquals(500, later.variable(1));
    }
}
