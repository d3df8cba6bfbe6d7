package org.extremum.expression.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.ModelGraph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.model.ModelBuilder;
import org.extremum.linalg.SparsePattern;
import org.junit.jupiter.api.Test;

/** Germs hold the values, gradients and Hessians that the evaluator gives, whose rules are written apart. */
class BoxFunctionsTest {
    private static final Set<Operator> OPERATIONS = EnumSet.range(Operator.SUM, Operator.OR);
    private static final double[] EDGES = {0, 0, 1, -1, 2, 3, 0.5, -2, Math.PI / 2, Math.PI, 1e-9, 1 - 0x1p-20};
    private static final double[] REACHES = {0, 0, 1e-12, 1e-5, 1e-2, 0.3, 4};

    /** The evaluator rounds too, though never by this much of the terms here. */
    private static final double SLACK = 1e-9;

    @Property(tries = 60, seed = "1")
    void everyOperatorHoldsSampledDerivativesAtTheEdgesOfItsDomainToo(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (Operator operator : OPERATIONS) {
            Graph graph = new Graph();
            Problem problem = problem(graph, (x, y) -> operation(graph, operator, x, y, random));
            for (int trial = 0; trial < 25; trial++) {
                double[] point = {number(random), number(random)};
                Interval[] box = {around(point[0], random), around(point[1], random)};
                assertHolds(problem, box, point, operator + " at " + Arrays.toString(point) + Arrays.toString(box));
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void entropyHoldsSampledDerivativesAndFallsNearZero(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Graph graph = new Graph();
        Problem problem = problem(graph, (x, y) -> {
            int product = graph.apply(Operator.MULTIPLY, x, y);
            return graph.apply(Operator.MULTIPLY, product, graph.apply(Operator.LOG, product));
        });
        double[] point = {number(random), number(random)};
        Interval[] box = {around(point[0], random), around(point[1], random)};
        assertHolds(problem, box, point, Arrays.toString(point) + Arrays.toString(box));
        assertTrue(germ(problem, new Interval(0, 0.1), Interval.ONE).slope(0).upper() < 0);
    }

    /** Holding every value is easy for a range that says nothing. */
    @Test
    void everyOperatorIsSmoothAndSharpOnASmallBoxAwayFromItsEdges() {
        for (Operator operator : OPERATIONS) {
            Graph graph = new Graph();
            Problem problem = problem(graph, (x, y) -> apply(graph, operator, x, placesOr(graph, operator, y), x));
            double x = operator == Operator.ACOSH ? 1.73 : 0.73;
            Germ germ = germ(problem, new Interval(x, x + 1e-9), new Interval(-0.31, -0.31 + 1e-9));
            assertTrue(germ.isSmooth(), operator.toString());
            for (Interval range : new Interval[] {
                germ.value(),
                germ.slope(0),
                germ.slope(1),
                germ.curvature(0, 0),
                germ.curvature(0, 1),
                germ.curvature(1, 1)
            }) {
                assertEquals(range.lower(), range.upper(), 1e-5, operator.toString());
            }
        }
    }

    @Test
    void aKinkHasTheSlopesOfBothSidesEvenFromOneSide() {
        Graph graph = new Graph();
        Problem problem = problem(graph, (x, y) -> graph.apply(Operator.ABS, x));
        Germ germ = germ(problem, new Interval(0, 1), Interval.ZERO);
        assertFalse(germ.isSmooth());
        assertEquals(new Interval(-1, 1), germ.slope(0));
    }

    @Test
    void theEdgeOfARootTakesTheSlopeOfItsVariablesOnlyEvenUnderAZeroFactor() {
        Graph graph = new Graph();
        Problem problem = problem(graph, (x, y) -> graph.apply(Operator.MULTIPLY, y, graph.apply(Operator.SQRT, x)));
        Germ germ = germ(problem, new Interval(0, 4), Interval.ZERO);
        assertEquals(Interval.ALL, germ.slope(0));
        assertEquals(new Interval(0, 2), germ.slope(1));
    }

    @Test
    void aLogarithmKeepsItsSlopeUpToItsPole() {
        Graph graph = new Graph();
        Problem problem = problem(graph, (x, y) -> graph.apply(Operator.LOG, x));
        Germ germ = germ(problem, new Interval(-1, 2), Interval.ZERO);
        assertFalse(germ.isSmooth());
        assertEquals(new Interval(0.5, Double.POSITIVE_INFINITY), germ.slope(0));
        assertTrue(germ(problem, new Interval(-1, 0), Interval.ZERO).isUndefined());
    }

    private static void assertHolds(Problem problem, Interval[] box, double[] point, String what) {
        Germ germ = germ(problem, box);
        double value = problem.objective(point);
        if (!Double.isFinite(value)) {
            assertFalse(germ.isSmooth() && Boxes.isFinite(germ.value()), what);
            return;
        }
        assertWithin(germ.value(), value, what);
        double[] gradient = new double[2];
        problem.gradient(point, gradient);
        for (int j = 0; j < 2; j++) {
            assertWithin(germ.slope(j), gradient[j], "slope " + j + " of " + what);
        }
        if (germ.isSmooth()) {
            SparsePattern pattern = problem.hessianPattern().orElseThrow();
            double[] entries = new double[pattern.size()];
            problem.hessian(point, 1, new double[0], entries);
            double[] hessian = new double[3];
            for (int k = 0; k < entries.length; k++) {
                hessian[pattern.row(k) + pattern.column(k)] += entries[k];
            }
            for (int k = 0; k < 3; k++) {
                assertWithin(germ.curvature(k / 2, k - k / 2), hessian[k], "curvature " + k + " of " + what);
            }
        }
    }

    private static void assertWithin(Interval range, double value, String what) {
        double slack = SLACK * (1 + Math.abs(value));
        assertTrue(
                !Double.isFinite(value) || range.lower() - slack <= value && value <= range.upper() + slack,
                () -> what + ": " + value + " is not in " + range);
    }

    private static int operation(Graph graph, Operator operator, int x, int y, Random random) {
        int product = graph.apply(Operator.MULTIPLY, x, y);
        int square = graph.apply(Operator.MULTIPLY, x, x);
        int[] firsts = {x, x, product, graph.apply(Operator.SUBTRACT, square, y)};
        int[] seconds = {y, x, graph.sum(product, y), graph.constant(number(random))};
        int a = firsts[random.nextInt(firsts.length)];
        int b = seconds[random.nextInt(seconds.length)];
        return random.nextInt(4) == 0 && operator.arity() == 2
                ? apply(graph, operator, b, a, square)
                : apply(graph, operator, a, b, square);
    }

    private static int placesOr(Graph graph, Operator operator, int operand) {
        boolean rounds = EnumSet.range(Operator.ROUND, Operator.PRECISION).contains(operator);
        return rounds ? graph.constant(1) : operand;
    }

    private static int apply(Graph graph, Operator operator, int a, int b, int c) {
        return switch (operator.arity()) {
            case 1 -> graph.apply(operator, a);
            case 2 -> graph.apply(operator, a, b);
            case 3 -> graph.choose(graph.apply(Operator.LESS, a, graph.constant(0)), b, c);
            default -> graph.sum(a, b, c);
        };
    }

    private static Problem problem(Graph graph, IntBinaryOperator objective) {
        ModelBuilder builder = new ModelBuilder(graph);
        int[] variables = {graph.variable(), graph.variable()};
        for (int variable : variables) {
            builder.addVariable(variable, graph.constant(-100), graph.constant(100), graph.constant(0));
        }
        builder.setObjective(Sense.MINIMIZE, objective.applyAsInt(variables[0], variables[1]));
        return builder.build().problem();
    }

    private static Germ germ(Problem problem, Interval... box) {
        return new BoxFunctions(problem.part(ModelGraph.class).orElseThrow(), problem.variableBounds())
                .over(box, true)[0];
    }

    /** Dyadic, so that the operands are exact and the evaluator lands on the side of an edge that the point does. */
    private static double number(Random random) {
        double value = random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : 6 * random.nextDouble() - 3;
        return Math.abs(value) < 1e-6 ? Math.rint(value * 0x1p30) / 0x1p30 : Math.rint(value * 0x1p20) / 0x1p20;
    }

    private static Interval around(double value, Random random) {
        return new Interval(
                value - REACHES[random.nextInt(REACHES.length)], value + REACHES[random.nextInt(REACHES.length)]);
    }
}
