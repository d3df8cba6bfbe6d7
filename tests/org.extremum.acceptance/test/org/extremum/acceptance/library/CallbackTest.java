package org.extremum.acceptance.library;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.extremum.core.Bounds;
import org.extremum.core.DerivativeCheck;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.linalg.SparsePattern;
import org.junit.jupiter.api.Test;

class CallbackTest {
    private static final Bounds ONES = new Bounds(new double[] {1, 1}, new double[] {1, 1});
    private static final SparsePattern PAIRS = new SparsePattern(2, 3, new int[] {0, 0, 1, 1}, new int[] {0, 1, 1, 2});

    /** The minimum of x^2 + 8y^2 + z^2 with xy = yz = 1 is 8, at y = 1 / sqrt(2). */
    private static ProblemBuilder withGradients() {
        return ProblemBuilder.startingAt(1, 2, 3)
                .names("x", "y", "z")
                .minimize(v -> v[0] * v[0] + 8 * v[1] * v[1] + v[2] * v[2], v ->
                        new double[] {2 * v[0], 16 * v[1], 2 * v[2]})
                .constraints("pair", ONES, v -> new double[] {v[0] * v[1], v[1] * v[2]}, PAIRS, v ->
                        new double[] {v[1], v[0], v[2], v[1]});
    }

    private static Result solve(ProblemBuilder builder) {
        return Solver.standard().solve(builder.build());
    }

    private static void assertFails(String pattern, ProblemBuilder builder) {
        String message = assertStatus(Status.FAILED, solve(builder)).message();
        assertTrue(message.matches(pattern), message);
    }

    private static List<String> mismatches(ProblemBuilder builder) {
        return DerivativeCheck.of(builder.build()).stream()
                .map(DerivativeCheck.Mismatch::entry)
                .toList();
    }

    @Test
    void usesAsManyDerivativesAsItIsGiven() {
        Result none = solve(withGradients().constraint("idle", -100, 100, v -> v[0]));
        Result first = solve(withGradients());
        Result second = solve(withGradients().hessian(SparsePattern.lowerTriangle(3), (v, w, y) ->
                new double[] {2 * w, y[0], 16 * w, 0, y[1], 2 * w}));
        for (Result result : List.of(none, first, second)) {
            assertEquals(8, result.objective(), 1e-5);
            assertEquals(4, result.dual("pair[1]"), 1e-3);
        }
        assertEquals(0, none.effort().evaluations().gradient());
        assertEquals(0, first.effort().evaluations().hessian());
        assertTrue(second.effort().evaluations().hessian() > 0);
    }

    @Test
    void aSimulationIsNeverRunOutsideItsBoundsAndMayScribbleOnItsPoint() {
        Result result = solve(ProblemBuilder.startingAt(7, -7)
                .bounds(new double[] {0, 0}, new double[] {1, 1})
                .maximize(v -> {
                    assertTrue(Arrays.stream(v).allMatch(value -> value >= 0 && value <= 1));
                    double value = v[0] - (v[1] - 0.25) * (v[1] - 0.25);
                    Arrays.fill(v, Double.NaN);
                    return value;
                }));
        assertEquals(1, assertStatus(Status.OPTIMAL, result).value("x[0]"));
        assertEquals(0.25, result.value("x[1]"), 1e-5);
    }

    @Test
    void aCallbackThatThrowsIsNamedWithItsLine() {
        assertFails(
                "Evaluating constraint third threw ArrayIndexOutOfBounds.* at CallbackTest.java:\\d+\\.",
                withGradients().constraint("third", 0, 1, v -> v[3]));
    }

    /** Throws a checked exception that is not declared, as code in other languages on the JVM does. */
    @SuppressWarnings("unchecked")
    private static <T extends Exception> double readMissingFile() throws T {
        throw (T) new IOException("no such table");
    }

    private static double recurse(double value) {
        return 1 + recurse(value + 1);
    }

