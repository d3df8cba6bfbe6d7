package org.extremum.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;

/** An indexed quantity cut into slices, in each of which only one subscript varies. Many slices are thinned. */
final class Slicing {
    private static final int MOST_SLICES = 6;

    private final Tabulation quantity;
    private final int axis;
    private final List<List<Integer>> all;

    Slicing(Tabulation quantity, int axis) {
        this.quantity = quantity;
        this.axis = axis;
        Map<List<Object>, List<Integer>> bySlice = new LinkedHashMap<>();
        for (int row = 0; row < quantity.size(); row++) {
            List<Object> others = quantity.subscripts().key(row);
            others.remove(axis);
            bySlice.computeIfAbsent(others, first -> new ArrayList<>()).add(row);
        }
        all = List.copyOf(bySlice.values());
    }

    static Slicing alongLongest(Tabulation quantity) {
        Subscripts subscripts = quantity.subscripts();
        return new Slicing(
                quantity,
                IntStream.range(0, subscripts.arity())
                        .boxed()
                        .max(Comparator.comparingInt(
                                axis -> subscripts.members(axis).size()))
                        .orElseThrow());
    }

    List<Object> members() {
        return quantity.subscripts().members(axis);
    }

    Object member(int row) {
        return quantity.subscripts().member(row, axis);
    }

    boolean isNumeric() {
        return members().stream().allMatch(member -> member instanceof Double number && Double.isFinite(number));
    }

    double[] values(List<Integer> rows) {
        return rows.stream().mapToDouble(row -> quantity.numbers()[row]).toArray();
    }

    /** The rows of evenly spaced slices, under names such as {@code x[i,3]}. */
    Map<String, List<Integer>> slices() {
        Map<String, List<Integer>> chosen = new LinkedHashMap<>();
        int count = Math.min(MOST_SLICES, all.size());
        for (int k = 0; k < count; k++) {
            List<Integer> rows = all.get((int) ((long) k * (all.size() - 1) / Math.max(1, count - 1)));
            chosen.put(label(rows.get(0)), new ArrayList<>(rows));
        }
        return chosen;
    }

    String title() {
        String thinned = all.size() > MOST_SLICES ? " (" + MOST_SLICES + " of " + all.size() + " slices)" : "";
        return quantity.name() + thinned + (quantity.omission().isEmpty() ? "" : " (" + quantity.omission() + ")");
    }

    /** Such as {@code i in x[i,·]}. */
    String axisLabel() {
        return "i in " + label(-1);
    }

    private String label(int row) {
        StringJoiner label = new StringJoiner(",", quantity.name() + "[", "]");
        for (int k = 0; k < quantity.subscripts().arity(); k++) {
            label.add(
                    k == axis
                            ? "i"
                            : row < 0
                                    ? "·"
                                    : Subscripts.quoted(quantity.subscripts().member(row, k)));
        }
        return label.toString();
    }
}
