package org.extremum.acceptance.interior;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.extremum.acceptance.support.Models;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One model for each mechanism of the interior-point method, with no other algorithm to fall back on. */
class InteriorTest {
    private static final Solver INTERIOR = Solver.standard().withAlgorithm("interior");

    private static final String CHAIN =
            """
            param n := 120;
            var x {1..n} >= -2, <= 2 := 0.5;
            minimize f: sum {i in 2..n} (x[i] - x[i - 1]^2)^2 + sum {i in 1..n} (x[i] - 1)^2;
            """;

    private static Result assertOptimum(double objective, Solver solver, String model) {
        Result result = assertStatus(Status.OPTIMAL, solver.solve(Models.text(model)));
        assertEquals(objective, result.objective(), 1e-5 * Math.max(1, Math.abs(objective)));
        return result;
    }

    private static void assertIterations(int most, Result result) {
        assertTrue(result.effort().iterations() <= most, result.effort().iterations() + " iterations");
    }

    /** The values that one of the method's own measures takes on the way to the optimum. */
    private static List<Double> trace(String measure, Solver solver, double objective, String model) {
        List<Double> values = new ArrayList<>();
        assertOptimum(
                objective,
                solver.withListener(progress -> values.add(progress.measures().get(measure))),
                model);
        return values;
    }

    /** The balances of a network add up to zero, and the flows end a million times their start. */
    @Test
    void dependentConstraintsAreNotTakenForNegativeCurvature() {
        String model =
                """
                set N := 1..8;
                var flow {N, N} >= 0.1 := 0.5;
                var through {N} := 0.4;
                minimize f: sum {i in N, j in N} flow[i, j] * (log(flow[i, j] / (1e5 * (i + j))) - 1);
                s.t. out {i in N}: sum {j in N} flow[i, j] = through[i];
                s.t. into {j in N}: sum {i in N} flow[i, j] = through[j];
                """;
        List<Double> shifts = trace("shift", INTERIOR, -576e5, model);
        assertTrue(shifts.stream().allMatch(shift -> shift == 0), shifts.toString());
    }

    @Test
    void aStartSoFarOutThatRoundingHidesAContradictionIsNoOptimum() {
        String model =
                """
                var made := 1e30; var sold := 1e30;
                minimize f: (made / 1e30 - 1)^2;
                s.t. stock: sold <= made;
                s.t. contract: sold >= made + 10 + 1 / (1 + made^2);
                """;
        assertFalse(INTERIOR.solve(Models.text(model)).isOptimal());
    }

    private static String trap(String name) throws IOException {
        return Files.readString(Path.of("traps", name + ".mod"));
    }

    @ParameterizedTest
    @CsvSource({
        "complementarity, OPTIMAL",
        "cusp, OPTIMAL",
        "entropy_from_zero, OPTIMAL",
        "huge_but_bounded, OPTIMAL",
        "huge_on_a_disc, OPTIMAL",
        "huge_variables, OPTIMAL",
        "logs_near_zero, OPTIMAL",
        "no_interior_linear, OPTIMAL",
        "overdetermined, OPTIMAL",
        "redundant_equality, OPTIMAL",
        "single_point_no_multiplier, OPTIMAL",
        "touching_circles, OPTIMAL",
        "disjoint_discs, INFEASIBLE",
        "overdetermined_conflict, INFEASIBLE",
        "unbounded_hyperbola, UNBOUNDED",
        "unbounded_parabola, UNBOUNDED"
    })
    void degenerateModelsEndPromptly(String name, Status status) throws IOException {
        assertIterations(150, assertStatus(status, INTERIOR.solve(Models.text(trap(name)))));
    }

    @Test
    void restorationFreesIteratesThatJamAgainstBounds() {
        String model =
                """
                var x := -2; var s >= 0 := 100; var t >= 0 := 100;
                minimize f: x;
                subject to parabola: x^2 - s = 1;
                subject to line: x - t = 0.5;
                """;
        assertTrue(trace("restoring", INTERIOR, 1, model).contains(1.0));
    }

    @Test
    void soaringMultipliersLeadToRestorationLongBeforeTheSearchFails() {
        String model =
                """
                var x := -3; var y := 4; var z >= 0 := 1;
                minimize f: (y * x + x^4 - 2)^2 * 1e6 + 1 / (1 + x^2) + z;
                subject to c: 10 * exp(x) + 3 * exp(z) <= 1;
                """;
        assertIterations(100, assertStatus(Status.INFEASIBLE, INTERIOR.solve(Models.text(model))));
    }

    @Test
    void restorationHeedsCurvatureWhereTheResidualStaysLarge() {
        String model =
                """
                var x >= 0, <= 10 := 5; var y >= 0 := 2; var z >= 0 := 0.5;
                minimize f: (x - 5)^2 + (y - 1)^2 + (z - 3)^2;
                subject to c: exp(y) - 2 * y^3 - z^4 = 2;
                subject to d: 10 * y^2 + z <= 10;
                """;
        assertIterations(100, assertStatus(Status.INFEASIBLE, INTERIOR.solve(Models.text(model))));
    }

