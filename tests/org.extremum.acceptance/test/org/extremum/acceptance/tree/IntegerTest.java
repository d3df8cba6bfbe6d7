package org.extremum.acceptance.tree;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.acceptance.support.Models;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.Progress;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a search for integers promises. */
class IntegerTest {
    /** Sums that must come near given values, of which a linear program says nothing. */
    private static final String HARD =
            """
            var x {1..40} binary;
            minimize miss: sum {i in 1..4} abs(sum {j in 1..40} ((i * j * j * 37 + j * 11) mod 97) * x[j] - 950.5);
            """;

    private static Result solve(String model) {
        return Solver.standard().solve(Models.text(model));
    }

    @Test
    void aLargeCoefficientLetsNothingThroughASwitchThatIsOff() {
        Result result = solve(
                """
                var on binary; var flow >= 0; var bought >= 0;
                minimize cost: 1000 * on + flow + 50 * bought;
                s.t. gate: flow <= 1e9 * on; s.t. need: flow + bought >= 3;
                """);
        assertEquals(150, result.objective(), 1e-7);
        assertEquals(0, result.value("on"));
        assertEquals(0, result.value("flow"), 1e-12);
        assertEquals(50, result.dual("need"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"1e7, 0.001", "1e9, 0.5", "1e12, 20", "1e12, 1e-4"})
    void norDoesItHideASmallNeed(String big, double need) {
        Result result =
                solve("var y binary; var z binary; var x >= %s; minimize cost: 500 * y + 700 * z + x;".formatted(need)
                        + "s.t. gate: x <= %1$s * y + %1$s * z;".formatted(big));
        assertEquals(500 + need, result.objective(), 1e-7);
    }

    @Property(tries = 80, seed = "15")
    void norDoesItOpenAForbiddenZone(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double unit = Math.pow(10, random.nextInt(-8, 4));
        double big = unit * Math.pow(10, random.nextDouble(2, 21));
        String above = List.of("x >= 6 * u - M * (1 - y)", "x + M * (1 - y) >= 6 * u", "6 * u - x <= (2 - y - on) * M")
                .get(random.nextInt(3));
        Result result = solve("param u := %s; param M := %s;".formatted(unit, big)
                + "var x >= 0, <= 10 * u; var y binary; var on binary; minimize f: (x / u - 4.8)^2;"
                + "s.t. low: x <= 2 * u + M * y; s.t. high: %s; s.t. wanted: on >= 1;".formatted(above));
        assertStatus(Status.OPTIMAL, result);
        assertEquals(1.44, result.objective(), 1e-5);
    }

    /** The ranks of Miller, Tucker and Zemlin have no upper bound here, so they can drift until a step is rounding. */
    @Property(tries = 60, seed = "15")
    void norDoesItLetASubtourThrough(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] east = random.ints(6, 0, 40).toArray();
        int[] north = random.ints(6, 0, 40).toArray();
        StringBuilder places = new StringBuilder("data; param: east north :=");
        for (int i = 0; i < east.length; i++) {
            places.append(" %d %d %d".formatted(i, east[i], north[i]));
        }
        boolean multipliedOut = random.nextBoolean();
        // Multiplied out, a larger M would leave nothing of the step in the model itself.
        double big = Math.pow(10, random.nextInt(6, multipliedOut ? 11 : 17));
        String later = multipliedOut
                ? "rank[j] - rank[i] - M * go[i, j] >= step - M"
                : "rank[j] >= rank[i] + step - M * (1 - go[i, j])";
        Result result = solve(
                """
                param step := %s; param M := %s; set N := 0..5; param east {N}; param north {N};
                set A := {i in N, j in N: i != j}; var go {A} binary; var rank {N} >= 0;
                minimize tour: sum {(i, j) in A} (abs(east[i] - east[j]) + abs(north[i] - north[j])) * go[i, j];
                s.t. leave {i in N}: sum {(i, j) in A} go[i, j] = 1;
                s.t. arrive {j in N}: sum {(i, j) in A} go[i, j] = 1;
                s.t. later {(i, j) in A: i > 0 and j > 0}: %s; %s;
                """
                        .formatted(random.nextBoolean() ? 1 : 0.01, big, later, places));
        assertEquals(
                shortestTour(east, north, 0, 1),
                assertStatus(Status.OPTIMAL, result).objective(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"auto, 1e10", "interior, 1e10", "interior, 1e13", "sqp, 1e15", "interior, 1e15"})
    void norIsAFixedSubtourCalledFeasibleFarOut(String algorithm, String big) {
        String model =
                """
                var rank {1..5} >= 0; var step >= 1, <= 2;
                s.t. later {i in 1..5, j in 1..5: i != j}: rank[j] >= rank[i] + step - (if i + j != 5 then %s);
                """;
        Result result = Solver.standard().withAlgorithm(algorithm).solve(Models.text(model.formatted(big)));
        assertTrue(List.of(Status.INFEASIBLE, Status.FAILED).contains(result.status()), result::message);
    }

    /** @param visited a bit for each place */
    private static int shortestTour(int[] east, int[] north, int at, int visited) {
        boolean done = visited == (1 << east.length) - 1;
        return IntStream.range(0, east.length)
                .filter(next -> done ? next == 0 : (visited >> next & 1) == 0)
                .map(next -> Math.abs(east[at] - east[next])
                        + Math.abs(north[at] - north[next])
                        + (done ? 0 : shortestTour(east, north, next, visited | 1 << next)))
                .min()
                .orElseThrow();
    }

    @Test
    void aNeedBelowTheTolerancesOfLinearProgramsIsMet() {
        Result result = solve(
                """
                var x {1..2} >= 0; var y {1..2} binary; minimize f: 100 * y[1] + 70 * y[2];
                s.t. need: x[1] + x[2] >= 2e-9; s.t. gate {i in 1..2}: x[i] <= 1000 * y[i];
                """);
        assertEquals(70, result.objective());
    }

    @Test
    void aSmallSearchDoesNotStopAtANeighbourWithinTheGap() {
        assertEquals(
                76,
                solve("var n integer >= 1, <= 1000; maximize f: n * 0.987^n;").value("n"));
        assertEquals(
                1414,
                solve("var q integer >= 1; minimize f: 600000 / q + 0.3 * q;").value("q"));
    }

    @Test
    void norDoesItLetTwoJobsOverlap() {
        Result result = solve(
                """
                param length {j in 1..3} := j + 1; var begin {1..3} >= 0; var first {1..3, 1..3} binary; var end;
                minimize span: end;
                s.t. last {j in 1..3}: end >= begin[j] + length[j];
                s.t. apart {i in 1..3, j in 1..3: i != j}: begin[i] + length[i] <= begin[j] + 1e9 * (1 - first[i, j]);
                s.t. order {i in 1..3, j in 1..i-1}: first[i, j] + first[j, i] = 1;
                """);
        assertEquals(9, result.objective(), 1e-5);
    }

    @Test
    void aSmallObjectiveIsNotTakenForZero() {
        Result result = solve("var n {1..4} integer >= 12, <= 40; minimize f: (1/6.931 - n[1]*n[2] / (n[3]*n[4]))^2;");
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 29 * 29 * 29 * 29; k++) {
            double ratio = (12.0 + k % 29) * (12 + k / 29 % 29) / ((12 + k / 841 % 29) * (12 + k / 24_389));
            least = Math.min(least, Math.pow(1 / 6.931 - ratio, 2));
        }
        assertEquals(least, result.objective(), 1e-3 * least);
    }

