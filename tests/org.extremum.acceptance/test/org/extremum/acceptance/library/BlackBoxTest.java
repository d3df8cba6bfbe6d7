package org.extremum.acceptance.library;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.extremum.ampl.Model;
import org.extremum.core.Bounds;
import org.extremum.core.Evaluations;
import org.extremum.core.Options;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.linalg.SparsePattern;
import org.junit.jupiter.api.Test;

/** What lambdas without derivatives cost, and what comes of those that fail. */
class BlackBoxTest {
    private static final Bounds FOUR = new Bounds(new double[] {4}, new double[] {4});

    private final AtomicInteger calls = new AtomicInteger();

    private static Result solve(ProblemBuilder builder) {
        return Solver.standard().solve(builder.build());
    }

    private static long total(Result result) {
        return result.effort().evaluations().objective()
                + result.effort().evaluations().certificate();
    }

    /** The minimum of x^2 + y^2 with xy = 4 is 8. */
    private double[] hyperbola(double[] v) {
        calls.incrementAndGet();
        return new double[] {v[0] * v[0] + v[1] * v[1], v[0] * v[1]};
    }

    private static double chain(double[] x) {
        double sum = 101;
        for (int j = 0; j < x.length; j++) {
            sum += Math.pow(x[j] - 1, 2) + 0.1 * Math.pow(x[j] - 1, 4) + (j > 0 ? Math.pow(x[j] - x[j - 1], 2) : 0);
        }
        return sum;
    }

    private static double[] wave(int count) {
        return IntStream.range(0, count).mapToDouble(j -> 2 + Math.sin(j)).toArray();
    }

    @Test
    void aSimulationRunsOnceForEachEvaluation() {
        Result result = solve(ProblemBuilder.startingAt(3, 1).simulation(Sense.MINIMIZE, FOUR, this::hyperbola, "xy"));
        assertEquals(8, result.objective(), 1e-8);
        assertEquals(2, result.dual("xy"), 1e-6);
        assertEquals(total(result), calls.get());
    }

    @Test
    void aSimulationThatDoesNotFitItsDescriptionIsRefused() {
        ProblemBuilder builder = ProblemBuilder.startingAt(3, 1);
        assertThrows(
                IllegalArgumentException.class,
                () -> builder.simulation(Sense.MINIMIZE, FOUR, this::hyperbola, "one", "two"));
        builder.simulation(Sense.MINIMIZE, FOUR, v -> new double[3]);
        assertThrows(IllegalStateException.class, () -> builder.minimize(v -> v[0]));
        assertEquals(
                "Evaluating the simulation returned an array of length 3, where length 2 is needed.",
                solve(builder).message());
    }

    @Test
    void theCheckOfTwoHundredVariablesCostsLessThanTheSolve() {
        Result result = solve(ProblemBuilder.startingAt(wave(200)).minimize(BlackBoxTest::chain));
        assertEquals(101, result.objective(), 1e-9);
        Evaluations counts = result.effort().evaluations();
        assertTrue(counts.certificate() <= counts.objective() && total(result) < 40_000, counts.toString());
    }

    @Test
    void aSaddleInTwoHundredVariablesIsStillFound() {
        double[] start = wave(200);
        start[0] = 0;
        Result result = solve(ProblemBuilder.startingAt(start)
                .minimize(x -> Math.pow(x[0] * x[0] - 1, 2) + chain(Arrays.copyOfRange(x, 1, x.length))));
        assertEquals(101, result.objective(), 1e-6);
    }

    @Test
    void gradientsWithoutAHessianPassTheCheckAtAnySize() {
        Result result = solve(ProblemBuilder.startingAt(wave(400))
                .minimize(
                        x -> Arrays.stream(x).map(v -> Math.exp(v) - 3 * v).sum(),
                        x -> Arrays.stream(x).map(v -> Math.exp(v) - 3).toArray()));
        assertEquals(Math.log(3), result.value("x[7]"), 1e-6);
        assertEquals(1, result.notes().size(), result.notes().toString());
    }

