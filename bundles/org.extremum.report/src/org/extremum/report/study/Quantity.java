package org.extremum.report.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.extremum.study.Row;

/** A number that each row of a sweep has. */
record Quantity(String name, ToDoubleFunction<Row> reading) {
    static final Quantity OBJECTIVE = new Quantity("objective", Row::objective);

    static Quantity outcome(String name) {
        return new Quantity(name, row -> row.outcomes().get(name));
    }

    static Quantity parameter(String name) {
        return new Quantity(name, row -> row.parameters().get(name));
    }

    double in(Row row) {
        return reading.applyAsDouble(row);
    }

    double[] in(List<Row> rows) {
        return rows.stream().mapToDouble(reading).toArray();
    }

    /** Without those of failed cases. */
    double[] sortedIn(List<Row> rows) {
        return Arrays.stream(in(rows)).filter(Double::isFinite).sorted().toArray();
    }
}
