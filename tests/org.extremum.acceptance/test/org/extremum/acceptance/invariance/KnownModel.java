package org.extremum.acceptance.invariance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.extremum.core.Status;
import org.extremum.expression.Expression;
import org.extremum.expression.Functions;

/**
 * A model whose answer is known by construction. Its variables are distances d from a planted point.
 *
 * <p>Independent rows are tight at d = 0, and the objective's slope there is minus a positive sum of theirs. With as
 * many rows as variables, or a strictly convex objective, that is the only optimum. A nonconvex model passes the
 * functions of a convex one through u + tanh u, which rises, and so moves no optimum and makes no new one. An
 * infeasible model also asks a positive sum of the tight rows' linear parts to be positive. An unbounded one also gains
 * from a last variable, which is limited only from below.
 */
final class KnownModel {
    /** What the functions are like. */
    enum Family {
        LINEAR,
        CONVEX,
        NONCONVEX
    }

    /** The distances and the one parameter, as some writing of the model spells them. */
    record Symbols(List<Expression> d, Expression parameter) {}

    /** A function that is zero, or else at most zero. */
    record Row(Function<Symbols, Expression> body, boolean equality) {}

    final double parameter;
    final double[] lower;
    final double[] upper;
    final double[] start;
    final List<Row> rows = new ArrayList<>();

    private final Family family;
    private final Status answer;
    private final int n;
    private final double[] descent;

    KnownModel(Family family, Status answer, Random random) {
        this.family = family;
        this.answer = answer;
        n = 2 + random.nextInt(4);
        int count = answer == Status.UNBOUNDED ? n + 1 : n;
        parameter = 0.5 + random.nextDouble();
        lower = sides(count, -1, random);
        upper = sides(count, 1, random);
        start = random.doubles(count, -1, 1).toArray();
        descent = new double[n];
        double totalWeight = 0;
        for (int i = family == Family.LINEAR ? n - 1 : random.nextInt(n); i >= 0; i--) {
            totalWeight += addTightRow(i, random);
        }
        double[] idle = random.doubles(n, -1, 1).toArray();
        rows.add(new Row(at -> line(idle, at).minus(1), false));
        if (answer == Status.INFEASIBLE) {
            double gap = 2 * totalWeight;
            rows.add(new Row(at -> line(descent, at).negated().plus(gap), false));
        } else if (answer == Status.UNBOUNDED) {
            rows.add(new Row(at -> at.d().get(0).minus(at.d().get(n)), false));
        }
    }

    Expression objective(Symbols at) {
        Expression value = line(descent, at).times(at.parameter()).negated();
        for (int j = 0; j < n && family != Family.LINEAR; j++) {
            Expression d = at.d().get(j);
            value = value.plus(
                    j % 2 == 0 ? d.squared() : Functions.exp(d).minus(d).minus(1));
        }
        return answer == Status.UNBOUNDED ? bend(value).minus(at.d().get(n)) : bend(value);
    }

    /** Row i leans on variable i more than on all others, which keeps the rows independent. Returns its weight. */
    private double addTightRow(int i, Random random) {
        double[] slopes = random.doubles(n, -0.8 / n, 0.8 / n).toArray();
        slopes[i] = random.nextBoolean() ? 1 : -1;
        double weight = 0.5 + random.nextDouble();
        IntStream.range(0, n).forEach(j -> descent[j] += weight * slopes[j]);
        boolean equality = random.nextInt(4) == 0;
        int curved = random.nextInt(n);
        rows.add(new Row(
                at -> equality || family == Family.LINEAR
                        ? line(slopes, at).times(at.parameter())
                        : bend(line(slopes, at)
                                .plus(at.d().get(curved).squared().times(at.parameter()))),
                equality));
        return weight;
    }

    private Expression bend(Expression convex) {
        return family == Family.NONCONVEX ? convex.plus(Functions.tanh(convex)) : convex;
    }

    private Expression line(double[] slopes, Symbols at) {
        return Functions.sum(0, n, j -> at.d().get(j).times(slopes[j]));
    }

    private double[] sides(int count, int sign, Random random) {
        return IntStream.range(0, count)
                .mapToDouble(j ->
                        sign * (j < n && random.nextInt(3) == 0 ? 2 + random.nextInt(9) : Double.POSITIVE_INFINITY))
                .toArray();
    }
}
