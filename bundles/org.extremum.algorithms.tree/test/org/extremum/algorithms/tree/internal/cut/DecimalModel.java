package org.extremum.algorithms.tree.internal.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.form.FormBuilder;
import org.extremum.core.Sense;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.model.ModelBuilder;

/**
 * A small random model whose data are tenths, which doubles cannot hold. Its points are listed in whole tenths, so
 * their feasibility is decided exactly, and many of them lie exactly on a row.
 */
final class DecimalModel {
    private static final long[] BINARY = {0, 10};
    private static final long[] CATALOGUE = {3, 10, 17, 25};
    private static final long[] GRID = {0, 1, 3, 12, 27, 40};
    private static final long[] COEFFICIENTS = {1, 2, 3, 7, 10, 10, 10, 11, 20, 23, 30, 59};
    private static final long[] LARGE = {27, 53, 1001, 10_000_003};

    private final SplittableRandom random;
    private final Graph graph = new Graph();
    private final ModelBuilder builder = new ModelBuilder(graph);
    private final int binaries;
    private final long[][] values;
    private final int[] variables;
    private final long[] planted;
    private final List<Limited> rows = new ArrayList<>();
    private final Form form;

    /** In hundredths. */
    private record Limited(long[] factors, long limit, boolean equality) {
        boolean holds(long[] x) {
            return equality ? dot(factors, x) == limit : dot(factors, x) <= limit;
        }
    }

    /** @param curved whether there are continuous variables, and every variable is an operand of a term */
    DecimalModel(long seed, boolean curved) {
        random = new SplittableRandom(seed);
        binaries = random.nextInt(4, 7);
        values = new long[binaries + 3][];
        variables = new int[values.length];
        for (int j = 0; j < values.length; j++) {
            addVariable(j, curved && j > binaries);
        }
        planted = Arrays.stream(values).mapToLong(this::oneOf).toArray();
        for (int k = random.nextInt(2, 6); k > 0; k--) {
            addRow();
        }
        for (int j = binaries + 1; j < values.length; j++) {
            addSwitch(j, random.nextInt(binaries));
        }
        builder.setObjective(Sense.MINIMIZE, objective(curved));
        form = FormBuilder.whole(builder.build().problem());
    }

    private static long dot(long[] factors, long[] x) {
        return IntStream.range(0, x.length).mapToLong(j -> factors[j] * x[j]).sum();
    }

    private long oneOf(long[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void addVariable(int j, boolean continuous) {
        long from = 10L * random.nextInt(-2, 2);
        long[] whole = {from, from + 10, from + 20, from + 30};
        values[j] = j < binaries ? BINARY : continuous ? GRID : random.nextBoolean() ? CATALOGUE : whole;
        double[] list = Arrays.stream(values[j]).mapToDouble(v -> v / 10.0).toArray();
        double upper = continuous && random.nextBoolean() ? Double.POSITIVE_INFINITY : list[list.length - 1];
        variables[j] = graph.variable();
        builder.addVariable(variables[j], graph.constant(list[0]), graph.constant(upper), graph.constant(0));
        if (values[j] == CATALOGUE) {
            builder.requireOneOf(j, list);
        } else if (!continuous) {
            builder.requireInteger(j);
        }
    }

    private void addRow() {
        long[] factors = new long[values.length];
        boolean packing = random.nextInt(4) == 0;
        for (int j = 0; j < (packing ? binaries : factors.length); j++) {
            long factor = packing ? 10 : oneOf(COEFFICIENTS) * (random.nextInt(3) == 0 ? -1 : 1);
            factors[j] = random.nextBoolean() ? factor : 0;
        }
        boolean equality = random.nextInt(8) == 0;
        long slack = equality || packing ? 0 : 10L * random.nextInt(3);
        add(new Limited(factors, dot(factors, planted) + slack, equality));
    }

    /** A big-M row, that binds while the binary is 0 or while it is 1. */
    private void addSwitch(int j, int binary) {
        long[] factors = new long[values.length];
        long large = oneOf(LARGE);
        factors[j] = 10;
        factors[binary] = random.nextBoolean() ? large : -large;
        long limit = Math.max(0, factors[binary]) * 10 + (random.nextInt(3) == 0 ? 30 : 0);
        add(new Limited(factors, Math.max(limit, dot(factors, planted)), false));
    }

    private void add(Limited row) {
        rows.add(row);
        int body = graph.sum(IntStream.range(0, values.length)
                .map(j -> times(row.factors()[j], variables[j]))
                .toArray());
        int limit = graph.constant(row.limit() / 100.0);
        builder.addConstraint(body, row.equality() ? limit : graph.constant(Double.NEGATIVE_INFINITY), limit);
    }

    private int times(long tenths, int node) {
        return graph.apply(Operator.MULTIPLY, graph.constant(tenths / 10.0), node);
    }

    private int objective(boolean curved) {
        IntStream.Builder terms = IntStream.builder();
        for (int j = 0; j < values.length; j++) {
            terms.add(times(random.nextInt(-60, 30), variables[j]));
            for (int k = j + 1; curved && k < binaries; k++) {
                int product = graph.apply(Operator.MULTIPLY, variables[j], variables[k]);
                terms.add(times(oneOf(COEFFICIENTS) * (random.nextInt(4) == 0 ? -1 : 1), product));
            }
            if (curved && j >= binaries) {
                terms.add(times(oneOf(COEFFICIENTS), graph.apply(Operator.EXP, times(7, variables[j]))));
            }
        }
        return graph.sum(terms.build().toArray());
    }

    Form form() {
        return form;
    }

    /** The complete points of the grid that are feasible, or else those that are not. */
    List<double[]> points(boolean feasible) {
        List<double[]> points = new ArrayList<>();
        int count = Arrays.stream(values).mapToInt(list -> list.length).reduce(1, (a, b) -> a * b);
        long[] x = new long[values.length];
        for (int number = 0; number < count; number++) {
            for (int j = 0, rest = number; j < x.length; rest /= values[j++].length) {
                x[j] = values[j][rest % values[j].length];
            }
            if (rows.stream().allMatch(row -> row.holds(x)) == feasible) {
                points.add(
                        form.point(Arrays.stream(x).mapToDouble(v -> v / 10.0).toArray()));
            }
        }
        return points;
    }
}
