package org.extremum.report.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.core.Quantities;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.report.Tone;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Series;

/** Phrases, cells and charts that the reports share. */
final class Parts {
    private Parts() {}

    /** Such as "95 optimal, 5 infeasible". */
    static String statuses(ToLongFunction<Status> counts) {
        return Arrays.stream(Status.values())
                .filter(status -> counts.applyAsLong(status) > 0)
                .map(status -> Numbers.count(counts.applyAsLong(status)) + " " + status.key())
                .collect(Collectors.joining(", "));
    }

    /** The first few items between commas, and the number of the rest. */
    static String some(List<String> items, int most) {
        String shown = String.join(", ", items.subList(0, Math.min(most, items.size())));
        return items.size() > most ? shown + " and " + Numbers.count(items.size() - most) + " more" : shown;
    }

    static Cell status(Status status) {
        return Cell.of(status.key(), Tone.of(status));
    }

    static Chart bars(String title, String xLabel, List<String> categories, double[] heights) {
        double[] places = IntStream.range(0, heights.length).asDoubleStream().toArray();
        return new Chart(title, xLabel, false, List.of(new Series(title, places, heights)), categories);
    }

    static List<String> names(Quantities quantities) {
        return IntStream.range(0, quantities.size()).mapToObj(quantities::name).toList();
    }
}