    /** Thirty variables whose neighbours multiply to four. */
    private Result solveLinks(boolean withPattern, int reach) {
        int n = 30;
        double[] fours = new double[n - 1];
        Arrays.fill(fours, 4);
        UnaryOperator<double[]> links = x -> {
            calls.incrementAndGet();
            return IntStream.range(0, n - 1).mapToDouble(i -> x[i] * x[i + 1]).toArray();
        };
        int[] rows = IntStream.range(0, reach * (n - 1)).map(k -> k / reach).toArray();
        int[] columns =
                IntStream.range(0, rows.length).map(k -> k / reach + k % reach).toArray();
        SparsePattern pattern =
                withPattern ? new SparsePattern(n - 1, n, rows, columns) : SparsePattern.dense(n - 1, n);
        return solve(ProblemBuilder.startingAt(wave(n))
                .minimize(x -> Arrays.stream(x).map(v -> v * v).sum())
                .constraints("link", new Bounds(fours, fours), links, pattern));
    }

    @Test
    void aPatternWithoutValuesSavesCalls() {
        assertEquals(120, solveLinks(false, 2).objective(), 1e-6);
        int dense = calls.getAndSet(0);
        assertEquals(120, solveLinks(true, 2).objective(), 1e-6);
        assertTrue(calls.get() < 0.8 * dense, calls + " against " + dense);
    }

    @Test
    void aPatternThatLeavesOutAVariableIsNamed() {
        String message = assertStatus(Status.FAILED, solveLinks(true, 1)).message();
        assertTrue(message.matches("Constraint link.* depends on a variable that its pattern leaves out."), message);
    }

