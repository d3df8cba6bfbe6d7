package org.extremum.acceptance.invariance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.extremum.core.Result;
import org.extremum.expression.Expression;
import org.extremum.expression.ExpressionModel;
import org.extremum.expression.Variable;

/** A known model written out under some disguises. */
final class Writing {
    /** Units range this many decades to either side of one. */
    private static final int DECADES = 9;

    final ExpressionModel model = new ExpressionModel();
    private final Set<Disguise> disguises;
    private final Random random;
    private final Expression[] distances;

    Writing(KnownModel known, Set<Disguise> disguises, Random random) {
        this.disguises = disguises;
        this.random = random;
        distances = new Expression[known.start.length];
        for (int j : order(distances.length)) {
            double unit = unit(Disguise.VARIABLE_UNITS);
            double origin = random.nextDouble(-1, 1) * (disguises.contains(Disguise.SHIFT) ? 100 : 1);
            Variable variable = model.variable("x" + j)
                    .withBounds((origin + known.lower[j]) * unit, (origin + known.upper[j]) * unit)
                    .startingAt((origin + known.start[j]) * unit);
            distances[j] = variable.dividedBy(unit).minus(origin);
        }
        Expression parameter = disguises.contains(Disguise.PARAMETER_AS_VARIABLE)
                ? model.variable("p").withBounds(known.parameter, known.parameter)
                : model.parameter("p", known.parameter);
        KnownModel.Symbols symbols = new KnownModel.Symbols(List.of(distances), parameter);
        List<KnownModel.Row> rows = new ArrayList<>(known.rows);
        if (disguises.contains(Disguise.REPEATED_ROW)) {
            rows.add(rows.get(0));
        }
        for (int i : order(rows.size())) {
            Expression body = rows.get(i).body().apply(symbols).times(unit(Disguise.ROW_UNITS));
            model.subjectTo("c" + i, rows.get(i).equality() ? body.equalTo(0) : body.atMost(0));
        }
        double constant = disguises.contains(Disguise.OBJECTIVE_CONSTANT) ? random.nextDouble(-1e6, 1e6) : 0;
        model.minimize(known.objective(symbols).plus(constant).times(unit(Disguise.OBJECTIVE_UNITS)));
    }

    /** How far a result is from the planted point, in the known model's own units. */
    double distance(Result result) {
        return List.of(distances).stream()
                .mapToDouble(distance -> Math.abs(distance.valueIn(result)))
                .max()
                .orElseThrow();
    }

    private double unit(Disguise disguise) {
        return disguises.contains(disguise) ? Math.pow(10, random.nextDouble(-DECADES, DECADES)) : 1;
    }

    private List<Integer> order(int count) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        if (disguises.contains(Disguise.ORDER)) {
            Collections.shuffle(order, random);
        }
        return order;
    }
}