    @Test
    void whereRoundingDecidesAStepTheModelHasTheLastWord() {
        assertEquals(
                101,
                solve("var n integer >= 0, <= 200; minimize f: n; s.t. c: floor(n * 0.57) >= 57;")
                        .objective());
    }

    @Test
    void decimalDataThatAgreeStayFeasible() {
        assertEquals(
                2,
                solve("var a binary; var b binary; minimize n: a + b; s.t. c: 0.1*a + 0.2*b = 0.3;")
                        .objective());
    }

    @Test
    void aModelWithOnlyFractionalPointsIsInfeasible() {
        Result result = solve(
                """
                var a integer >= 0, <= 9; var b integer >= 0, <= 9; minimize n: a;
                s.t. loose: a + b <= 15; s.t. odd: 2 * a + 4 * b = 11;
                """);
        assertStatus(Status.INFEASIBLE, result);
        assertEquals(List.of(1), result.diagnosis().constraints());
        assertEquals("odd", result.lastPoint().constraints().name(1));
    }

    @Test
    void soIsOneWhoseSumCannotBeReachedWithoutBounds() {
        assertStatus(Status.INFEASIBLE, solve("var a integer; var b integer; s.t. c: 6 * a + 9 * b = 100;"));
        assertStatus(
                Status.INFEASIBLE, solve("var a integer; var b integer; s.t. c: a - b >= 0.2; s.t. d: a - b <= 0.8;"));
    }

