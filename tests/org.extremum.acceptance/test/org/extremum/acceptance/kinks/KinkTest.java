package org.extremum.acceptance.kinks;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.extremum.acceptance.support.Models;
import org.extremum.ampl.Model;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;
import org.extremum.study.Sensitivity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with kinks and jumps whose answers are known in closed form. */
class KinkTest {
    private static final String SUPPLY = "var x{1..12} >= 0, <= 300; demand: sum{t in 1..12} x[t] = 1500;";

    private static final String BALL = "var x; var y; maximize f: x + 2 * y + 5; ball: abs(x) + abs(y) <= 1;";

    private static Result solve(String model) {
        return Solver.standard().solve(Models.text(model));
    }

    private static Result assertOptimal(double objective, Result result) {
        assertStatus(Status.OPTIMAL, result);
        assertEquals(objective, result.objective(), 1e-6 * (objective == 0 ? 1 : Math.abs(objective)));
        return result;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            var x; minimize f: abs(x - 3.2); | 0
            var x; var y; minimize f: max(x, y, 3 - x - y); | 1
            var x; var y; maximize f: min(x, 2 * y, min(9 - x - y, 20)); | 3.6
            var x := 2; minimize f: exp(abs(x - 1)) + x / 2; | 1.5
            var x; minimize f: (x - 3)^2 / 2 + 4 * abs(x); | 4.5
            var x; minimize f: if x > 1 then 2 * x - 2 else 1 - x; | 0
            var x; var y; minimize f: (if x > y then x else y) + (x - 1)^2 + (y - 1)^2; | 0.875
            var x >= 0, <= 40; maximize f: <<10, 20; 5, 3, 1>> x - 2 * x; | 40
            var x >= 0, <= 50; maximize f: (if x > 0 then 12 * x) - 5 * x; | 350
            var x; var y; maximize f: x + y; c: 0 <= abs(x) + 2 * abs(y) <= 3; | 3
            var x; minimize f: x + max(0, 2 - x)^2; | 1.75
            var x; var e; minimize f: e + x / 2; c: e = abs(x - 4); | 2
            var x; var y; minimize f: abs(x - 3e9) + 2 * abs(y + 1e9) + abs(x - y) / 2; | 2e9
            var x; var y; minimize f: abs(x - 3e-9) + 2 * abs(y + 1e-9) + abs(x - y) / 2; | 2e-9
            """)
    void provesTheOptimumOfAConvexModel(String model, double objective) {
        assertEquals(Scope.GLOBAL, assertOptimal(objective, solve(model)).scope());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            var x >= -3, <= 1; minimize f: x - abs(x); | -6
            var x >= -3e-9, <= 1e-9; minimize f: x - abs(x); | -6e-9
            var x; minimize f: x^2 + min(0, x); | -0.25
            var x >= -2; minimize f: x * abs(x); | -4
            var x >= -2; minimize f: max(x, 0)^2 - x^2 / 2; | -2
            var x >= -1, := 3; minimize f: if x > 0 then x^2 else x; | -1
            var x := -1; var y := 2; minimize f: abs(x - 1) / 4 + abs(y - 2 * abs(x) + 1); | 0
            var x; var y; minimize f: (x - 0.1)^2 + (y - 3)^2; c: abs(x) + abs(y) = 1; | 4.01
            var x := 3; minimize f: if x <= 1 then (x - 2)^2 else 3 * x^2 - 2; | 1
            var x >= 0, <= 10, := 5; minimize f: if x >= 2 then x else 7; | 2
            var x >= 0, <= 1e10, := 5e9; minimize f: if x >= 2e9 then x else 7e9; | 2e9
            var x := 5; var y := 5; minimize f: x^2 + y^2 + (if 0.3 * x + 0.4 * y < 1 then 70); | 4
            var x := 2; var y := 2; minimize f: if x >= 1 and y >= 1 then x + y else 99 + x^2 + y^2; | 2
            var x := 3; minimize f: if x == 1 then -5 else (x - 1)^2; | -5
            var x; var y; minimize f: (y - 1)^2 + 1 + (if x > 0 then 0 else 5); | 1
            var x >= 0, <= 50, := 10; minimize f: 7 * x + (if x > 0 then 100); | 0
            var x >= 0; var y >= 0; maximize f: x + 2 * y + (if x + y > 100 then 50); c: x + y <= 100; | 200
            var x := 150; minimize f: if x <= 100 then x else x + 30; c: 3 * x >= 300; | 100
            var x; minimize f: x^2; c: (if x >= 5 then 1) >= 1; | 25
            """)
    void examinesThePiecesThatMeet(String model, double objective) {
        assertOptimal(objective, solve(model));
    }

