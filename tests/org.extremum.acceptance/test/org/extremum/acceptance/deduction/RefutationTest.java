package org.extremum.acceptance.deduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.acceptance.support.Models;
import org.extremum.core.Problem;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Formula;
import org.extremum.core.internal.proof.Refutation;
import org.extremum.expression.Expression;
import org.extremum.expression.ExpressionModel;
import org.extremum.expression.Functions;
import org.extremum.expression.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Infeasible models get their proof, in any units and from any weights, and feasible ones never do. */
class RefutationTest {
    private static final double TOLERANCE = 1e-6;

    @Property(tries = 200, seed = "1")
    void infeasibleLinearModelsAreRefuted(@ForAll long seed) {
        Planted planted = new Planted(seed, 0.01, false);
        Problem problem = planted.model.problem();
        assertTrue(prove(problem, planted.start(), planted.weights()).isPresent());
        assertTrue(Refutation.prove(problem, Optional.empty(), problem.start(), planted.weights(), TOLERANCE, () -> {})
                .isPresent());
    }

    /** The rows add up to 0 ≤ 0, which the rounding of their data may turn either way. */
    @Property(tries = 60, seed = "2")
    void barelyFeasibleModelsAreNot(@ForAll long seed, @ForAll boolean curved) {
        Planted planted = new Planted(seed, 0, curved);
        Problem problem = planted.model.problem();
        assertEquals(Optional.empty(), prove(problem, planted.start(), planted.weights()));
        assertEquals(
                Optional.empty(),
                Refutation.prove(problem, Optional.empty(), planted.start(), planted.weights(), TOLERANCE, () -> {}));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x >= 0; var y >= 0; s.t. a: y <= x; s.t. b: y >= x + 10 + 1 / (1 + x);",
                "var x; var y; s.t. a: y = exp(x); s.t. b: x = y^2;",
                "var x; var y; s.t. a: y >= x^2; s.t. b: y <= x - 0.3;",
                "var x; var y; s.t. a: x^2 + y^2 <= 1; s.t. b: (x - 1.5)^2 + (y - 1.5)^2 <= 1;",
                "var x; var y; s.t. a: x^2 - x * y + y^2 <= 1; s.t. b: x + y >= 2.1;",
                "var x {1..6}; s.t. a: sum {j in 1..6} (1e5 * x[j])^2 <= 1; s.t. b: sum {j in 1..6} x[j] >= 2.6e-5;",
                "var x; var y; s.t. a: x - y + sin(x) >= 2; s.t. b: x - y <= 0.5;"
            })
    void nonlinearModelsAreRefuted(String model) {
        Problem problem = Models.text(model);
        Contradiction found = prove(problem, problem.start(), new double[2]).orElseThrow();
        assertEquals(Set.of(0, 1), Set.copyOf(found.constraints()));
    }

    @Test
    void onlyWhatTakesPartIsNamed() {
        Problem problem = Models.text(
                """
                var x; var y; var z >= 0; var w >= 0, <= 5;
                s.t. a: x - y + z <= 1; s.t. idle: x + y + w >= 3; s.t. b: 2 * x - 2 * y >= 3;
                """);
        Contradiction found =
                prove(problem, problem.start(), new double[] {1, -1e-7, -0.4}).orElseThrow();
        assertEquals(Set.of(0, 2), Set.copyOf(found.constraints()));
        assertEquals(List.of(2), found.variables());
    }

    @Test
    void noRowHidesInTheRoundingOfOthers() {
        Problem problem = Models.text(
                """
                var t; var x; var y;
                s.t. a: x = 0.1 * t; s.t. b: y = 0.2 * t; s.t. c: x + y = 0.3 * t; s.t. d: t >= 1;
                """);
        for (double weight : new double[] {0, -1e-17, -1e-15, -1e-11}) {
            assertEquals(Optional.empty(), prove(problem, problem.start(), new double[] {1, 1, -1, weight}));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a + b - c = 0", "sin(a + b) = sin(c)", "x + a + b = c", "x^2 + (a + b - c) * 2 <= 0"})
    void fixedVariablesThatAgreeToRoundingAreNoProof(String row) {
        Problem problem = Models.text("var x >= 0; var a >= 0.1, <= 0.1; var b >= 0.2, <= 0.2; var c >= 0.3, <= 0.3;"
                + "s.t. row: " + row + ";");
        assertEquals(Optional.empty(), prove(problem, problem.start(), new double[] {1}));
    }

    private static Optional<Contradiction> prove(Problem problem, double[] x, double[] weights) {
        return Refutation.prove(problem, problem.part(Formula.class), x, weights, TOLERANCE, () -> {});
    }

    /** Rows and bounds that hold at a point, and a last row that turns a sum of the tight ones round, less a gap. */
    private static final class Planted {
        final ExpressionModel model = new ExpressionModel();
        private final Random random;
        private final double[] point;
        private final double[] units;
        private final Expression[] x;
        private int rows;

        Planted(long seed, double gap, boolean curved) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            int n = 2 + random.nextInt(25);
            point = random.doubles(n, -2, 2).toArray();
            units = IntStream.range(0, n).mapToDouble(j -> unit()).toArray();
            x = new Expression[n];
            double[] total = new double[n];
            for (int j = 0; j < n; j++) {
                Variable variable = model.variable("x" + j);
                x[j] = variable.dividedBy(units[j]);
                if (random.nextInt(4) == 0) {
                    variable.withLowerBound(point[j] * units[j]);
                    total[j] -= random.nextInt(2);
                } else if (random.nextInt(4) == 0) {
                    variable.withBounds(-3 * units[j], 1e3 * units[j]);
                }
            }
            for (int i = random.nextInt(2 * n); i >= 0; i--) {
                double[] slopes = random.doubles(n, -1, 1)
                        .map(slope -> random.nextInt(n) < 3 ? slope : 0)
                        .toArray();
                int kind = random.nextInt(3);
                add(slopes, kind == 0 ? random.nextDouble() : 0, kind == 1, curved && kind != 1);
                double weight = kind == 0 || random.nextBoolean() ? 0 : 0.1 + random.nextDouble();
                IntStream.range(0, n).forEach(j -> total[j] += weight * slopes[j]);
            }
            add(IntStream.range(0, n).mapToDouble(j -> -total[j]).toArray(), -gap, false, false);
        }

        double[] start() {
            return IntStream.range(0, units.length)
                    .mapToDouble(j -> 10 * random.nextGaussian() * units[j])
                    .toArray();
        }

        double[] weights() {
            return random.nextBoolean()
                    ? new double[rows]
                    : random.doubles(rows, -0.2, 1).toArray();
        }

        private void add(double[] slopes, double room, boolean equality, boolean curved) {
            double unit = unit();
            Expression sum = Functions.sum(0, x.length, j -> x[j].times(slopes[j] * unit));
            if (curved) {
                int j = random.nextInt(x.length);
                sum = sum.plus(x[j].minus(point[j]).squared().times(unit));
            }
            double limit = room
                    + IntStream.range(0, x.length)
                            .mapToDouble(j -> slopes[j] * point[j])
                            .sum();
            model.subjectTo("c" + rows++, equality ? sum.equalTo(limit * unit) : sum.atMost(limit * unit));
        }

        private double unit() {
            return Math.pow(10, random.nextInt(25) - 12);
        }
    }
}
