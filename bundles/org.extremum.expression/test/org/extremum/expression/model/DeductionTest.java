package org.extremum.expression.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Formula;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.graph.Operator;
import org.junit.jupiter.api.Test;

/** What is deduced from random formulas holds at sampled points. */
class DeductionTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Property(tries = 1000, seed = "1")
    void plantedPointsSurvive(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        Random random = new Random(seed);
        double[] values = model.referenceValues(model.point);
        Formula formula = formula(limited(model, around(model.point, 0, random), around(values, 1e-9, random)));
        for (int j = 0; j < model.point.length; j++) {
            assertEquals(model.point[j], formula.impliedBounds().clamp(j, model.point[j]), 0);
        }
        Interval range = formula.objectiveRange();
        double objective = values[values.length - 1];
        assertTrue(range.lower() <= objective + 1e-9 && objective - 1e-9 <= range.upper());
        assertEquals(Optional.empty(), formula.contradiction(0));
    }

    @Property(tries = 1000, seed = "2")
    void whatAContradictionNamesIsContradictory(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        Random random = new Random(seed);
        double[] values = model.referenceValues(model.point);
        Bounds box = around(random.doubles(model.point.length, -1.5, 1.5).toArray(), 0, random);
        Bounds rows = around(values, 1e-9, random);
        Optional<Contradiction> found = formula(limited(model, box, rows)).contradiction(1e-9);
        Statistics.collect(found.isPresent());
        Statistics.coverage(cases -> cases.check(true).percentage(share -> share > 10));
        if (found.isPresent()) {
            Problem named = limited(
                    model,
                    only(box, found.get().variables()),
                    only(rows, found.get().constraints()));
            assertTrue(formula(named).contradiction(0).isPresent(), found.get().toString());
        }
    }

    @Property(tries = 500, seed = "3")
    void sizesCoverTheValueAndScaleWithTheFunction(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        double[] values = model.referenceValues(model.point);
        int last = values.length - 1;
        double[] sizes = formula(model.builder.build().problem()).termSizes(model.point);
        for (int i = 0; i <= last; i++) {
            assertTrue(Math.abs(values[i]) <= sizes[i] && Double.isFinite(sizes[i]));
        }
        Problem scaled = model.minimise(model.times(model.number(-1e-9), model.roots[last]));
        assertEquals(1e-9 * sizes[last], formula(scaled).termSizes(model.point)[last], 1e-24 * sizes[last]);
    }

    @Property(tries = 4000, seed = "4")
    void whatIsCalledConvexLiesBelowItsChords(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Graph graph = new Graph();
        ModelBuilder builder = new ModelBuilder(graph);
        int[] x = {graph.variable(), graph.variable()};
        double[][] boxes = {{-INFINITY, INFINITY}, {0, INFINITY}, {0, INFINITY}, {-INFINITY, 0}, {0.5, 2}, {-1, 1}};
        for (int variable : x) {
            double[] box = boxes[random.nextInt(boxes.length)];
            builder.addVariable(variable, graph.constant(box[0]), graph.constant(box[1]), graph.constant(0));
        }
        int root = smallFormula(graph, x, random);
        builder.setObjective(Sense.MINIMIZE, root);
        Problem problem = builder.build().problem();
        double direction = random.nextBoolean() ? 1 : -1;
        boolean convex = !problem.isObjectiveLinear() && formula(problem).isConvex(direction, new double[0]);
        Statistics.collect(convex);
        Statistics.coverage(cases -> cases.check(true).percentage(share -> share > 10));
        for (int k = 0; convex && k < 30; k++) {
            double[] a = sample(problem.variableBounds(), random);
            double[] b = sample(problem.variableBounds(), random);
            double atA = direction * strictValue(graph, root, a);
            double atB = direction * strictValue(graph, root, b);
            double[] middle = {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2};
            double between = direction * strictValue(graph, root, middle);
            double slack = 1e-7 * (1 + Math.abs(atA) + Math.abs(atB));
            assertFalse(between > (atA + atB) / 2 + slack);
        }
    }

    @Test
    void depthIsNoObstacle() {
        Sketch sketch = new Sketch(100_000);
        int sum = sketch.number(0);
        int largest = sketch.x[0];
        int nest = sketch.x[0];
        for (int variable : sketch.x) {
            sum = sketch.of(Operator.ADD, sum, sketch.power(variable, 2));
            largest = sketch.of(Operator.MAX, largest, variable);
            nest = sketch.of(Operator.SIN, nest);
        }
        sketch.constrain(sum);
        sketch.constrain(largest);
        Formula formula = formula(sketch.minimise(nest));
        assertTrue(formula.isConvex(0, new double[] {1, 1}));
        assertFalse(formula.isConvex(0, new double[] {0, -1}));
        assertTrue(formula.impliedBounds().isFixed(0));
        assertEquals(Optional.empty(), formula.contradiction(1e-6));
        assertEquals(0, formula.termSizes(new double[sketch.x.length])[0]);
    }

    private static Formula formula(Problem problem) {
        return problem.part(Formula.class).orElseThrow();
    }

    private static int smallFormula(Graph graph, int[] x, Random random) {
        Operator[] common = {
            Operator.ADD,
            Operator.SUBTRACT,
            Operator.MULTIPLY,
            Operator.MULTIPLY,
            Operator.DIVIDE,
            Operator.POWER,
            Operator.POWER,
            Operator.SQRT,
            Operator.LOG,
            Operator.EXP,
            Operator.NEGATE
        };
        double[] numbers = {1, 1, 2, 2, 3, 4, -1, -2, 0.5, 0.3, 1.5, -0.5};
        List<Integer> pool = new ArrayList<>(List.of(x[0], x[1], x[0]));
        for (int k = 1 + random.nextInt(6); k > 0; k--) {
            Operator[] choices = random.nextInt(5) > 0 ? common : Operator.values();
            Operator operator = choices[random.nextInt(choices.length)];
            int a = pool.get(random.nextInt(3) > 0 ? pool.size() - 1 : random.nextInt(pool.size()));
            boolean number = random.nextInt(operator == Operator.POWER ? 6 : 3) != 0 == (operator == Operator.POWER);
            int b = number
                    ? graph.constant(numbers[random.nextInt(numbers.length)])
                    : pool.get(random.nextInt(pool.size()));
            if (operator.arity() == 1) {
                pool.add(graph.apply(operator, a));
            } else if (operator.arity() == 2) {
                pool.add(random.nextInt(3) > 0 ? graph.apply(operator, a, b) : graph.apply(operator, b, a));
            }
        }
        return pool.get(pool.size() - 1);
    }

    /** NaN if any node overflows or is undefined. */
    private static double strictValue(Graph graph, int root, double[] x) {
        double[] values = NodeValues.of(graph.snapshot(), j -> x[j], new double[0]);
        for (int node = 0; node < values.length; node++) {
            if (!graph.isConstant(node) && !(Math.abs(values[node]) < 1e6)) {
                return Double.NaN;
            }
        }
        return values[root];
    }

    private static double[] sample(Bounds box, Random random) {
        return IntStream.range(0, box.size())
                .mapToDouble(j -> random.nextDouble(box.clamp(j, -4), box.clamp(j, 4)))
                .toArray();
    }

    private static Bounds around(double[] values, double margin, Random random) {
        double[] gaps = {0, 0, 0.1, 1, INFINITY};
        double[] lower = new double[values.length];
        double[] upper = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            lower[k] = values[k] - margin - gaps[random.nextInt(gaps.length)];
            upper[k] = values[k] + margin + gaps[random.nextInt(gaps.length)];
        }
        return new Bounds(lower, upper);
    }

    private static Bounds only(Bounds bounds, List<Integer> kept) {
        return new Bounds(
                IntStream.range(0, bounds.size())
                        .mapToDouble(k -> kept.contains(k) ? bounds.lower(k) : -INFINITY)
                        .toArray(),
                IntStream.range(0, bounds.size())
                        .mapToDouble(k -> kept.contains(k) ? bounds.upper(k) : INFINITY)
                        .toArray());
    }

    private static Problem limited(RandomModel model, Bounds box, Bounds rows) {
        ModelBuilder builder = new ModelBuilder(model.graph);
        for (int j = 0; j < model.x.length; j++) {
            builder.addVariable(model.x[j], model.number(box.lower(j)), model.number(box.upper(j)), model.number(0));
        }
        int last = model.roots.length - 1;
        for (int i = 0; i < last; i++) {
            builder.addConstraint(model.roots[i], model.number(rows.lower(i)), model.number(rows.upper(i)));
        }
        builder.setObjective(Sense.MINIMIZE, model.roots[last]);
        return builder.build().problem();
    }
}
