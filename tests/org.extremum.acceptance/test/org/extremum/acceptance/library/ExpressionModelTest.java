package org.extremum.acceptance.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.extremum.core.DerivativeCheck;
import org.extremum.core.NotOptimalException;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.expression.Constraint;
import org.extremum.expression.Expression;
import org.extremum.expression.ExpressionModel;
import org.extremum.expression.Functions;
import org.extremum.expression.Parameter;
import org.extremum.expression.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionModelTest {
    private final ExpressionModel model = new ExpressionModel();
    private final Variable x = model.variable("x").startingAt(0.5);
    private final Variable y = model.variable("y");

    private Result solve() {
        return Solver.standard().solve(model.problem());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh",
                "abs"
            })
    void functionsMeanWhatTheyDoInJava(String name) throws ReflectiveOperationException {
        model.minimize(
                (Expression) Functions.class.getMethod(name, Expression.class).invoke(null, x));
        double expected = (double) Math.class.getMethod(name, double.class).invoke(null, 0.5);
        assertEquals(expected, model.problem().objective(new double[] {0.5, 0}), 1e-15);
        assertEquals(List.of(), DerivativeCheck.of(model.problem()));
    }

    @Test
    void anExpressionIsReadWithTheParametersOfItsSolve() {
        Parameter target = model.parameter("target", 1);
        Expression miss = x.minus(target);
        model.minimize(miss.squared().plus(y.squared()));
        Result first = solve();
        Result aside = Solver.standard().solve(model.problem(Map.of(target, 7.0)));
        target.set(100);
        System.gc();

        assertEquals(0, miss.valueIn(first), 1e-6);
        assertEquals(0, miss.valueIn(aside), 1e-6);
        assertEquals(21, target.times(model.parameter("later", 3)).valueIn(aside));
    }

    @Test
    void readingAnExpressionVisitsOnlyItsOwnPartOfTheModel() {
        model.minimize(x.minus(1).squared().plus(y.squared()));
        Result result = solve();
        // A pass over the whole model would look for this in the result.
        model.variable("later");
        Expression doubled = x;
        for (int i = 0; i < 100; i++) {
            doubled = doubled.plus(doubled);
        }

        assertEquals(Math.scalb(x.valueIn(result), 100), doubled.valueIn(result));
    }

    @Test
    void aDualPricesTheSideWithoutVariablesWhicheverThatIs() {
        Parameter demand = model.parameter("demand", 2);
        model.minimize(x.squared().plus(y.squared()));
        Constraint supply = model.subjectTo("supply", demand.atMost(x.plus(y)));
        Constraint order = model.subjectTo("order", x.atMost(y.plus(5)));
        Result result = solve();
        assertEquals(2, supply.dualIn(result), 1e-6);
        assertEquals(2, supply.valueIn(result), 1e-6);
        assertEquals(-5, order.valueIn(result), 1e-6);
        assertEquals(0.5, x.times(y).dividedBy(demand).valueIn(result), 1e-6);
    }

    @Test
    void aProblemIsASnapshotAndTheModelMayGoOnChanging() {
        Parameter floor = model.parameter("floor", 1);
        x.withLowerBound(floor.times(2));
        model.minimize(x.squared().plus(y.minus(3).squared()));
        Problem earlier = model.problem();
        floor.set(3);
        assertEquals(12, x.dualIn(solve()), 1e-6);
        model.subjectTo("range", y.between(-1, 1));
        assertEquals(40, solve().objective(), 1e-6);
        assertEquals(4, Solver.standard().solve(earlier).objective(), 1e-6);
    }

    @Test
    void aFailedSolveCannotBeReadAsASolution() {
        model.subjectTo("impossible", x.squared().equalTo(-1));
        Result result = solve();
        assertTrue(assertThrows(NotOptimalException.class, () -> x.valueIn(result))
                .getMessage()
                .contains("impossible"));
        assertThrows(NotOptimalException.class, result::objective);
    }

    @Test
    void mistakesAreRefusedWhereTheyAreMade() {
        Variable foreign = new ExpressionModel().variable("x");
        assertThrows(IllegalArgumentException.class, () -> x.plus(foreign));
        assertThrows(IllegalArgumentException.class, () -> model.subjectTo("c", foreign.atLeast(0)));
        assertThrows(IllegalArgumentException.class, () -> model.parameter("x", 1));
        assertThrows(IllegalArgumentException.class, () -> x.withUpperBound(y));
        assertThrows(IllegalArgumentException.class, () -> Functions.sum(List.of()));
    }

    @Test
    void eightThreadsGiveTheSameResultsAsOne() throws Exception {
        Parameter gap = model.parameter("gap", 1);
        List<Variable> chain = model.variables("chain", 300);
        model.minimize(Functions.sum(0, 300, i -> Functions.cosh(chain.get(i).minus(Math.sin(i)))));
        for (int i = 1; i < chain.size(); i++) {
            model.subjectTo(
                    "link" + i, chain.get(i).minus(chain.get(i - 1)).squared().atMost(gap));
        }
        List<Callable<double[]>> solves = new ArrayList<>();
        for (int k = 1; k <= 16; k++) {
            double value = 0.05 * k;
            solves.add(() -> Solver.standard()
                    .solve(model.problem(Map.of(gap, value)))
                    .solution()
                    .variables()
                    .values());
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Future<double[]>> together = threads.invokeAll(solves);
        threads.shutdown();
        for (int k = 0; k < solves.size(); k++) {
            assertArrayEquals(solves.get(k).call(), together.get(k).get());
        }
    }
}
