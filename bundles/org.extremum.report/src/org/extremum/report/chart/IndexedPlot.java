package org.extremum.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;

/** Lays quantities out along their longest indices, with a curve for each value of the others. */
final class IndexedPlot {
    private final List<Slicing> quantities = new ArrayList<>();
    private final Map<Object, Integer> places = new LinkedHashMap<>();

    /** A chart for all that have numbers on their axis, and one for each set of names. */
    static List<Chart> charts(List<Tabulation> all) {
        List<IndexedPlot> plots = new ArrayList<>();
        for (Tabulation quantity : all) {
            Slicing slicing = Slicing.alongLongest(quantity);
            IndexedPlot home = plots.stream()
                    .filter(plot -> plot.suits(slicing))
                    .findFirst()
                    .orElseGet(IndexedPlot::new);
            if (home.quantities.isEmpty()) {
                plots.add(home);
            }
            home.quantities.add(slicing);
            slicing.members().forEach(member -> home.places.putIfAbsent(member, home.places.size()));
        }
        return plots.stream().map(IndexedPlot::chart).toList();
    }

    private boolean isNumeric() {
        return quantities.get(0).isNumeric();
    }

    private boolean suits(Slicing slicing) {
        return slicing.isNumeric() == isNumeric()
                && (isNumeric() || !Collections.disjoint(places.keySet(), slicing.members()));
    }

    private Chart chart() {
        boolean numeric = isNumeric();
        List<Series> series = new ArrayList<>();
        for (Slicing slicing : quantities) {
            ToDoubleFunction<Integer> abscissa =
                    row -> numeric ? (Double) slicing.member(row) : (double) places.get(slicing.member(row));
            slicing.slices().forEach((name, rows) -> {
                rows.sort(Comparator.comparingDouble(abscissa));
                series.add(new Series(name, rows.stream().mapToDouble(abscissa).toArray(), slicing.values(rows)));
            });
        }
        List<String> categories = numeric
                ? List.of()
                : places.keySet().stream().map(Subscripts::plain).toList();
        String title = quantities.stream().map(Slicing::title).collect(Collectors.joining(", "));
        return new Chart(
                title, quantities.size() == 1 ? quantities.get(0).axisLabel() : "i", false, series, categories);
    }
}
