package org.extremum.acceptance.deduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.extremum.acceptance.support.Models;
import org.extremum.ampl.Model;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Formula;
import org.extremum.expression.ExpressionModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is deduced from formulas as people write them. */
class FormulaTest {
    private static final String DECLARATIONS =
            """
            var x; var y; var z; var p >= 0; var q >= 0; var r >= 0; var n <= 0; var u >= -1, <= 1;
            var two >= 2, <= 2; param half default 0.5;
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2 + (y - 3 * z)^2",
                "x * x + 2 * y * y",
                "(x - 1) * (x - 1)",
                "x^2 - x * y + y^2",
                "x^2 + 2 * x * y + y^2",
                "1e12 * x^2 - 1.9 * x * y + 1e-12 * y^2",
                "(x + y)^2 - x * y",
                "x^2 + y^2 + z^2 + 1.8 * (x * y + y * z + x * z)",
                "0.01 * x^2 + 0.06 * x * y + 0.09 * y^2",
                "x * (2 * x + y) + y * (x + y)",
                "x^4 + exp(y) + abs(z)",
                "p^3",
                "-n^3",
                "p^1.5",
                "x^1.5",
                "1 / p",
                "-1 / n",
                "1 / n^2",
                "-sqrt(x)",
                "-log(x)",
                "-log(1 - x^2 - y^2)",
                "-log(p * q)",
                "sqrt(x^2 + y^2)",
                "sqrt(1 + (x - y)^2)",
                "sqrt(x * x + 2 * y * y)",
                "(x^2 + y^2)^0.5",
                "sqrt(x^2 - x * y + y^2)",
                "(abs(x)^3 + abs(y)^3)^(1 / 3)",
                "(x^2 + y^2)^2",
                "sqrt(x^2 + y^2) * sqrt(x^2 + y^2)",
                "x * log(x)",
                "p * log(p / q)",
                "p * (log(p) - log(q))",
                "p * (3 + log(p / (p + q + r)))",
                "(1 - x) * log(1 - x)",
                "p * log(p + 1e-9)",
                "p / 7 * log10(p / 7)",
                "log(1 + exp(x - y))",
                "log(exp(x) + 2 * exp(y) + exp(x + z))",
                "-log(1 / (1 + exp(-x - y)))",
                "-log(1 - 1 / (1 + exp(-x - y)))",
                "log(cosh(x))",
                "x^2 / p",
                "(x^2 + y^2) / (1 + p)",
                "p^3 / (q * r)",
                "2^x",
                "half^(x + y)",
                "exp(x) * exp(y)",
                "exp(x^2 + y^2)",
                "1 / (p * q)",
                "-p^0.3 * q^0.7",
                "-p^0.1 * q^0.2 * r^0.7",
                "-sqrt(p * q)",
                "-sqrt(x * (1 - x))",
                "max(x^2, abs(y), z)",
                "-min(x, log(y))",
                "max(0, 1 - x * two)^2",
                "-3 * p / (2 + p)",
                "p * exp(p)",
                "-cos(u)",
                "exp(p) - p^2 / 4",
                "u^4 - u^3 + u^2",
                "-tanh(p)",
                "sinh(x^2)",
                "two * x * x + y^two",
                "<<0, 2; -1, 1, 3>> x",
                "if two > 1 then x^2 else -x^2"
            })
    void convex(String function) {
        for (String written : List.of(function, "1e-6 * ((" + function + ") + 1e4)")) {
            Formula formula = formula(DECLARATIONS + "minimize f: " + written + ";");
            assertTrue(formula.isConvex(1, new double[0]), written);
            assertFalse(formula.isConvex(-1, new double[0]), written);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x * y",
                "p * q",
                "x^2 + 2.000001 * x * y + y^2",
                "1e-12 * x^2 - 2.1 * x * y + 1e12 * y^2",
                "x^2 + y^2 + z^2 - 1.1 * (x * y + y * z + x * z)",
                "x^2 - 1e-20 * y^2",
                "x^3",
                "1 / x",
                "1 / x^2",
                "1 / u^2",
                "x^2 / y",
                "p / q",
                "1 / (x * y)",
                "-sqrt(x * y)",
                "-log(x * y)",
                "-log(x^2)",
                "-log(x^2 - 1)",
                "sqrt(x^2 - 1)",
                "-sqrt(x^2 - 1)",
                "(x^2 - 1)^1.5",
                "(x^2 - 1)^2",
                "sqrt(abs(x))",
                "-sqrt(x^2)",
                "-p^0.6 * q^0.5",
                "x * log(y)",
                "p * log(p * q)",
                "p * log(p / q^2)",
                "x * exp(x)",
                "log(exp(x) - 1)",
                "log(1 + x^2)",
                "exp(-x^2)",
                "min(x^2, y^2)",
                "abs(x^2 - 1)",
                "sin(x)",
                "tan(x)",
                "x / (1 + x)",
                "u^4 - u^2",
                "floor(x)",
                "if x > 0 then 1 else 0",
                "p^q",
                "(1 - x)^2 + (y - x^2)^2"
            })
    void notConvex(String function) {
        assertFalse(formula(DECLARATIONS + "minimize f: " + function + ";").isConvex(1, new double[0]));
    }

    @Test
    void quadraticPartsOfAllRowsCountTogether() {
        Formula formula = formula("var x; var y; minimize f: x * y; s.t. disc: x^2 + y^2 <= 1;");
        assertTrue(formula.isConvex(1, new double[] {0.5}));
        assertFalse(formula.isConvex(1, new double[] {0.4}));
    }

    @Test
    void aConstraintMaySupplyASign() {
        assertTrue(formula("var x; minimize f: 1 / x; s.t. c: 2 * x >= 1;").isConvex(1, new double[1]));
    }

    @Test
    void boundsFollowFromRowsAndDomains() {
        Bounds bounds = formula("var x; var y; var z; minimize f: sqrt(z - 2); s.t. c: x^2 + 3 * y * y = 0;")
                .impliedBounds();
        assertTrue(bounds.isFixed(0) && bounds.isFixed(1));
        assertEquals(2, bounds.lower(2));
    }

    @Test
    void aBranchNotTakenLimitsNothing() {
        assertTrue(formula("var x; minimize f: if x > 0 then log(x) else 0;")
                .impliedBounds()
                .isFree(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(x - 0.1)^2 + (exp(y) - 3)^2",
                "abs(x - y)",
                "(x - 1) * (x - 1) + 0.3 * y * y",
                "sqrt(x^2 + y^2) * sqrt(x^2 + y^2)"
            })
    void leastValueIsExactlyZero(String function) {
        assertEquals(
                0,
                formula("var x; var y; minimize f: " + function + ";")
                        .objectiveRange()
                        .lower());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1, 1e20})
    void roundingIsNoContradiction(double unit) {
        String model = "param u := " + unit + "; var x; var a >= 0.1 * u, <= 0.1 * u; var b >= 0.2 * u, <= 0.2 * u;"
                + "s.t. total: x = a + b; s.t. given: ";
        assertEquals(Optional.empty(), formula(model + "x = 0.3 * u;").contradiction(1e-12));
        assertEquals(Optional.empty(), formula(model + "(x - 0.3 * u)^2 <= 0;").contradiction(1e-12));
        assertTrue(formula(model + "x = 0.3001 * u;").contradiction(1e-6).isPresent());
    }

    @Test
    void aContradictionNamesOnlyWhatItUses() {
        Contradiction found = formula(
                        """
                        var x >= -9, <= 9; var y >= -9, <= 9; var z >= 0, <= 1;
                        s.t. idle: x + z <= 8; s.t. disc: x^2 + y^2 <= 1; s.t. far: x + y + z >= 4;
                        """)
                .contradiction(1e-6)
                .orElseThrow();
        assertEquals(Set.of(1, 2), Set.copyOf(found.constraints()));
        assertEquals(List.of(2), found.variables());
    }

    @Test
    void sizesAreThoseOfTheTerms() {
        Formula formula = formula(
                """
                var x; var y; minimize f: sqrt(x - 2);
                s.t. line: 3 * x - 4 * y = 0; s.t. product: 5 * (x - y) = 0; s.t. cube: x^3 = 0;
                """);
        assertArrayEquals(new double[] {18, 25, 24, 2}, formula.termSizes(new double[] {2, 3}));
    }

    @Test
    void onlyKinksThatVaryCount() {
        assertTrue(formula(DECLARATIONS + "minimize f: abs(two) * sin(x);").isSmooth());
        assertFalse(
                formula(DECLARATIONS + "minimize f: x; s.t. c: max(x, y) <= 1;").isSmooth());
    }

    @Test
    void everyKindOfModelOffersItsFormula(@TempDir Path folder) throws Exception {
        ExpressionModel model = new ExpressionModel();
        model.minimize(model.variable("x").squared());
        assertTrue(model.problem().part(Formula.class).isPresent());
        Path file = Files.writeString(
                folder.resolve("square.nl"),
                "g3 1 1 0\n1 0 1 0 0\n0 1\n0 0\n0 1 0\n0 0 0 1\n0 0 0 0 0\n0 1\n0 0\n0 0 0 0 0\n"
                        + "O0 0\no5\nv0\nn2\nb\n3\nk0\nG0 1\n0 0\n");
        assertTrue(Model.read(file, List.of()).problem().part(Formula.class).isPresent());
    }

    private static Formula formula(String model) {
        return Models.text(model).part(Formula.class).orElseThrow();
    }
}
