package org.extremum.algorithms.tree.internal.relax;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.form.FormBuilder;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.model.ModelBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No interval, cut or bound may exclude a point at which the model has a value. */
class ContainmentTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The edges of the operators' domains, and some ordinary places. */
    private static final double[] ENDS = {
        -INFINITY, -40, -3.5, -1.004, -1, -0.25, 0, 1e-9, 0.497, 1, 2.99, 7, 1e4, INFINITY
    };

    private static final double[] CONSTANTS = {-3, -2, -1, -0.5, 0.1, 0.5, 1, 1.5, 2, 3, 4};
    private static final List<Operator> OPERATORS = Arrays.stream(Operator.values())
            .filter(operator -> operator.arity() > 0)
            .toList();

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CONSTANT", "VARIABLE", "PARAMETER", "SUM"})
    void eachOperatorIsContained(Operator operator) {
        int checked = 0;
        for (int seed = 0; seed < 60; seed++) {
            Subject subject = new Subject(new SplittableRandom(seed));
            checked += subject.check(subject.apply(operator, 0));
        }
        assertTrue(checked > 100, operator + " had a value at only " + checked + " points.");
    }

    @Property(tries = 1500, seed = "16")
    void soIsEachFormulaOfThem(@ForAll long seed) {
        Subject subject = new Subject(new SplittableRandom(seed));
        subject.check(subject.graph.apply(Operator.ADD, subject.formula(3), subject.formula(2)));
    }

    private static final class Subject {
        private final SplittableRandom random;
        private final Graph graph = new Graph();
        private final ModelBuilder builder = new ModelBuilder(graph);
        private final int[] variables = {graph.variable(), graph.variable()};
        private final double[][] bounds = new double[2][];
        private final boolean whole;

        Subject(SplittableRandom random) {
            this.random = random;
            whole = random.nextInt(4) == 0;
            for (int j = 0; j < 2; j++) {
                int from = random.nextInt(ENDS.length - 1);
                bounds[j] = j == 0 && whole
                        ? new double[] {random.nextInt(-3, 1), random.nextInt(1, 4)}
                        : new double[] {ENDS[from], ENDS[random.nextInt(from + 1, ENDS.length)]};
                builder.addVariable(
                        variables[j], graph.constant(bounds[j][0]), graph.constant(bounds[j][1]), graph.constant(0));
            }
            if (whole) {
                builder.requireInteger(0);
            }
        }

        private int constant() {
            return graph.constant(CONSTANTS[random.nextInt(CONSTANTS.length)]);
        }

        int formula(int depth) {
            if (depth == 0) {
                int variable = variables[random.nextInt(2)];
                return random.nextInt(3) > 0
                        ? variable
                        : graph.apply(Operator.ADD, graph.apply(Operator.MULTIPLY, constant(), variable), constant());
            }
            Operator[] common = {Operator.ADD, Operator.MULTIPLY, Operator.MULTIPLY, Operator.DIVIDE, Operator.POWER};
            Operator operator = random.nextInt(3) > 0
                    ? common[random.nextInt(common.length)]
                    : OPERATORS.get(random.nextInt(OPERATORS.size()));
            return apply(operator, random.nextInt(depth));
        }

        int apply(Operator operator, int depth) {
            if (operator == Operator.IF) {
                int condition = graph.apply(Operator.LESS, formula(0), constant());
                return graph.choose(condition, formula(1), formula(depth));
            }
            if (operator.arity() == 1) {
                return graph.apply(operator, formula(depth));
            }
            boolean numbered = random.nextInt(3) < (operator == Operator.POWER ? 2 : 1);
            return graph.apply(operator, formula(depth), numbered ? constant() : formula(depth));
        }

        private double[] sample() {
            double[] x = new double[2];
            for (int j = 0; j < 2; j++) {
                double from = Math.max(bounds[j][0], Math.min(-30, bounds[j][1] - 30));
                double to = Math.min(bounds[j][1], Math.max(30, bounds[j][0] + 30));
                int kind = random.nextInt(6);
                x[j] = kind == 0 ? from : kind == 1 ? to : from + random.nextDouble() * (to - from);
            }
            x[0] = whole ? Math.rint(x[0]) : x[0];
            return x;
        }

        /** Returns the number of points that had a value. */
        int check(int objective) {
            int sign = random.nextBoolean() ? 1 : -1;
            builder.setObjective(sign > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE, objective);
            Problem problem = builder.build().problem();
            Form form = FormBuilder.whole(problem);
            List<double[]> points = new ArrayList<>();
            for (int k = 0; k < 12; k++) {
                double[] x = sample();
                double value = sign * problem.objective(x);
                double[] point = form.point(x);
                boolean plain = Arrays.stream(point).allMatch(entry -> Math.abs(entry) < 1e12);
                if (Math.abs(value) < 1e12 && plain && !isNearJump(problem, x) && isDefined(form, x)) {
                    double size = Arrays.stream(point).map(Math::abs).sum();
                    assertEquals(value, form.objective().value(point), 1e-7 * (1 + size + Math.abs(value)));
                    points.add(point);
                }
            }
            if (!points.isEmpty()) {
                assertDoesNotThrow(() -> checkRelaxation(form, points), () -> describe(form));
            }
            return points.size();
        }

        private String describe(Form form) {
            return Arrays.deepToString(bounds)
                    + Arrays.stream(form.terms())
                            .map(term -> term + Arrays.toString(term.operands()))
                            .toList();
        }

        /** In exact arithmetic, and not only because tanh, say, rounds to one. */
        private static boolean isDefined(Form form, double[] x) {
            Box box = form.box();
            box.suppose(0, x[0], x[0]);
            box.suppose(1, x[1], x[1]);
            for (Term term : form.terms()) {
                Interval image = term.image(box::get);
                box.suppose(term.result(), image.lower(), image.upper());
            }
            return Arrays.stream(form.terms()).allMatch(term -> term.isTotal(box));
        }

        /** There rounding decides the value, and does so differently in the two forms. */
        private boolean isNearJump(Problem problem, double[] x) {
            double value = problem.objective(x);
            for (int k = 0; k < 4; k++) {
                double[] near = x.clone();
                near[k / 2] += (k % 2 - 0.5) * 1e-12 * Math.abs(x[k / 2]);
                if (Math.abs(problem.objective(near) - value) > 1e-8 * (1 + Math.abs(value))) {
                    return true;
                }
            }
            return false;
        }

        private void checkRelaxation(Form form, List<double[]> points) {
            Groundwork ground = Groundwork.lay(form, INFINITY).orElseThrow();
            Box box = ground.box().copy();
            double[] at = new double[form.columnCount()];
            Separator separator = new Separator(ground, box, at);
            List<LinearRow> rows = new ArrayList<>(form.rows());
            for (double[] point : points) {
                Arrays.setAll(at, j -> box.clamp(j, j < 2 ? point[j] : point[j] + random.nextGaussian()));
                rows.addAll(separator.all());
                rows.addAll(separator.violated());
                rows.addAll(separator.byCalculus());
                box.become(ground.box());
            }
            Relaxation relaxation = new Relaxation(ground, box, () -> {});
            relaxation.load(Vertex.NONE);
            for (int round = 0; round == 0 || round < 4 && relaxation.separate(); round++) {
                relaxation.solve(INFINITY);
            }
            for (double[] point : points) {
                for (int j = 0; j < point.length; j++) {
                    assertEquals(box.clamp(j, point[j]), point[j], 1e-10 * (1 + Math.abs(point[j])), "column " + j);
                }
                rows.forEach(row -> assertHolds(row, point));
                double value = form.objective().value(point);
                assertTrue(
                        relaxation.bound() <= value + 1e-9 * (1 + Math.abs(value)), () -> "The bound exceeds " + value);
            }
        }

        private static void assertHolds(LinearRow row, double[] point) {
            double sum = 0;
            double size = 1e-3;
            for (int k = 0; k < row.columns().length; k++) {
                sum += row.values()[k] * point[row.columns()[k]];
                size += Math.abs(row.values()[k] * point[row.columns()[k]]);
            }
            assertEquals(Math.max(row.lower(), Math.min(row.upper(), sum)), sum, 1e-11 * size, "a row");
        }
    }
}
