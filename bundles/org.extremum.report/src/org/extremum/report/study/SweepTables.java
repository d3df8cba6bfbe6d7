package org.extremum.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.extremum.study.Cases;
import org.extremum.study.Row;

/**
 * The tables in a sweep's report.
 *
 * @param cases the sweep's
 * @param quantities the objective and the outcomes
 */
record SweepTables(Cases cases, List<Quantity> quantities) {
    private static final int NAMES_SHOWN = 6;
    private static final int STATISTIC_DIGITS = 6;
    private static final double[] QUANTILES = {0.05, 0.5, 0.95};

    Table cases(List<Row> sample, long stride) {
        List<String> headings = identityHeadings();
        quantities.forEach(quantity -> headings.add(quantity.name()));
        headings.add("active");
        List<List<Cell>> rows = new ArrayList<>();
        for (Row row : sample) {
            List<Cell> cells = identity(row);
            quantities.forEach(quantity -> cells.add(Cell.of(quantity.in(row))));
            cells.add(names(row.active()));
            rows.add(cells);
        }
        return new Table(stride == 1 ? "Cases" : "Cases, one in " + Numbers.count(stride), headings, rows);
    }

    Table failures(List<Row> first, long total) {
        List<String> headings = identityHeadings();
        headings.add("reason");
        List<List<Cell>> rows = new ArrayList<>();
        for (Row row : first) {
            List<Cell> cells = identity(row);
            cells.add(Cell.of(row.message()));
            rows.add(cells);
        }
        String part = total > first.size() ? ", the first " + first.size() + " of " + Numbers.count(total) : "";
        return new Table("Not optimal" + part, headings, rows);
    }

    Table changes(List<Change> changes) {
        Quantity along = Quantity.parameter(cases.parameters().get(0));
        List<String> others = cases.parameters().subList(1, cases.parameters().size());
        List<String> headings = new ArrayList<>(others);
        headings.addAll(List.of(along.name() + " from", "to", "becomes active", "becomes inactive", "status"));
        List<List<Cell>> rows = new ArrayList<>();
        for (Change change : changes) {
            List<Cell> cells = new ArrayList<>();
            others.forEach(name -> cells.add(Cell.of(change.after().parameters().get(name))));
            cells.addAll(List.of(
                    Cell.of(along.in(change.before())),
                    Cell.of(along.in(change.after())),
                    names(change.joining()),
                    names(change.leaving()),
                    Cell.of(change.status())));
            rows.add(cells);
        }
        return new Table("Changes of the active set", headings, rows).withoutEmptyColumns();
    }

    /** @param thinned whether the sample, from which the quantiles come, is only some of the rows */
    Table statistics(List<Moments> moments, List<Row> sample, boolean thinned) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int k = 0; k < quantities.size(); k++) {
            Moments of = moments.get(k);
            if (of.count() > 1) {
                double[] sorted = quantities.get(k).sortedIn(sample);
                List<Cell> cells =
                        new ArrayList<>(List.of(Cell.of(quantities.get(k).name())));
                DoubleStream.of(of.mean(), of.standardDeviation(), of.least(), of.most())
                        .forEach(value -> cells.add(statistic(value)));
                Arrays.stream(QUANTILES).forEach(share -> cells.add(statistic(quantile(sorted, share))));
                rows.add(cells);
            }
        }
        return new Table(
                "Statistics" + (thinned ? ", with percentiles from " + Numbers.count(sample.size(), "case") : ""),
                List.of("quantity", "mean", "deviation", "least", "most", "5%", "median", "95%"),
                rows);
    }

    Table activity(Map<String, Long> timesActive, long total) {
        List<List<Cell>> rows = timesActive.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(entry -> {
                    double percent = 100.0 * entry.getValue() / total;
                    return List.of(
                            Cell.of(entry.getKey()),
                            Cell.count(entry.getValue()),
                            Cell.of(percent, Numbers.brief(percent)));
                })
                .toList();
        return new Table("Active limits", List.of("limit", "cases", "% of all"), rows);
    }

    private List<String> identityHeadings() {
        List<String> headings = new ArrayList<>(cases.isLabelled() ? List.of("scenario", "case") : List.of("case"));
        headings.addAll(cases.parameters());
        headings.add("status");
        return headings;
    }

    private List<Cell> identity(Row row) {
        List<Cell> cells = new ArrayList<>();
        if (cases.isLabelled()) {
            cells.add(Cell.of(row.label()));
        }
        cells.add(Cell.count(row.index()));
        row.parameters().values().forEach(value -> cells.add(Cell.of(value)));
        cells.add(Parts.status(row.status()));
        return cells;
    }

    private static Cell names(List<String> names) {
        return Cell.of(Parts.some(names, NAMES_SHOWN));
    }

    private static Cell statistic(double value) {
        return Cell.of(value, Numbers.significant(value, STATISTIC_DIGITS));
    }

    /** Interpolates between the two nearest values. */
    private static double quantile(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
    }
}
