package org.extremum.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;

/**
 * Plots quantities against another, pairing the members that have the same subscripts. If the other has one index, as
 * a column of times has, it pairs with whichever of a quantity's indices shares most with it.
 */
final class PairedPlot {
    private final Tabulation across;
    private final Map<List<Object>, Double> abscissas = new HashMap<>();
    private final List<Series> series = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();

    PairedPlot(Tabulation across) {
        this.across = across;
        for (int row = 0; row < across.size(); row++) {
            if (Double.isFinite(across.numbers()[row])) {
                abscissas.put(across.subscripts().key(row), across.numbers()[row]);
            }
        }
    }

    /** Points are joined only if they follow one another along the axis, in the order of numeric subscripts. */
    Chart chart(List<Tabulation> quantities) {
        quantities.forEach(this::add);
        boolean ordered = across.subscripts().arity() == 1
                && new Slicing(across, 0).isNumeric()
                && series.stream().allMatch(PairedPlot::ascends);
        return new Chart(String.join(", ", titles), across.name(), false, series, List.of(), !ordered, List.of());
    }

    private void add(Tabulation quantity) {
        Subscripts subscripts = quantity.subscripts();
        int before = series.size();
        String title = quantity.name();
        if (subscripts.arity() == across.subscripts().arity()) {
            add(
                    quantity.name(),
                    quantity,
                    IntStream.range(0, quantity.size()).boxed().toList(),
                    row -> abscissa(subscripts.key(row)));
        } else if (across.subscripts().arity() == 1) {
            Slicing slicing = new Slicing(quantity, sharedAxis(subscripts));
            slicing.slices()
                    .forEach((name, rows) -> add(name, quantity, rows, row -> abscissa(List.of(slicing.member(row)))));
            title = slicing.title();
        }
        titles.add(series.size() > before ? title : quantity.name() + " (no subscripts in common)");
    }

    private void add(String name, Tabulation quantity, List<Integer> rows, ToDoubleFunction<Integer> abscissa) {
        List<Integer> paired = rows.stream()
                .filter(row -> !Double.isNaN(abscissa.applyAsDouble(row)))
                .toList();
        if (!paired.isEmpty()) {
            series.add(new Series(
                    name,
                    paired.stream().mapToDouble(abscissa).toArray(),
                    paired.stream().mapToDouble(row -> quantity.numbers()[row]).toArray(),
                    Series.Style.USUAL,
                    paired.stream().map(quantity::label).toList()));
        }
    }

    private double abscissa(List<Object> key) {
        return abscissas.getOrDefault(key, Double.NaN);
    }

    /** Of two axes that lie wholly within the other's, the longer is more likely the same set. */
    private int sharedAxis(Subscripts subscripts) {
        return IntStream.range(0, subscripts.arity())
                .boxed()
                .max(Comparator.comparingDouble(axis -> {
                    List<Object> members = subscripts.members(axis);
                    long shared = members.stream()
                            .filter(member -> abscissas.containsKey(List.of(member)))
                            .count();
                    return (double) shared / (members.size() + abscissas.size() - shared);
                }))
                .orElseThrow();
    }

    private static boolean ascends(Series curve) {
        return IntStream.range(1, curve.size()).allMatch(k -> curve.x()[k - 1] < curve.x()[k]);
    }
}
