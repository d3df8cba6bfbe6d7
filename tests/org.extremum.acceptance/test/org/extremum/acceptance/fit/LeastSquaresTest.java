package org.extremum.acceptance.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.extremum.ampl.Family;
import org.extremum.ampl.Model;
import org.extremum.core.Derivatives;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.core.toolkit.SumOfSquares;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recognising a sum of squares, and the algorithm for one. */
class LeastSquaresTest {
    private static final Solver SOLVER = Solver.standard().withAlgorithm("least-squares");
    private static final String VALLEY = "var x := -1.2; var y := 1; minimize f: 1e4 * (y - x^2)^2 + (1 - x)^2;";

    private static Problem problem(String text) {
        return Model.parse("test.mod", text).problem();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "minimize f: (x - 1)^2 + 3 * (x * y - 2)^2 / 7 + 5;",
                "minimize f: 0.5 * sum {i in 1..9} ((i - x * exp(y * i)) / i)^2;",
                "minimize f: 2 * (x - y) * (x - y) + x * x;",
                "maximize f: 4 - (x - 3)^2 - (sin(y) - x)^2;",
                "var r {i in 1..3} = i - x * y^i; minimize f: sum {i in 1..3} r[i]^2;"
            })
    void theResidualsAddUpToTheObjective(String objective) {
        assertAddsUp(problem("var x; var y; " + objective));
    }

    private static void assertAddsUp(Problem problem) {
        SumOfSquares squares = problem.part(SumOfSquares.class).orElseThrow();
        double[] x = {0.7, -0.4};
        double sign = problem.sense() == Sense.MAXIMIZE ? -1 : 1;
        double[] residuals = new double[squares.count()];
        squares.residuals(x, residuals);
        double sum = Arrays.stream(residuals).map(r -> r * r).sum();
        assertEquals(sign * problem.objective(x), squares.constant() + sum, 1e-12);

        double[] jacobian = new double[squares.pattern().size()];
        squares.jacobian(x, jacobian);
        double[] half = new double[2];
        squares.pattern().addTransposedProduct(jacobian, residuals, half);
        double[] gradient = new double[2];
        problem.gradient(x, gradient);
        assertEquals(sign * gradient[0], 2 * half[0], 1e-12);
        assertEquals(sign * gradient[1], 2 * half[1], 1e-12);
    }

    @Test
    void weightsFollowTheirParameters() {
        Family family = Model.parse("w.mod", "param w := 1; var x; var y; minimize f: w * (x - w)^2 + (x * y - 2)^2;")
                .family(List.of("w"));
        assertAddsUp(family.instantiate(3).problem());
        assertAddsUp(family.instantiate(0).problem());
        assertFalse(family.instantiate(-1).problem().part(SumOfSquares.class).isPresent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2 - y^2", "x^2 + y", "x^2 + x * y", "(x - 1) * (x - 2)", "x^2 * y^2 + x^3"})
    void refusesOtherObjectives(String objective) {
        Result result = SOLVER.solve(problem("var x; var y; minimize f: " + objective + ";"));
        assertEquals(Status.ERROR, result.status());
        assertTrue(result.message().contains("sum of squares"), result.message());
    }

    @Test
    void autoFollowsACurvedValleyInAFewSteps() {
        Result result = Solver.standard().solve(problem(VALLEY));
        assertEquals("least-squares", result.algorithm());
        assertEquals(1, result.value("y"), 1e-9);
        assertTrue(result.effort().iterations() < 15, result.effort().toString());
    }

    @Test
    void autoChoosesAnotherWithoutDerivatives() {
        Result result =
                Solver.standard().with(Options.DERIVATIVES, Derivatives.NONE).solve(problem(VALLEY));
        assertEquals("sqp", result.algorithm());
    }

    @Test
    void endsExactlyOnABoundBesideAFixedVariable() {
        Result result = SOLVER.solve(problem(
                "var x <= 0.5 := -1.2; var z >= 1, <= 1; var y := 1;" + "minimize f: 100 * (y - x^2)^2 + (z - x)^2;"));
        assertEquals(0.5, result.value("x"));
        assertEquals(0.25, result.value("y"), 1e-10);
        assertEquals(-1, result.solution().variables().dual("x"), 1e-7);
    }

    /** Brown and Dennis's function, on which Gauss-Newton steps alone take hundreds of iterations. */
    @Test
    void convergesQuicklyWhereTheResidualsStayLarge() {
        Result result = SOLVER.solve(problem("var a := 25; var b := 5; var c := -5; var d := -1; minimize f:"
                + "sum {i in 1..20} ((a + b * i / 5 - exp(i / 5))^2 + (c + d * sin(i / 5) - cos(i / 5))^2)^2;"));
        assertEquals(85822.2, result.objective(), 0.01);
        assertTrue(result.effort().iterations() < 60, result.effort().toString());
    }

    @Test
    void staysSparseThoughOneResidualHasEveryVariable() {
        Result result = SOLVER.solve(problem("var x {1..2000} >= 0 := 3;"
                + "minimize f: sum {i in 1..2000} (x[i]^2 - 1)^2 + (sum {i in 1..2000} x[i] - 2000)^2;"));
        assertEquals(1, result.value("x[1234]"), 1e-9);
    }

    @Test
    void keepsToItsLimits() {
        Result result = SOLVER.with(Options.MAX_ITERATIONS, 1).solve(problem(VALLEY));
        assertEquals(Status.LIMIT, result.status());
        assertEquals(1, result.effort().iterations());
    }
}