    @Test
    void anUnboundedModelIsCalledSo() {
        assertStatus(
                Status.UNBOUNDED,
                solve("var a integer >= 0; var b integer >= 0; maximize n: a + b; s.t. c: a - 2*b <= 0.5;"));
    }

    @Test
    void soIsANonlinearOneThatRunsToTheEndOfTheNumbers() {
        Result result = solve("var n integer >= 0; var p >= 0, <= 20; maximize r: n * (p - 8);");
        assertEquals(
                List.of(0), assertStatus(Status.UNBOUNDED, result).diagnosis().variables());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "maximize r: n * m; s.t. c: n^2 = 2 * m^2;",
                "maximize r: n / (n + 1) - m;",
                "maximize r: n^2 - n^3 / 1e40 - m;"
            })
    void butNotOneThatOnlyRoundingLetsOutOrThatLevelsOff(String model) {
        Result result = Solver.standard()
                .with("max_nodes", "3000")
                .solve(Models.text("var n integer >= 0; var m integer >= 0;" + model));
        assertTrue(result.status() != Status.UNBOUNDED, result::message);
    }

    @ParameterizedTest
    @CsvSource({"1", "2", "37"})
    void theLimitOnNodesIsKept(int nodes) {
        Result result = Solver.standard().with("max_nodes", "" + nodes).solve(Models.text(HARD));
        assertEquals(nodes, assertStatus(Status.LIMIT, result).effort().iterations());
    }

    @Test
    void withoutABoundTheNearChoicesAreStillTried() {
        Result result = solve(
                """
                var stages integer >= 1; var ratio >= 1, <= 200;
                minimize cost: stages * (40 + 300 * (ratio^0.286 - 1)); s.t. lift: ratio^stages >= 200;
                """);
        assertEquals(
                3 * (40 + 300 * (Math.pow(200, 0.286 / 3) - 1)),
                result.lastPoint().objective(),
                1e-3);
    }

    @Test
    void relaxingDropsTheIntegersButKeepsACataloguesRange() {
        Result result = Solver.standard()
                .with("relax_integrality", "true")
                .solve(Models.text("var n integer; var t in {2, 5}; minimize f: (n - 1.4)^2 + t;"));
        assertEquals(1.4, result.value("n"), 1e-6);
        assertEquals(2, result.value("t"), 1e-6);
    }

    @Test
    void anObjectiveThatTheConstraintsFixIsNotCalledAbsent() {
        Result result = Solver.standard()
                .with("relax_integrality", "true")
                .solve(Models.text("var n integer >= 0; minimize f: 5 * n; s.t. c: 2 * n = 3;"));
        assertEquals(7.5, result.objective());
        assertTrue(result.message().contains("objective is the same"), result::message);
    }

    @Test
    void anAlgorithmThatCannotTakeIntegersNamesOneThatCan() {
        Result result =
                Solver.standard().withAlgorithm("sqp").solve(Models.text("var n integer; minimize f: (n - 1.4)^2;"));
        assertStatus(Status.ERROR, result);
        assertTrue(result.message().contains("integer variables")
                && result.message().contains("global"));
    }

    @Test
    void callbacksGetTheBestPointAndNoClaim() {
        Result result = Solver.standard()
                .solve(ProblemBuilder.startingAt(0, 0)
                        .integer(0)
                        .minimize(x -> Math.pow(x[0] - 2.6, 2) + Math.pow(x[1] - x[0] / 2, 2))
                        .build());
        assertEquals(0.16, result.objective(), 1e-8);
        assertEquals(Scope.LOCAL, result.scope());
        assertTrue(Double.isNaN(result.bound()) && result.message().contains("not proved"), result::message);
    }

    @Test
    void cancellingKeepsTheBestPointAndTheBoundThatProgressShowed() {
        List<Progress> reports = new ArrayList<>();
        Result result = Solver.standard()
                .withListener(reports::add)
                .withCancellation(() -> reports.size() > 8)
                .solve(Models.text(HARD));
        assertStatus(Status.CANCELLED, result);
        Progress last = reports.get(reports.size() - 1);
        assertTrue(last.measures().get(Progress.NODES) > 0);
        assertTrue(result.lastPoint().objective() <= last.objective());
        assertEquals(last.measures().get(Progress.BOUND), result.bound(), 1e-9);
        assertTrue(result.gap() > 0);
    }
}
