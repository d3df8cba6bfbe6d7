package org.extremum.study.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Status;
import org.extremum.core.toolkit.BoundDistances;
import org.extremum.study.Row;
import org.extremum.study.Sweep;

/**
 * Tests a stored row against a model written in Java, which may have changed where its fingerprint does not look. A row
 * that records every variable is evaluated again. Of the others, the first of each block is solved again.
 */
public record Recheck(Source source, Sweep sweep, double tolerance) implements Predicate<Row> {
    private static final double ROUNDING = 1e-9;

    @Override
    public boolean test(Row row) {
        Optional<Problem> problem = source.attempt(sweep.cases().get(row.index()));
        if (Double.isFinite(row.objective()) && problem.isPresent()) {
            double[] x = problem.get().variableNames().stream()
                    .mapToDouble(name -> row.outcomes().getOrDefault(name, Double.NaN))
                    .toArray();
            if (Arrays.stream(x).allMatch(Double::isFinite)) {
                return holdsAt(problem.get(), x, row);
            }
        }
        // Where the time runs out is a matter of chance.
        return row.status() == Status.LIMIT
                || row.index() % new Blocks(sweep.cases().size()).size() > 0
                || isFoundAgain(row);
    }

    private boolean holdsAt(Problem problem, double[] x, Row row) {
        double[] values = new double[problem.constraintCount()];
        try {
            problem.constraints(x, values);
            // The row has every digit of its point, so the objective can differ by rounding alone.
            return Math.abs(problem.objective(x) - row.objective()) <= ROUNDING * Math.abs(row.objective())
                    && standAsStored(x, problem.variableBounds(), problem.variableNames(), row)
                    && standAsStored(values, problem.constraintBounds(), problem.constraintNames(), row);
        } catch (Exception | StackOverflowError undefined) {
            return false;
        }
    }

    /** Within their bounds, and at those that the row calls active, by the widest margin that earns that name. */
    private boolean standAsStored(double[] values, Bounds bounds, List<String> names, Row row) {
        Set<String> active = new HashSet<>(row.active());
        for (int i = 0; i < values.length; i++) {
            double bound = active.contains(names.get(i) + ".lb")
                    ? bounds.lower(i)
                    : active.contains(names.get(i) + ".ub") ? bounds.upper(i) : values[i];
            if (!agree(values[i], bounds.clamp(i, values[i]), tolerance)
                    || !agree(values[i], bound, Math.sqrt(tolerance))) {
                return false;
            }
        }
        return true;
    }

    private boolean isFoundAgain(Row stored) {
        List<Row> found = new ArrayList<>();
        sweep.run(stored.index(), stored.index() + 1, found::add);
        // Outcomes move with the square root of an error in the objective.
        return found.stream()
                .allMatch(row -> row.status() == stored.status()
                        && agree(row.objective(), stored.objective(), tolerance)
                        && sweep.outcomes().stream()
                                .allMatch(name -> agree(
                                        row.outcomes().getOrDefault(name, Double.NaN),
                                        stored.outcomes().getOrDefault(name, Double.NaN),
                                        Math.sqrt(tolerance))));
    }

    private static boolean agree(double now, double then, double margin) {
        return Double.compare(now, then) == 0
                || (Double.isFinite(then) && BoundDistances.relative(Math.abs(now - then), then) <= margin);
    }
}
