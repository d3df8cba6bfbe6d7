package org.extremum.acceptance.sqp;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.extremum.acceptance.support.Models.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;

/** One test for each mechanism of the method, on a model that needs it. */
class SqpTest {
    private static final Solver SQP = Solver.standard().withAlgorithm("sqp");
    private static final Solver FIRST_ORDER = SQP.with("derivatives", "first");

    /** A chain of eight links that hangs over a floor, with its far end at a given distance. */
    private static String chain(double span) {
        return """
                var x {i in 0..8} := i / 2; var y {i in 0..8} >= -2.4, := -0.5;
                minimize energy: sum {i in 1..7} y[i];
                s.t. link {i in 1..8}: (x[i] - x[i-1])^2 + (y[i] - y[i-1])^2 = 1;
                s.t. x0: x[0] = 0; s.t. y0: y[0] = 0; s.t. y8: y[8] = 0; s.t. x8: x[8] = %s;
                """
                .formatted(span);
    }

    private static Result optimal(Solver solver, String model, double objective) {
        Result result = assertStatus(Status.OPTIMAL, solver.solve(text(model)));
        assertEquals(objective, result.objective(), 1e-5 * Math.max(1, Math.abs(objective)));
        return result;
    }

    private static long gradients(Result result) {
        return result.effort().evaluations().gradient();
    }

    private static void assertFewer(long fewer, long more) {
        assertTrue(fewer < more, fewer + " against " + more);
    }

    @Test
    void solvesADistantQuadraticProgramInOneIteration() {
        String model = "var x >= 0; var y >= 0; minimize f: (x - 900)^2 + (y - 500)^2; s.t. c: x + y <= 1000;";
        assertEquals(2, gradients(optimal(SQP, model, 80_000)));
    }

    @Test
    void correctionsSaveIterationsOnACurvedConstraint() {
        String model = "var x := 0.28; var y := 0.96; minimize f: 2 * (x^2 + y^2 - 1) - x; s.t. c: x^2 + y^2 = 1;";
        assertFewer(gradients(optimal(SQP, model, -1)), gradients(optimal(SQP.with("corrections", "0"), model, -1)));
    }

    @Test
    void extrapolationSavesIterationsAtASingularMinimum() {
        String model = "var x := 3; var y := -1; minimize f: (x - 2)^4 + (x + y - 1.5)^4;";
        assertFewer(2 * gradients(optimal(SQP, model, 0)), gradients(optimal(SQP.with("refinements", "0"), model, 0)));
    }

    @Test
    void warmStartsHalveTheIterationsOfASweep() {
        Result previous = SQP.solve(text(chain(4)));
        int cold = 0;
        int warm = 0;
        for (int k = 1; k <= 10; k++) {
            String model = chain(4 + 0.1 * k);
            Result fresh = assertStatus(Status.OPTIMAL, SQP.solve(text(model)));
            previous = optimal(SQP.withStart(previous), model, fresh.objective());
            cold += fresh.effort().iterations();
            warm += previous.effort().iterations();
        }
        assertFewer(2 * warm, cold);
    }

    @Test
    void anEstimateForEachFunctionBeatsOneForAll() {
        double energy = SQP.solve(text(chain(5))).objective();
        Result partitioned = optimal(FIRST_ORDER, chain(5), energy);
        Result whole = optimal(FIRST_ORDER.with("quasi_newton", "bfgs"), chain(5), energy);
        assertEquals(0, partitioned.effort().evaluations().hessian());
        assertFewer(gradients(partitioned), gradients(whole));
    }

    @Test
    void restoresFeasibilityWhereTheLinearisationIsInconsistent() {
        String model = "var x; var y; minimize f: x + y; s.t. c: x^2 + y^2 = 2;";
        optimal(SQP, model, -2);
    }

    @Test
    void reweighsOutOfALocalMinimumOfTheViolation() {
        String model =
                """
                var x := -2; var s >= 0, := 1; var t >= 0, := 1;
                minimize f: x; s.t. square: x^2 - s = 1; s.t. line: x - t = 0.5;
                """;
        optimal(SQP, model, 1);
    }

    @Test
    void solvesMoreEquationsThanVariables() {
        String model = "var a := 1; var b := 1; s.t. fit {t in 1..9}: a * exp(-b * t / 4) = 3 * exp(-t / 8);";
        assertEquals(0.5, optimal(SQP, model, 0).value("b"), 1e-5);
    }

    @Test
    void takesThousandsOfInequalitiesOnFewVariables() {
        String model =
                """
                var x; var y; maximize f: x + y;
                s.t. side {k in 1..4000}: x * cos(k * atan(1) / 500) + y * sin(k * atan(1) / 500) <= 1;
                """;
        optimal(SQP, model, Math.sqrt(2));
    }

    @Test
    void leavesASaddleBehindBoundsWithoutMultipliers() {
        String model = "var x {1..3} >= 0; maximize v: x[1] * x[2] * x[3]; s.t. c: x[1] + x[2] + x[3] <= 3;";
        optimal(SQP, model, 1);
        optimal(FIRST_ORDER, model, 1);
    }

    @Test
    void keepsOffABoundWhereTheSlopeIsInfinite() {
        String model = "var x >= 0, := 0.5; minimize f: 10 * x - sqrt(x);";
        optimal(SQP, model, -0.025);
        optimal(FIRST_ORDER, model, -0.025);
    }

    @Test
    void convergesWhereNoMultiplierExists() {
        optimal(SQP, "var x := -1; var y >= 0, := 1; minimize f: -x; s.t. c: y <= -x^3;", 0);
    }

    @Test
    void findsTinyVariablesBesideOrdinaryOnes() {
        String model = "var a := 3e-9; var b := 2; minimize f: (1e9 * a - b^2)^2 + (b - 1)^2;";
        assertEquals(1e-9, optimal(SQP, model, 0).value("a"), 1e-13);
    }

    @Test
    void saysInfeasiblePromptly() {
        String model = "var x; var y := 1; minimize f: y; s.t. a: x^2 + y^2 <= 1; s.t. b: (x - 3)^2 + y^2 <= 1;";
        assertFewer(gradients(assertStatus(Status.INFEASIBLE, SQP.solve(text(model)))), 40);
    }

    @Test
    void saysUnboundedPromptly() {
        String ray = "var x; var y; minimize f: -x; s.t. c: x - 2 * y <= 1;";
        assertFewer(gradients(assertStatus(Status.UNBOUNDED, SQP.solve(text(ray)))), 6);
        // A curve is followed to the end of the numbers, twenty powers of ten at a time.
        String curve = "var x := 1; var y := 1; maximize f: x; s.t. c: y = x^2;";
        assertFewer(gradients(assertStatus(Status.UNBOUNDED, SQP.solve(text(curve)))), 500);
    }

    @Test
    void givesUpEarlyAtAKink() {
        Result result = SQP.solve(text("var x := 3; var y := 1; minimize f: ((x - 1)^2 + 9 * (y - x^2)^2)^0.25;"));
        assertFewer(result.effort().iterations(), 300);
        assertEquals(0, result.lastPoint().objective(), 1e-3);
    }

    @Test
    void refusesMoreVariablesThanDenseFactorsAllow() {
        Result result = SQP.solve(text("var x {1..2001}; minimize f: sum {i in 1..2001} (x[i] - 1)^2;"));
        assertTrue(assertStatus(Status.FAILED, result).message().contains("at most 2000 variables"), result.message());
    }
}
