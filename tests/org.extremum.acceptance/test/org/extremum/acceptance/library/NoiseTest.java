package org.extremum.acceptance.library;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extremum.core.Options;
import org.extremum.core.PointKind;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Black boxes with noise, judged by their true values. */
class NoiseTest {
    private static final Pattern ACCURACY = Pattern.compile("within about (\\S+) of");

    private final SplittableRandom random = new SplittableRandom(1);
    private int calls;

    /** Its minimum is 101. */
    private static double quadratic(double[] x) {
        double sum = 101;
        for (int j = 0; j < x.length; j++) {
            sum += (j + 1) * Math.pow(x[j] - j - 1, 2);
        }
        return sum;
    }

    private static double rosenbrock(double[] x) {
        return 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
    }

    private static double printed(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    private double noise(double amplitude) {
        return amplitude * random.nextDouble(-1, 1);
    }

    private Result minimise(ToDoubleFunction<double[]> function, double... start) {
        calls = 0;
        return Solver.standard()
                .solve(ProblemBuilder.startingAt(start)
                        .minimize(x -> {
                            calls++;
                            return function.applyAsDouble(x);
                        })
                        .build());
    }

    private static double[] x(Result result) {
        return result.solution().variables().values();
    }

    /** The true error is within the accuracy that the message states, and that within what is wanted. */
    private static void assertAccurate(Result result, double error, double wanted) {
        Matcher stated = ACCURACY.matcher(assertStatus(Status.OPTIMAL, result).message());
        assertTrue(stated.find(), result.message());
        double accuracy = Double.parseDouble(stated.group(1));
        assertTrue(Math.abs(error) <= accuracy && accuracy <= wanted, error + ": " + result.message());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3})
    void aQuadraticIsSolvedToItsNoiseInFewCalls(double level) {
        List<ToDoubleFunction<double[]>> noises = List.of(
                x -> noise(level),
                x -> level * new SplittableRandom(Arrays.hashCode(x)).nextGaussian(),
                x -> level * Math.sin(1e7 * Arrays.stream(x).sum()));
        for (ToDoubleFunction<double[]> noise : noises) {
            for (double start : new double[] {0, 1, -30}) {
                Result result = minimise(x -> quadratic(x) + noise.applyAsDouble(x), start, start, start, start, start);
                assertAccurate(result, quadratic(x(result)) - 101, 100 * level);
                assertTrue(calls <= 1000, calls + " calls");
            }
        }
    }

    @Test
    void printedDigitsAreNoPlateau() {
        for (double[] start : new double[][] {{0, 0, 0, 0, 0}, {1.2, 2.2}, {1.1}, {500, -300, 7}}) {
            Result result = minimise(x -> printed(quadratic(x), 5), start);
            assertAccurate(result, quadratic(x(result)) - 101, 0.1);
            assertEquals(101, result.objective(), 0.011);
        }
    }

    @Test
    void noiseThatShrinksWithTheValuesIsMeasuredAgain() {
        Result result = minimise(x -> rosenbrock(x) * (1 + noise(1e-3)), -1.2, 1);
        assertAccurate(result, rosenbrock(x(result)), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-3, 1, 1e7})
    void theVerdictDoesNotDependOnUnits(double unit) {
        ToDoubleFunction<double[]> truth = x -> quadratic(new double[] {x[0] / unit, x[1] * unit, x[2]});
        Result result = minimise(x -> unit * (truth.applyAsDouble(x) + noise(1e-5)), 3 * unit, 3 / unit, 1);
        assertAccurate(result, unit * (truth.applyAsDouble(x(result)) - 101), unit * 1e-3);
        assertEquals(PointKind.MINIMUM, result.solution().kind());
    }

    @Test
    void aNarrowValleyIsFollowedToItsEnd() {
        ToDoubleFunction<double[]> truth = x -> 1e6 * Math.pow(x[0] - x[1], 2) + Math.pow(x[0] + x[1] - 6, 2);
        Result result = minimise(x -> truth.applyAsDouble(x) + noise(1e-3), 1, 1);
        assertAccurate(result, truth.applyAsDouble(x(result)), 0.1);
    }

