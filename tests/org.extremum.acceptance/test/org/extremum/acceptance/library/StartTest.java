package org.extremum.acceptance.library;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.expression.ExpressionModel;
import org.extremum.expression.Variable;
import org.junit.jupiter.params.ParameterizedTest;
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
}
