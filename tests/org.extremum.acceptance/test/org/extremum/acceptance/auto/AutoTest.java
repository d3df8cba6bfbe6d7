package org.extremum.acceptance.auto;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.extremum.acceptance.support.Models;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;

/** What {@code auto} does, and what it says that it did. */
class AutoTest {
    private static final String CHAIN =
            "var x{1..n} := 2; minimize f: sum {i in 1..n} (x[i] - 1)^4; s.t. c {i in 2..n}: x[i] * x[i-1] >= 2;";

    /** From the start, the violation leads to a positive local minimum near 0.82. The only root is near -1.77. */
    private static final String MISLEADING = "var x := 1; subject to root: x^3 - 2 * x + 2 = 0;";

    private static Result solve(String model) {
        return Solver.standard().solve(Models.text(model));
    }

    private static boolean noted(String part, Result result) {
        return result.notes().stream().anyMatch(note -> note.contains(part));
    }

    @Test
    void passesOnTheOptionsOfTheAlgorithmsThatItRuns() {
        Solver monotone = Solver.standard().with("barrier", "monotone").with("bound_push", "0.2");
        Solver direct = monotone.withAlgorithm("interior");
        String model = "param n := 5;" + CHAIN;
        Result result = assertStatus(Status.OPTIMAL, monotone.solve(Models.text(model)));
        assertEquals("interior", result.algorithm());
        int iterations = result.effort().iterations();
        assertEquals(direct.solve(Models.text(model)).effort().iterations(), iterations);
        Result adaptive = direct.with("barrier", "adaptive").solve(Models.text(model));
        assertNotEquals(adaptive.effort().iterations(), iterations);
        assertThrows(OptionException.class, monotone.with("barrier", "steep")::validate);
    }

    @Test
    void choosesBySize() {
        assertEquals(
                "sqp",
                assertStatus(Status.OPTIMAL, solve("param n := 5;" + CHAIN)).algorithm());
        assertEquals(
                "interior",
                assertStatus(Status.OPTIMAL, solve("param n := 3000;" + CHAIN)).algorithm());
    }

    @Test
    void leavesASaddleWhereANamedAlgorithmStops() {
        String model = "var x; var y; minimize f: x^2 + (y^2 - 1)^2;";
        assertStatus(
                Status.STATIONARY, Solver.standard().withAlgorithm("interior").solve(Models.text(model)));
        // With a Hessian, SQP would see the way out by itself.
        Result result = assertStatus(
                Status.OPTIMAL, Solver.standard().with("derivatives", "first").solve(Models.text(model)));
        assertEquals(1, Math.abs(result.value("y")), 1e-5);
        assertTrue(noted("saddle", result));
    }

    @Test
    void findsAMinimumFarSmallerThanTheStart() {
        Result result = solve("var x >= 0, := 1; minimize f: (x^2 - 1e-18)^2;");
        assertEquals(1e-9, assertStatus(Status.OPTIMAL, result).value("x"), 1e-14);
    }

    @Test
    void aLikelihoodThatGrowsTowardsAnUndefinedBoundIsUnbounded() {
        assertStatus(Status.UNBOUNDED, solve("var s >= 0, := 1; var m; maximize l: -log(s) - (3 - m)^2 / (2 * s^2);"));
    }

    @Test
    void saysHowFarAnOptimumReaches() {
        Result convex = solve("var x; minimize f: exp(x) - x;");
        assertEquals(Scope.GLOBAL, convex.scope());
        assertTrue(convex.message().contains("global minimum"), convex.message());
        Result wavy = solve("var x := 1; minimize f: x^4 - 3 * x^2 + x;");
        assertEquals(Scope.LOCAL, wavy.scope());
        assertTrue(wavy.message().contains("better optima may exist"), wavy.message());
        Result limit = assertStatus(Status.FAILED, solve("var x >= 1; minimize f: 20 + 1 / x;"));
        assertTrue(limit.message().contains("approached but not attained"), limit.message());
    }

    @Test
    void keepsABoundOfAnySize() {
        assertEquals(
                3e25,
                assertStatus(Status.OPTIMAL, solve("var x <= 3e25; maximize f: x;"))
                        .value("x"));
    }

    @Test
    void constraintsOfAnySizeKeepAModelBounded() {
        String corner = "var x := 1; var y; s.t. a: x + y <= %1$s; s.t. b: x - y <= %1$s; maximize f: %2$s;";
        assertEquals(
                1e120,
                assertStatus(Status.OPTIMAL, solve(corner.formatted("1e120", "x")))
                        .value("x"),
                1e114);
        assertNotEquals(
                Status.UNBOUNDED, solve(corner.formatted("600", "exp(x)")).status());
    }

    @Test
    void aNonlinearRunawayIsNoProof() {
        assertEquals(
                Scope.LOCAL,
                assertStatus(Status.UNBOUNDED, solve("var x; maximize f: exp(x);"))
                        .scope());
    }