    @Test
    void aBendingValleyThatNoiseHidesIsNotCalledAPlainMinimum() {
        Result result = minimise(x -> rosenbrock(x) + noise(0.1), -1.2, 1);
        assertTrue(result.message().contains("valley"), result.message());
    }

    @Test
    void noisyConstraintsHoldAsFarAsTheirNoise() {
        Result result = Solver.standard()
                .solve(ProblemBuilder.startingAt(3, 1, 2)
                        .bounds(new double[] {0, 0, 1}, new double[] {9, 9, 9})
                        .maximize(x -> -x[0] * x[0] - x[1] * x[1] - x[2])
                        .constraint("area", 4, Double.POSITIVE_INFINITY, x -> x[0] * x[1] + noise(1e-4))
                        .build());
        double[] x = x(result);
        assertAccurate(result, x[0] * x[0] + x[1] * x[1] + x[2] - 9, 1e-2);
        assertEquals(4, x[0] * x[1], 4e-4);
        assertEquals(1, x[2]);
        assertEquals(-2, result.dual("area"), 0.05);
        assertTrue(result.message().contains("Constraint area may miss its bound"), result.message());
    }

    @Test
    void noiseExcusesNoRealViolation() {
        Result result = Solver.standard()
                .with("restarts", "0")
                .solve(ProblemBuilder.startingAt(1)
                        .minimize(x -> x[0])
                        .constraint("root", 0, 0, x -> x[0] * x[0] + 1e-3 + noise(1e-5))
                        .build());
        assertTrue(assertStatus(Status.FAILED, result).message().contains("root is violated"), result.message());
    }

    @Test
    void aVariableThatStartsFarTooSmallIsNotLeftThere() {
        ToDoubleFunction<double[]> truth = x -> Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 0.1, 2);
        Result result = Solver.standard()
                .solve(ProblemBuilder.startingAt(2, 1e-8)
                        .minimize(x -> truth.applyAsDouble(x) + noise(1e-5))
                        .constraint("slack", -1e9, 1e9, x -> 1e6 * x[1])
                        .build());
        assertAccurate(result, truth.applyAsDouble(x(result)), 1e-3);
    }

    @Test
    void aSaddleIsLeft() {
        ToDoubleFunction<double[]> truth = x -> x[0] * x[1] + (Math.pow(x[0], 4) + Math.pow(x[1], 4)) / 4;
        Result result = minimise(x -> truth.applyAsDouble(x) + noise(1e-6), 0, 0);
        assertAccurate(result, truth.applyAsDouble(x(result)) + 0.5, 1e-4);
    }

    @Test
    void neitherPureNoiseNorAnEndlessFallIsOptimal() {
        assertStatus(Status.FAILED, minimise(x -> noise(1), 3, 3));
        assertFalse(minimise(x -> x[0] + x[1] * x[1] + noise(1e-4), 3, 3).isOptimal());
    }

    @Test
    void kinksAndHingesAreNotTakenForNoise() {
        List<ToDoubleFunction<double[]>> exact = List.of(
                NoiseTest::rosenbrock,
                x -> Math.abs(x[0] - 1) + Math.abs(x[1] - 2),
                x -> Math.pow(Math.max(0, x[0] - 1), 2) + Math.max(0, x[1] - 2));
        for (ToDoubleFunction<double[]> function : exact) {
            Result result = minimise(function, 3, 3);
            assertEquals(0, result.objective(), 1e-9);
            assertFalse(result.message().contains("noise"), result.message());
        }
    }

    @Test
    void theLimitOnEvaluationsHoldsUnderNoise() {
        for (int most = 5; most < 100; most += 7) {
            calls = 0;
            ProblemBuilder builder = ProblemBuilder.startingAt(0, 0, 0, 0).minimize(x -> {
                calls++;
                return printed(quadratic(x), 5);
            });
            assertStatus(
                    Status.LIMIT,
                    Solver.standard().with(Options.MAX_EVALUATIONS, most).solve(builder.build()));
            assertEquals(most, calls);
        }
    }
}
