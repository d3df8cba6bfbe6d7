package org.extremum.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.extremum.ampl.Model;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.run.inspect.ScalingAdvice;
import org.extremum.run.inspect.Sparsity;
import org.junit.jupiter.api.Test;

/** Each model is judged at its start. */
class ScalingAdviceTest {
    @Test
    void aRowInTheWrongUnitsIsBlamedAndNotItsVariables() {
        assertEquals(
                List.of("c[3] has only large derivatives (3e6 to 6e6). Divide it by about 1e7."
                        + " The same goes for 2 more of c."),
                advice("var x; var y; s.t. c{i in 1..3}: 1e6 * i * (x + 2 * y) <= 1; s.t. d: x + y <= 1;"));
    }

    @Test
    void aVariableInTheWrongUnitsIsBlamedAndNotItsRows() {
        assertEquals(
                List.of("y has only small derivatives (1e-7). Measure it in a unit about 1e7 times larger."),
                advice("var x; var y; s.t. c: x + 1e-7 * y <= 1; s.t. d: 2 * x - 1e-7 * y <= 1;"));
    }

    @Test
    void aSpreadThatNoScalingCuresIsNamedOnce() {
        assertEquals(
                List.of("c has derivatives from 1 to 1e8. Look at the units of its variables."),
                advice("var x; var y; s.t. c: x + 1e8 * y <= 1; s.t. d: x + y <= 1;"));
    }

    @Test
    void derivativesThatOnlyHappenToVanishAreNoFaultOfScale() {
        assertEquals(List.of(), advice("var x := 1e-10; var y := 1; s.t. c: x^2 + y^2 <= 4; s.t. d: x^2 <= 4;"));
        assertEquals(List.of(), advice("var x; var y >= 1, <= 1, := 1; s.t. c: x + 1e9 * y >= 0;"));
    }

    @Test
    void degenerateRowsAreNamed() {
        assertEquals(
                List.of(
                        "root has a derivative that is not finite here.",
                        "flat is active, but all its derivatives vanish here, so its dual says little."),
                advice("var x; var y; s.t. flat: (x - y)^2 <= 0; s.t. root: sqrt(y) <= 1;"));
    }

    @Test
    void aVariableThatOccursOftenHasOneDerivative() {
        Sparsity matrix = atStart("var x := 2; var d = x^3 + x; s.t. c: x + x^2 + d + 2 * d <= 100;");
        assertEquals(1, matrix.size());
        assertEquals(44, matrix.value(0));
    }

    @Test
    void blocksFollowTheDeclarations() {
        Sparsity matrix = atStart("var x{1..100000}; var z; s.t. c{i in 1..100000}: x[i] + z >= 0; s.t. d: z <= 1;");
        assertEquals(
                List.of(new Sparsity.Block("c", 0, 100_000), new Sparsity.Block("d", 100_000, 100_001)),
                matrix.rowBlocks());
        assertEquals(200_001, matrix.size());
        assertEquals(List.of(), ScalingAdvice.on(matrix, 1e-6));
    }

    private static List<String> advice(String model) {
        return ScalingAdvice.on(atStart(model), 1e-6).stream()
                .map(warning -> warning.name() + " " + warning.sentence())
                .toList();
    }

    private static Sparsity atStart(String model) {
        Problem problem = Model.parse("m.mod", model).problem();
        double[] x = problem.start();
        double[] values = new double[problem.constraintCount()];
        problem.constraints(x, values);
        Quantities variables =
                new Quantities(problem.variableNames(), problem.variableBounds(), x, new double[x.length]);
        Quantities constraints = new Quantities(
                problem.constraintNames(), problem.constraintBounds(), values, new double[values.length]);
        return new Sparsity(problem, new Point(PointKind.UNCHECKED, 0, 0, 0, variables, constraints));
    }
}
