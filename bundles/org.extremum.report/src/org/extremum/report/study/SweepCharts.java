package org.extremum.report.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.core.text.Numbers;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Marker;
import org.extremum.report.chart.Series;
import org.extremum.study.Cases;
import org.extremum.study.Row;

/**
 * The charts in a sweep's report. Curves mark where the active set changes, and dots are coloured by it.
 *
 * @param cases the sweep's
 * @param quantities the objective and the outcomes
 */
record SweepCharts(Cases cases, List<Quantity> quantities) {
    private static final int MOST_QUANTITIES = 101;
    private static final int MOST_PARAMETERS = 6;
    private static final int MOST_ACTIVE_SETS = 7;
    private static final int MOST_BARS = 40;
    private static final int NAMES_IN_LEGEND = 3;
    private static final int BINS = 30;

    /** The first parameter gets a logarithmic axis if it spans this ratio in steps that grow. */
    private static final double WIDE_RATIO = 100;

    /** Each quantity against the first parameter, with a curve for each line. */
    List<Chart> curves(List<Row> plotted, Lines lines, List<Change> changes) {
        Quantity along = abscissa(lines);
        Collection<List<Row>> curves = plotted.stream()
                .sorted(Comparator.comparingDouble(along::in))
                .collect(Collectors.groupingBy(row -> row.index() / lines.length(), TreeMap::new, Collectors.toList()))
                .values();
        List<Chart> charts = new ArrayList<>();
        for (Quantity quantity : shown()) {
            List<Series> series = curves.stream()
                    .map(rows -> new Series(curveName(rows.get(0), quantity), along.in(rows), quantity.in(rows)))
                    .toList();
            // Vertical lines could not tell which of several curves they belong to.
            List<Marker> markers = changes.stream()
                    .map(change -> new Marker(
                            middle(along, change),
                            lines.count() == 1 ? Double.NaN : middle(quantity, change),
                            change.label()))
                    .filter(marker -> lines.count() == 1 || !marker.isLine())
                    .toList();
            charts.add(new Chart(quantity.name(), along.name(), false, series, List.of(), false, markers));
        }
        return charts;
    }

    /** Bars for a few named scenarios, or else the objective's distribution; then quantities against parameters. */
    List<Chart> scatter(List<Row> sample) {
        List<Chart> charts = new ArrayList<>();
        if (cases.isLabelled() && cases.size() <= MOST_BARS) {
            List<String> labels = sample.stream().map(Row::label).toList();
            shown().forEach(quantity ->
                    charts.add(Parts.bars(quantity.name(), "scenario", labels, quantity.in(sample))));
        } else {
            histogram(Quantity.OBJECTIVE.sortedIn(sample)).ifPresent(charts::add);
        }
        Map<String, List<Row>> groups = byActiveSet(sample);
        for (Quantity quantity : shown()) {
            cases.parameters().stream()
                    .limit(MOST_PARAMETERS)
                    .forEach(name -> charts.add(dots(quantity, Quantity.parameter(name), groups)));
        }
        return charts;
    }

    private List<Quantity> shown() {
        return quantities.subList(0, Math.min(MOST_QUANTITIES, quantities.size()));
    }

    private Quantity abscissa(Lines lines) {
        Quantity first = Quantity.parameter(cases.parameters().get(0));
        double from = cases.get(0)[0];
        double to = cases.get(lines.length() - 1)[0];
        double halfway = cases.get(lines.length() / 2)[0];
        boolean logarithmic =
                Math.min(from, to) > 0 && Math.max(from / to, to / from) >= WIDE_RATIO && halfway < (from + to) / 4;
        return logarithmic ? new Quantity("log10 of " + first.name(), row -> Math.log10(first.in(row))) : first;
    }

    private static double middle(Quantity quantity, Change change) {
        return (quantity.in(change.before()) + quantity.in(change.after())) / 2;
    }

    private String curveName(Row row, Quantity quantity) {
        if (cases.parameters().size() == 1) {
            return quantity.name();
        }
        if (cases.isLabelled()) {
            return row.label();
        }
        return row.parameters().entrySet().stream()
                .skip(1)
                .map(other -> other.getKey() + " = " + Numbers.general(other.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** The commonest active sets, and the rest together. */
    private static Map<String, List<Row>> byActiveSet(List<Row> sample) {
        List<List<Row>> sets = new ArrayList<>(sample.stream()
                .filter(row -> !Double.isNaN(row.objective()))
                .collect(Collectors.groupingBy(Row::active, LinkedHashMap::new, Collectors.toList()))
                .values());
        sets.sort(Comparator.comparingInt(rows -> -rows.size()));
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        for (List<Row> rows : sets) {
            List<String> active = rows.get(0).active();
            String name = active.isEmpty() ? "none active" : Parts.some(active, NAMES_IN_LEGEND);
            boolean own = groups.size() < MOST_ACTIVE_SETS && !groups.containsKey(name);
            groups.computeIfAbsent(own ? name : "other active sets", key -> new ArrayList<>())
                    .addAll(rows);
        }
        return groups;
    }

    private static Chart dots(Quantity quantity, Quantity parameter, Map<String, List<Row>> groups) {
        List<Series> series = new ArrayList<>();
        groups.forEach((name, rows) -> series.add(new Series(name, parameter.in(rows), quantity.in(rows))));
        String title = quantity.name() + " against " + parameter.name();
        return new Chart(title, parameter.name(), false, series, List.of(), true, List.of());
    }

    private static Optional<Chart> histogram(double[] sorted) {
        if (sorted.length < BINS || sorted[0] == sorted[sorted.length - 1]) {
            return Optional.empty();
        }
        double width = (sorted[sorted.length - 1] - sorted[0]) / BINS;
        double[] percentages = new double[BINS];
        for (double value : sorted) {
            percentages[(int) Math.min(BINS - 1, (value - sorted[0]) / width)] += 100.0 / sorted.length;
        }
        int digits = 2 + (int) Math.max(1, Math.log10(Math.abs(sorted[0]) / width));
        List<String> centres = IntStream.range(0, BINS)
                .mapToObj(bin -> Numbers.significant(sorted[0] + (bin + 0.5) * width, digits))
                .toList();
        return Optional.of(Parts.bars("objective, % of cases", "objective", centres, percentages));
    }
}