    @Test
    void takesAConditionThatComesIntoPlayAsItIsAtThePoint() {
        String inner = "(if 2 * y - 2 * x >= 1 and x + y <= 0 then x - y else x + 2 * y)";
        String model = "var x >= -4, <= 4; var y >= -4, <= 4;"
                + "minimize f: abs(max(2 - y, 2 * x + 2)) + min(if %s < 0 then x + 1 else x, y);";
        // The way to that point crosses a level piece, whose far corners are local minima too.
        Result result = Solver.standard().withAlgorithm("sqp").solve(Models.text(model.formatted(inner)));
        assertTrue(result.lastPoint().objective() < 1.4, result::toString);
    }

    @Test
    void claimsNothingGlobalForOneConvexPiece() {
        Result result = solve("var x >= -3, <= 1, := 0.5; minimize f: -abs(x) + (if x >= 1 then 0 else 1);");
        assertStatus(Status.OPTIMAL, result);
        assertTrue(result.scope() == Scope.LOCAL || result.objective() == -2, result::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x >= 0, <= 10, := 5; minimize f: if x > 2 then x else 7;",
                "var x >= 0, <= 1e-8, := 5e-9; minimize f: if x > 2e-9 then x else 7e-9;",
                "var x := 5; minimize f: x^2 + (if x > 0 then 0 else 70);",
                "var x := 3; minimize f: if x == 1 then 5 else (x - 1)^2;",
                "var x := -1; maximize f: x; c: (if x < 1 then 0 else 1) <= 0.5;"
            })
    void failsWhereTheOptimumIsOnTheOpenSideOfAJump(String model) {
        Result result = assertStatus(Status.FAILED, solve(model));
        assertTrue(result.message().contains("approached but not attained"), result.message());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum{t in 1..12} t * <<100, 200; 1, 2, 3>> x[t]",
                "sum{t in 1..12} t * (if x[t] <= 100 then x[t]"
                        + " else if x[t] <= 200 then 2 * x[t] - 100 else 3 * x[t] - 300)",
                "sum{t in 1..12} t * ((if x[t] <= 100 then x[t]) + (if x[t] > 100 and x[t] <= 200 then 2 * x[t] - 100)"
                        + " + (if x[t] > 200 then 3 * x[t] - 300))",
                "sum{t in 1..12} t * min(x[t], 100) + sum{t in 1..12} 2 * t * max(min(x[t], 200) - 100, 0)"
                        + " + sum{t in 1..12} 3 * t * max(x[t] - 200, 0)"
            })
    void seesThatATariffIsConvexHoweverItIsWritten(String cost) {
        // The fifteen cheapest blocks of 100 cost 1, 2, 2, 3, 3, 4, 4, 5, 6, 6, 6, 7, 8, 8 and 9 a unit.
        Result result = assertOptimal(7400, solve(SUPPLY + "minimize cost: " + cost + ";"));
        assertEquals(Scope.GLOBAL, result.scope());
    }

    @Test
    void settlesManyIndependentKinksAtOnce() {
        String model = "var x{1..20} := 3;"
                + "minimize f: sum{i in 1..20} (if x[i] <= i then (x[i] - i - 1)^2 else (x[i] - i + 1)^2);";
        assertOptimal(20, solve(model));
    }

    @Test
    void settlesManyFixedChargesAtOnce() {
        String model = "var x{1..30} >= 0, <= 50; c: sum{i in 1..30} x[i] >= 120;"
                + "minimize f: sum{i in 1..30} (i * x[i] + (if x[i] > 0 then 100));";
        assertOptimal(510, solve(model));
    }

    @Test
    void doesNotVouchForTooManyDependentKinks() {
        // The objective falls from zero only where all eight kinks are crossed at once.
        String model = "var x{1..8} >= -1, <= 1; c{i in 2..8}: x[i] = (-1)^i * x[1];"
                + "minimize f: x[1]^2 + sum{i in 1..8} (if x[i] >= 0 then x[i]^4 else x[i]^4 - x[i]^2);";
        Result result = solve(model);
        assertTrue(!result.isOptimal() || result.objective() < -0.1, result::toString);
    }

    @Test
    void reportsInTheModelsOwnTerms() {
        Point point = assertOptimal(7, solve(BALL)).solution();
        assertEquals(2, point.variables().size());
        assertEquals(1, point.constraints().size());
        assertEquals(1, point.constraints().value("ball"), 1e-6);
        assertEquals(2, point.constraints().dual("ball"), 1e-6);
    }

    @Test
    void addsUpThePricesOfAConstraintsBranches() {
        Result result = assertOptimal(5, solve("var x; var y; maximize f: 2 * x + 3 * y; c: max(x, y) <= 1;"));
        assertEquals(5, result.dual("c"), 1e-6);
    }

    @Test
    void showsProgressInTheModelsOwnTerms() {
        List<Double> errors = new ArrayList<>();
        Solver.standard()
                .withAlgorithm("interior")
                .withListener(progress -> {
                    double[] x = progress.variables();
                    errors.add(x.length == 1 ? progress.objective() - Math.abs(x[0] - 3) : Double.NaN);
                })
                .solve(Models.text("var x; minimize f: abs(x - 3);"));
        assertTrue(errors.size() > 1);
        errors.forEach(error -> assertEquals(0, error, 1e-12));
    }

    @Test
    void startsFromAnEarlierResult() {
        String model = "var x >= -3, <= 2, := %s; maximize f: abs(x) - 2 * abs(x - 1) / 5;";
        Result left = assertOptimal(1.4, solve(model.formatted(-2)));
        assertOptimal(1.4, Solver.standard().withStart(left).solve(Models.text(model.formatted(1.5))));
    }

    @Test
    void blamesOnlyTheModelsOwnConstraints() {
        Result result = assertStatus(Status.INFEASIBLE, solve(BALL + "far: x + y >= 3;"));
        assertEquals(
                List.of(0, 1),
                result.diagnosis().constraints().stream().sorted().toList());
        assertTrue(result.message().matches(".*constraints (far and ball|ball and far) cannot.*"), result.message());
        Quantities rows = result.lastPoint().constraints();
        int worst = rows.slack(0) < rows.slack(1) ? 0 : 1;
        String violation = rows.name(worst) + " is violated by " + Numbers.brief(-rows.slack(worst));
        assertTrue(result.message().contains(violation), result.message());
    }

    @Test
    void provesInfeasibilityOnlyByAllPieces() {
        String model = "var x; var y; minimize f: x^2; away: abs(x - y) >= 2; c: x - y <= 1; d: y - x <= %s;";
        assertEquals(
                Scope.GLOBAL,
                assertStatus(Status.INFEASIBLE, solve(model.formatted(1))).scope());
        assertOptimal(0, solve(model.formatted(3)));
    }

    @Test
    void namesOnlyTheModelsOwnVariablesAsRunningAway() {
        Result result = assertStatus(Status.UNBOUNDED, solve("var x; minimize f: abs(x) - 2 * x;"));
        assertEquals(List.of(0), result.diagnosis().variables());
        assertFalse(result.message().contains("kink"), result.message());
    }

    @Test
    void sharesOneLimitAmongItsSolves() {
        Result result = Solver.standard()
                .withAlgorithm("interior")
                .with(Options.MAX_ITERATIONS, 3)
                .solve(Models.text("var x >= 0, <= 10, := 5; minimize f: if x >= 2 then x else 7;"));
        assertStatus(Status.LIMIT, result);
        assertEquals(3, result.effort().iterations());
        assertEquals(1, result.lastPoint().variables().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"first", "none"})
    void needsNoSecondDerivatives(String derivatives) {
        Solver solver = Solver.standard().with("derivatives", derivatives);
        assertOptimal(7, solver.solve(Models.text(BALL)));
        assertOptimal(-0.25, solver.solve(Models.text("var x; minimize f: x^2 + min(0, x);")));
    }

    @Test
    void doesNotPassAKinkThatTheAlgorithmCannotExamine() {
        Solver solver = Solver.standard().withAlgorithm("naqvi-1");
        assertFalse(
                solver.solve(Models.text("var x; minimize f: x^2 + min(0, x);")).isOptimal());
        assertOptimal(1.75, solver.solve(Models.text("var x := 1; minimize f: (x - 2)^2 + abs(x);")));
    }

    @Test
    void givesNoSensitivityOnAKink() {
        Model model = Model.parse("test.mod", "param p default 3; var x; minimize f: (x - p)^2 / 2 + 2 * abs(x - 2);");
        Sensitivity onKink =
                Sensitivity.of(model, List.of("p"), Solver.standard().solve(model.problem()));
        assertTrue(Double.isNaN(onKink.value("x", "p")));
        assertTrue(onKink.warnings().get(0).contains("kink"));

        model = Model.parse("test.mod", "param p default 9; var x; minimize f: (x - p)^2 / 2 + 2 * abs(x - 2);");
        assertEquals(
                1,
                Sensitivity.of(model, List.of("p"), Solver.standard().solve(model.problem()))
                        .value("x", "p"),
                1e-6);
    }
}
