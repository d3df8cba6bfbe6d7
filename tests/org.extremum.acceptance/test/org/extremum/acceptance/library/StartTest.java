package org.extremum.acceptance.library;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.extremum.acceptance.support.Models;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.expression.ExpressionModel;
import org.extremum.expression.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A start that says nothing true about a variable's size does not change the answer. */
class StartTest {
    @ParameterizedTest
    @ValueSource(strings = {"second", "first", "none"})
    void aFarStartCostsABoundNoDigits(String derivatives) {
        ExpressionModel model = new ExpressionModel();
        Variable x = model.variable("x").startingAt(1e12);
        model.minimize(x);
        model.subjectTo("least", x.times(3).plus(0.1).atLeast(1));
        Result result = Solver.standard().with("derivatives", derivatives).solve(model.problem());
        assertEquals(0.3, assertStatus(Status.OPTIMAL, result).value("x"), 1e-9);
        assertEquals(1.0 / 3, result.dual("least"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "minimize f: (x - 3)^2 + (y - 1)^2; | 3",
                "minimize f: 100 * (y - x^2)^2 + (1 - x)^2; | 1",
                "minimize f: (x - 3)^2 + y^2; subject to c: x + y = 1; | 2",
                "maximize f: x + y; subject to c: x^2 + y^2 <= 2; | 1",
                "minimize f: exp(x) - 2 * x + y^2; | 0.6931471806",
                "maximize f: x * y; subject to c: x + y <= 4; subject to d: y >= 0; subject to e: x >= 0; | 2",
                "subject to c: x + y = 5; subject to d: x - y = 1; | 3",
                "minimize f: abs(x - 3) + y^2; | 3"
            })
    void aStartAtRoundingNoiseIsAsGoodAsZero(String statements, double x) {
        for (String derivatives : new String[] {"second", "first", "none"}) {
            for (double start : new double[] {0, 2e-16, -2e-16}) {
                String model = "var x := " + start + "; var y := 2; " + statements;
                Result result =
                        Solver.standard().with("derivatives", derivatives).solve(Models.text(model));
                String account = model + " with derivatives " + derivatives + ": " + result;
                assertEquals(Status.OPTIMAL, result.status(), account);
                assertEquals(x, result.value("x"), 1e-4, account);
            }
        }
    }
}