    @Test
    void crossedBoundsAreAProof() {
        assertEquals(
                Scope.GLOBAL,
                assertStatus(Status.INFEASIBLE, solve("var x >= 2, <= 1;")).scope());
    }

    @Test
    void aFaultInTheConditionForCancellingIsNotTheAlgorithms() {
        Solver solver = Solver.standard().withCancellation(() -> {
            throw new IllegalStateException("no flag");
        });
        Result result = assertStatus(Status.FAILED, solver.solve(Models.text(MISLEADING)));
        assertTrue(result.message().startsWith("The condition for cancelling threw"), result.message());
    }

    @Test
    void variablesThatVanishBesideAConstantAreNoPlateau() {
        String model = "var x{1..900} := 2; minimize f: 1 + sum {i in 1..900} (i / 900)^2 * x[i]^2"
                + " + sum {i in 2..900} x[i - 1]^2 * (x[i] + x[i]^2)^2 / 8;";
        assertEquals(1, assertStatus(Status.OPTIMAL, solve(model)).objective(), 1e-9);
    }

    @Test
    void aVariableWhosePullsCancelIsNoPlateau() {
        String model = "param d {i in 1..6} := 3 + sin(5 * i) / 5; var x {i in 1..6} := d[i] * cos(i);"
                + " var y {i in 1..6} := d[i] * sin(i); var r := 2;"
                + " minimize f: sum {i in 1..6} ((x[i] - d[i] * cos(i))^2 + (y[i] - d[i] * sin(i))^2);"
                + " s.t. circle {i in 1..6}: x[i]^2 + y[i]^2 = r^4;";
        Result result = Solver.standard().with("derivatives", "none").solve(Models.text(model));
        assertEquals(
                solve(model).objective(), assertStatus(Status.OPTIMAL, result).objective(), 1e-7);
        assertFalse(noted("did not pass", result), result.notes().toString());
    }

    @Test
    void looksPastALocalMinimumOfTheViolation() {
        Result result = assertStatus(Status.OPTIMAL, solve(MISLEADING));
        assertEquals(-1.769292, result.value("x"), 1e-5);
    }

    @Test
    void aLinearConflictNeedsNoSecondOpinion() {
        Result result =
                solve("var x >= 0; var y >= 0; var z; minimize f: z^2; s.t. idle: z + x <= 9; s.t. c: x + y <= -1;");
        assertStatus(Status.INFEASIBLE, result);
        assertEquals(List.of(1), result.diagnosis().constraints());
        assertEquals(List.of(0, 1), result.diagnosis().variables());
        assertFalse(noted("trying", result));
    }

    @Test
    void norDoesANonlinearOneThatIsProved() {
        Result result = assertStatus(Status.INFEASIBLE, solve("var x := 2; subject to root: x^2 + 1 = 0;"));
        assertEquals(Scope.GLOBAL, result.scope());
        assertFalse(noted("trying", result));
    }

    @Test
    void aConflictThatIsOnlyLocalGetsOne() {
        Result result = assertStatus(Status.INFEASIBLE, solve("var x := 2; subject to sum_of: sin(x) + cos(x) = 1.5;"));
        assertEquals(Scope.LOCAL, result.scope());
        assertTrue(noted("trying interior", result) && noted("other starting points", result));
    }

    @Test
    void namesOnlyTheVariablesThatRunAway() {
        Result result = solve("var x := 1; var stays := 3; var y; maximize f: x - (stays - 1)^2; s.t. c: y = 2 * x;");
        assertEquals(
                List.of(2, 0),
                assertStatus(Status.UNBOUNDED, result).diagnosis().variables());
    }

    @Test
    void saysWhyItMovedTheStart() {
        Result result = solve("var x; var y; minimize f: x^2 + y^2; subject to level: log(x) + y = 1;");
        assertTrue(noted("level", assertStatus(Status.OPTIMAL, result)) && noted("log", result));
    }

    @Test
    void aModelThatIsDefinedNowhereFailsByName() {
        Result result = solve("var x; minimize f: x; subject to level: sqrt(-1 - x^2) = 1;");
        assertTrue(assertStatus(Status.FAILED, result).message().matches(".*level.*sqrt.*"), result.message());
    }

    @Test
    void evenASolveWithNoTimeHasAPoint() {
        Result result = Solver.standard().with(Options.TIME_LIMIT, 0.0).solve(Models.text("param n := 5;" + CHAIN));
        assertEquals(5, assertStatus(Status.LIMIT, result).lastPoint().objective());
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        var problem = Models.text("param n := 5;" + CHAIN);
        Thread.currentThread().interrupt();
        Result result = Solver.standard().solve(problem);
        assertTrue(Thread.interrupted());
        assertStatus(Status.CANCELLED, result);
    }
}