    @Test
    void parallelDifferencesGiveTheSameAnswer() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        List<Result> results = new ArrayList<>();
        for (int most : new int[] {1, 3}) {
            results.add(solve(ProblemBuilder.startingAt(wave(30)).parallel(most).simulation(Sense.MINIMIZE, FOUR, x -> {
                threads.add(Thread.currentThread());
                Thread.yield();
                return new double[] {chain(x), x[0] * x[1]};
            })));
            assertEquals(most > 1, threads.size() > 1);
        }
        assertArrayEquals(
                results.get(0).solution().variables().values(),
                results.get(1).solution().variables().values());
        assertEquals(total(results.get(0)), total(results.get(1)));
    }

    @Test
    void theLimitOnEvaluationsIsNeverExceededAndGivesTheBestPoint() {
        long needed = total(solve(ProblemBuilder.startingAt(wave(3)).minimize(BlackBoxTest::chain)));
        for (int most = 1; most <= needed; most++) {
            List<Double> seen = new ArrayList<>();
            ProblemBuilder builder = ProblemBuilder.startingAt(wave(3)).maximize(x -> {
                seen.add(-chain(x));
                return -chain(x);
            });
            Result result =
                    Solver.standard().with(Options.MAX_EVALUATIONS, most).solve(builder.build());
            assertEquals(most, seen.size());
            assertEquals(most, total(result));
            assertStatus(most < needed ? Status.LIMIT : Status.OPTIMAL, result);
            double best = seen.stream().max(Double::compare).orElseThrow();
            assertEquals(best, result.lastPoint().objective(), most < needed ? 0 : 1e-12);
        }
    }

    @Test
    void theLimitHoldsOnSeveralThreadsAndForFormulas() {
        Solver solver = Solver.standard().with(Options.MAX_EVALUATIONS, 11);
        ProblemBuilder builder =
                ProblemBuilder.startingAt(3, 1).parallel(4).simulation(Sense.MINIMIZE, FOUR, this::hyperbola);
        assertStatus(Status.LIMIT, solver.solve(builder.build()));
        assertEquals(11, calls.get());
        for (String term : List.of("0", "abs(x - y)")) {
            String text = "var x := -1.2; var y := 1; minimize f: 100 * (y - x^2)^2 + (1 - x)^2 + " + term + ";";
            Result result = assertStatus(
                    Status.LIMIT, solver.solve(Model.parse("m.mod", text).problem()));
            assertTrue(result.message().contains("11 evaluations"), result.message());
            assertTrue(result.lastPoint().objective() <= 26.5);
        }
    }

    @Test
    void aRegionWithoutValuesIsAvoidedButAnExceptionThereEndsTheSolve() {
        for (boolean throwing : new boolean[] {false, true}) {
            calls.set(0);
            Result result = solve(ProblemBuilder.startingAt(3, 3).minimize(v -> {
                boolean diverged = v[0] < 0.95 || v[1] < 1.95;
                calls.addAndGet(diverged ? 1 : 0);
                if (diverged && throwing) {
                    throw new ArithmeticException("no convergence");
                }
                return diverged ? Double.NaN : Math.pow(v[0] - 1, 2) + Math.pow(v[1] - 2, 2);
            }));
            if (throwing) {
                assertTrue(assertStatus(Status.FAILED, result).message().contains("no convergence"));
                assertEquals(1, calls.get());
            } else {
                assertEquals(1, result.value("x[0]"), 1e-6);
                assertTrue(calls.get() > 0);
            }
        }
    }

    @Test
    void anExceptionOnAnotherThreadEndsTheSolve() {
        Thread caller = Thread.currentThread();
        Result result = solve(ProblemBuilder.startingAt(wave(30)).parallel(3).minimize(x -> {
            if (Thread.currentThread() != caller) {
                throw new IllegalStateException("licence in use");
            }
            Thread.yield();
            return chain(x);
        }));
        assertTrue(assertStatus(Status.FAILED, result).message().contains("licence in use"), result.message());
    }

    @Test
    void aSimulatorThatBreaksForGoodEndsTheSolveAtTheBestPoint() {
        Result result = solve(ProblemBuilder.startingAt(wave(3)).minimize(x -> {
            if (calls.incrementAndGet() > 40) {
                throw new IllegalStateException("licence lost");
            }
            return chain(x);
        }));
        assertTrue(assertStatus(Status.FAILED, result).message().contains("licence lost"), result.message());
        assertTrue(result.lastPoint().objective() < chain(wave(3)));
        assertEquals(41, calls.get());
    }

    @Test
    void aValleyInWhichATermHasDiedAwayIsLeft() {
        double[] times = {0.8, 11, 16, 32, 48, 64, 96, 128, 192};
        Result result = solve(ProblemBuilder.startingAt(1, 1, 1).minimize(v -> Arrays.stream(times)
                .map(t -> Math.pow(v[0] * Math.exp(-v[1] * t) + v[2] - (0.995 - 0.05 * Math.exp(-0.03 * t)), 2))
                .sum()));
        assertEquals(0.03, result.value("x[1]"), 1e-6);
    }

    @Test
    void aVariableMayBeInTinyUnits() {
        for (double unit : new double[] {1e-4, 1e-5, 1e-6, 1e-10, 1e-15}) {
            Result result = solve(ProblemBuilder.startingAt(1.3 * unit, 3)
                    .minimize(v -> Math.pow(unit / v[0], 12) - 2 * Math.pow(unit / v[0], 6) + Math.cosh(v[1])));
            assertStatus(Status.OPTIMAL, result);
            assertEquals(1, result.solution().variables().values()[0] / unit, 1e-5);
            assertTrue(total(result) < 1000, unit + ": " + total(result));
        }
    }

    @Test
    void aTinyStartMayStandForZero() {
        for (double start : new double[] {1e-4, 1e-8, 1e-16}) {
            Result result = solve(ProblemBuilder.startingAt(start, start)
                    .minimize(v -> 3 + Math.exp(v[0]) - v[0] - v[1])
                    .constraint("disc", Double.NEGATIVE_INFINITY, 1, v -> v[0] * v[0] + v[1] * v[1]));
            assertStatus(Status.OPTIMAL, result);
            assertArrayEquals(new double[] {0, 1}, result.solution().variables().values(), 1e-5);
        }
    }
}