    private static void assertBlamesTheCallback(String thrown, DoubleSupplier fault) {
        String rest = ".* threw " + thrown + ".* at CallbackTest.java:\\d+\\.";
        assertFails("Evaluating the objective" + rest, withGradients().minimize(v -> fault.getAsDouble()));
        assertFails(
                "Evaluating constraint third" + rest,
                withGradients().constraint("third", 0, 1, v -> fault.getAsDouble()));
        assertFails("Evaluating .*Hessian" + rest, withGradients().hessian(SparsePattern.lowerTriangle(3), (v, w, y) ->
                new double[] {fault.getAsDouble()}));
        Result result = Solver.standard()
                .withListener(progress -> fault.getAsDouble())
                .solve(withGradients().build());
        assertTrue(
                assertStatus(Status.FAILED, result).message().matches("A progress listener" + rest), result.message());
    }

    @Test
    void aCheckedExceptionIsBlamedOnItsCallback() {
        assertBlamesTheCallback("IOException", CallbackTest::<RuntimeException>readMissingFile);
    }

    @Test
    void aStackOverflowIsBlamedOnItsCallback() {
        assertBlamesTheCallback("StackOverflowError", () -> recurse(0));
    }

    @Test
    void aCallbackOfTheWrongLengthIsNamed() {
        assertFails(
                "Evaluating the derivatives of the objective returned an array of length 2, where length 3 is needed.",
                withGradients().minimize(v -> v[0], v -> new double[2]));
        assertFails(".*constraints more returned null.*", withGradients().constraints("more", ONES, v -> null));
        assertFails(
                ".*Hessian returned an array of length 9.*",
                withGradients().hessian(SparsePattern.lowerTriangle(3), (v, w, y) -> new double[9]));
    }

    @Test
    void aCallbackThatReturnsNotANumberIsNamed() {
        assertFails(".*the objective returns NaN.*", withGradients().minimize(v -> Double.NaN));
        assertFails(
                ".*derivative of the objective by y returns NaN.*",
                withGradients().minimize(v -> v[0], v -> new double[] {1, Double.NaN, 0}));
        Result result = solve(ProblemBuilder.startingAt(1)
                .minimize(v -> v[0] * v[0], v -> new double[] {2 * v[0]})
                .hessian(SparsePattern.lowerTriangle(1), (v, w, y) -> new double[] {Double.NaN}));
        assertTrue(result.message().contains("Hessian is not finite there in x[0]"), result.message());
    }

    @Test
    void aWrongGradientDoesNotEarnAnOptimum() {
        Result result = solve(ProblemBuilder.startingAt(3)
                .minimize(v -> (v[0] - 1) * (v[0] - 1), v -> new double[] {2 * (v[0] - 2)}));
        assertTrue(assertStatus(Status.FAILED, result).message().contains("DerivativeCheck"), result.message());
    }

    @Test
    void theCheckerNamesTheWrongEntry() {
        assertEquals(List.of(), mismatches(withGradients()));
        assertEquals(
                List.of("The derivative of the objective by y"),
                mismatches(withGradients().minimize(v -> v[0] * v[1], v -> new double[] {v[1], 1.001 * v[0], 0})));
        assertEquals(
                List.of("The derivative of more[1] by x"),
                mismatches(withGradients().constraints("more", ONES, v -> new double[] {v[0], v[0]}, PAIRS, v ->
                        new double[] {1, 0, 0, 0})));
        assertEquals(
                List.of("The second derivative of the weighted constraints by z and y"),
                mismatches(withGradients().hessian(SparsePattern.lowerTriangle(3), (v, w, y) ->
                        new double[] {2 * w, y[0], 16 * w, 0, y[0], 2 * w})));
    }

    @Test
    void aPatternOfTheWrongShapeIsRefusedAtOnce() {
        assertThrows(IllegalArgumentException.class, () -> withGradients().hessianPattern(SparsePattern.dense(3, 3)));
        assertThrows(IllegalArgumentException.class, () -> withGradients().hessianPattern(PAIRS));
        assertThrows(IllegalArgumentException.class, () -> withGradients().names("x", "x", "z"));
    }
}