    @Test
    void aNegligibleResidualIsForgivenWhereThereAreNoMultipliers() {
        String model =
                """
                var x := 3; var y >= 0, <= 10 := 0.5; var z >= 0 := 2;
                minimize f: (x - 1)^2 + (y - 2)^2 + (z - 1)^2;
                subject to origin: y + z^2 + 10 * x^2 = 0;
                """;
        assertIterations(80, assertOptimum(6, INTERIOR, model));
    }

    @Test
    void negativeCurvatureIsShiftedAwayUntilNearTheMinimum() {
        List<Double> shifts = trace("shift", INTERIOR, -1, "var x := 0.1; minimize f: cos(x);");
        assertTrue(shifts.get(1) > 0.99);
        assertEquals(0, shifts.get(shifts.size() - 1));
    }

    @Test
    void theSecondOrderCorrectionOvercomesTheMaratosEffect() {
        String model =
                """
                var x := cos(0.05); var y := sin(0.05);
                minimize f: 2 * (x^2 + y^2 - 1) - x;
                subject to circle: x^2 + y^2 = 1;
                """;
        List<Double> steps = trace("step", INTERIOR, -1, model);
        assertTrue(steps.stream().skip(1).allMatch(step -> step == 1), steps.toString());
    }

    @Test
    void aStepIntoUndefinedValuesIsShortened() {
        assertTrue(trace("step", INTERIOR, 1, "var x := 10; minimize f: x - log(x);")
                        .get(1)
                < 0.2);
    }

    @Test
    void aStartPushedOutOfTheDomainRetreats() {
        String model = "var x >= 0 := 0; minimize f: -log(0.001 - x) - 2000 * x;";
        assertOptimum(-Math.log(0.0005) - 1, INTERIOR, model);
    }

    @Test
    void theMonotoneBarrierNeverRisesAndTheAdaptiveOneIsQuicker() {
        List<Double> monotone = trace("barrier", INTERIOR.with("barrier", "monotone"), 0, CHAIN);
        for (int k = 1; k < monotone.size(); k++) {
            assertTrue(monotone.get(k) <= monotone.get(k - 1));
        }
        assertTrue(trace("barrier", INTERIOR, 0, CHAIN).size() < monotone.size());
    }

    @Test
    void oneIterationCanReachManyBounds() {
        String model = "var x {i in 1..1000} >= 0, <= 1 := 0.5; minimize f: sum {i in 1..1000} -(x[i] - i / 2500)^2;";
        double atUpperBounds = 0;
        for (int i = 1; i <= 1000; i++) {
            atUpperBounds -= Math.pow(1 - i / 2500.0, 2);
        }
        assertIterations(25, assertOptimum(atUpperBounds, INTERIOR, model));
    }

    @Test
    void stiffVariablesDoNotFreezeTheOthers() {
        String model =
                """
                param unit {i in 1..200} := exp(i / 16);
                var x {i in 1..200} := 0.3 / unit[i];
                minimize f: sum {i in 1..200} cos(unit[i] * x[i]);
                """;
        assertIterations(50, assertOptimum(-200, INTERIOR, model));
    }

    @Test
    void thousandsOfInequalitiesOnTwoVariablesAreCondensed() {
        String model =
                """
                var x; var y;
                minimize f: x;
                subject to side {k in 1..4000}: x * cos(k * atan(1) / 500) + y * sin(k * atan(1) / 500) <= 1;
                """;
        assertIterations(40, assertOptimum(-1, INTERIOR, model));
    }

    @Test
    void aFineGridOfStateConstraintsDoesNotMakeItCreep() throws IOException {
        String model = Files.readString(Path.of("../../examples/control.mod")).replace("default 60", "default 6000");
        assertIterations(45, assertOptimum(4, INTERIOR, model));
    }

    @ParameterizedTest
    @CsvSource({"auto, 15", "two-point, 15", "bfgs, 100", "limited-memory, 60"})
    void everyEstimateOfTheHessianWorks(String source, int iterations) {
        Solver solver = INTERIOR.with("derivatives", "first").with("hessian", source);
        Result result = assertOptimum(0, solver, CHAIN);
        assertIterations(iterations, result);
        assertEquals(0, result.effort().evaluations().hessian());
    }

    @Test
    void aFarStartCostsNoDigits() {
        Result result = INTERIOR.solve(Models.text("var x := 1e9; minimize f: x; subject to c: 7 * x + 0.3 >= 1;"));
        assertEquals(0.1, assertStatus(Status.OPTIMAL, result).value("x"), 1e-9);
    }

    @Test
    void aWarmStartSavesIterations() {
        String model = CHAIN + "subject to budget: sum {i in 1..n} x[i]^2 <= ";
        Result first = assertStatus(Status.OPTIMAL, INTERIOR.solve(Models.text(model + "40;")));
        Result cold = assertStatus(Status.OPTIMAL, INTERIOR.solve(Models.text(model + "40.1;")));
        Result warm = assertOptimum(cold.objective(), INTERIOR.withStart(first), model + "40.1;");
        assertIterations(cold.effort().iterations() - 2, warm);
    }

    @Test
    void aKinkEndsTheRunEarly() {
        Result result = INTERIOR.solve(Models.text("var x := 1; var y := 3; minimize f: abs(x - 0.3)^0.5 + y^2;"));
        assertFalse(result.status() == Status.LIMIT, result.message());
        assertIterations(400, result);
    }
}
