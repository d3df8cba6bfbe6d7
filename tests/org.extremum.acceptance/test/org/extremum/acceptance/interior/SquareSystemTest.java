package org.extremum.acceptance.interior;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.extremum.acceptance.support.Models;
import org.extremum.core.Evaluations;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** As many equations as variables cost what Newton's method costs. */
class SquareSystemTest {

    private static Result solve(Status status, String model) {
        return assertStatus(status, Solver.standard().withAlgorithm("interior").solve(Models.text(model)));
    }

    private static void assertGradients(int most, Result result) {
        Evaluations counts = result.effort().evaluations();
        assertTrue(counts.gradient() <= most && counts.hessian() == 0, counts.toString());
    }

    @Test
    void aStartThatSolvesTheEquationsIsLeftOnItsBounds() {
        Result result = solve(
                Status.OPTIMAL,
                "var flow >= 0 := 0; var t := 300; s.t. a: flow * t + t = 300; s.t. b: flow + t^2 = 9e4;");
        assertEquals(0, result.value("flow"));
        assertEquals(0, result.effort().iterations());
        assertGradients(1, result);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void aGoodStartNeedsOneJacobianInAnyUnits(double unit) {
        Result result = solve(
                Status.OPTIMAL,
                """
                param u := %s;
                var x {i in 1..80} >= 0 := 2.02 * u;
                s.t. balance {i in 1..80}: x[i]^2 + u * x[if i = 1 then 80 else i - 1] = 6 * u^2;
                s.t. limit: x[1] <= 5 * u;
                """
                        .formatted(unit));
        assertEquals(2, result.value("x[7]") / unit, 1e-13);
        assertGradients(1, result);
    }

    @Test
    void aVariableThatEndsOnItsBoundDoesNotHoldUpTheOthers() {
        Result result =
                solve(Status.OPTIMAL, "var y >= 0 := 1e-3; var x := 3; s.t. a: y + x^2 = 25; s.t. b: x + y = 5;");
        assertEquals(5, result.value("x"), 1e-9);
        assertGradients(4, result);
    }

    @Test
    void aRootFarFromTheGuessedSizesIsFoundOnce() {
        Result result = solve(
                Status.OPTIMAL,
                "var x := 1e-6; var y := 1e-6; s.t. a: x - y = 1e-6; s.t. b: x - 0.999999999 * y = 2e-6;");
        assertEquals(1e3, result.value("y"), 1e-3);
        assertEquals(1, result.effort().iterations());
    }

    @Test
    void anObjectiveGetsItsDuals() {
        Result result = solve(
                Status.OPTIMAL, "var x := 1; var y := 1; minimize f: x^2 + y; s.t. a: x^3 = 8; s.t. b: x * y = 6;");
        assertEquals(7, result.objective(), 1e-12);
        assertEquals(0.5, result.dual("b"), 1e-9);
        assertEquals(2.5 / 12, result.dual("a"), 1e-9);
    }

    @Test
    void theBarrierMethodTakesOverFromASingularStart() {
        Result result = solve(Status.OPTIMAL, "var x >= 0; var y >= 0; s.t. a: x * y = 6; s.t. b: x^2 = 4;");
        assertEquals(3, result.value("y"), 1e-6);
    }

    @Test
    void equationsWithoutARootInTheBoundsAreInfeasible() {
        solve(Status.INFEASIBLE, "var x >= 0 := 1; var y >= 0 := 1; s.t. a: x + y = 1; s.t. b: x - y^2 = 2;");
    }
}
