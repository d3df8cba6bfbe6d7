package org.extremum.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.Quantities;
import org.extremum.run.IndexedVariable;

/** Lays an indexed variable out along its longest index, with a curve for each value of the others. */
final class IndexedPlot {
    private static final int MOST_SLICES = 6;

    private final IndexedVariable variable;
    private final Quantities quantities;
    private final List<List<String>> tuples = new ArrayList<>();

    IndexedPlot(IndexedVariable variable, Quantities quantities) {
        this.variable = variable;
        this.quantities = quantities;
        for (String subscript : variable.subscripts()) {
            tuples.add(split(subscript));
        }
        if (tuples.stream().mapToInt(List::size).distinct().count() > 1) {
            // Names from a .col file need not agree on the number of indices.
            tuples.replaceAll(tuple -> List.of(String.join(",", tuple)));
        }
    }

    Chart chart() {
        int axis = longestAxis();
        List<String> members = members(axis);
        boolean numeric = members.stream().allMatch(member -> Double.isFinite(number(member)));
        Map<String, Double> abscissas = new LinkedHashMap<>();
        for (String member : members) {
            abscissas.put(member, numeric ? number(member) : abscissas.size());
        }
        List<Series> slices = slices(axis, abscissas);
        String title = variable.name();
        if (slices.size() > MOST_SLICES) {
            title += " (" + MOST_SLICES + " of " + slices.size() + " slices)";
            slices = evenlySpaced(slices);
        }
        List<String> categories = numeric
                ? List.of()
                : members.stream().map(IndexedPlot::unquoted).toList();
        return new Chart(title, label(tuples.get(0), axis, true), false, slices, categories);
    }

    private int longestAxis() {
        int longest = 0;
        for (int axis = 1; axis < tuples.get(0).size(); axis++) {
            if (members(axis).size() > members(longest).size()) {
                longest = axis;
            }
        }
        return longest;
    }

    private List<String> members(int axis) {
        return tuples.stream().map(tuple -> tuple.get(axis)).distinct().toList();
    }

    private List<Series> slices(int axis, Map<String, Double> abscissas) {
        Map<String, List<double[]>> pointsBySlice = new LinkedHashMap<>();
        for (int i = 0; i < tuples.size(); i++) {
            List<String> tuple = tuples.get(i);
            double[] point = {
                abscissas.get(tuple.get(axis)),
                quantities.value(variable.positions().get(i))
            };
            pointsBySlice
                    .computeIfAbsent(label(tuple, axis, false), first -> new ArrayList<>())
                    .add(point);
        }
        List<Series> slices = new ArrayList<>();
        pointsBySlice.forEach((name, points) -> {
            points.sort(Comparator.comparingDouble(point -> point[0]));
            slices.add(new Series(
                    name,
                    points.stream().mapToDouble(point -> point[0]).toArray(),
                    points.stream().mapToDouble(point -> point[1]).toArray()));
        });
        return slices;
    }

    /** Names a slice as {@code x[i,3]}, or the axis as {@code i in x[i,·]}. */
    private String label(List<String> tuple, int axis, boolean ofAxis) {
        List<String> parts = new ArrayList<>();
        for (int k = 0; k < tuple.size(); k++) {
            parts.add(k == axis ? "i" : ofAxis ? "·" : tuple.get(k));
        }
        return (ofAxis ? "i in " : "") + variable.name() + "[" + String.join(",", parts) + "]";
    }

    private static List<Series> evenlySpaced(List<Series> slices) {
        List<Series> chosen = new ArrayList<>();
        for (int k = 0; k < MOST_SLICES; k++) {
            chosen.add(slices.get(k * (slices.size() - 1) / (MOST_SLICES - 1)));
        }
        return chosen;
    }

    /** Splits at the commas outside quotes. */
    private static List<String> split(String subscript) {
        List<String> parts = new ArrayList<>();
        char quote = 0;
        int start = 0;
        for (int at = 0; at < subscript.length(); at++) {
            char c = subscript.charAt(at);
            if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '\'' || c == '"')) {
                quote = c;
            } else if (quote == 0 && c == ',') {
                parts.add(subscript.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(subscript.substring(start));
        return parts;
    }

    private static String unquoted(String member) {
        boolean quoted = member.length() > 1 && (member.startsWith("'") || member.startsWith("\""));
        return quoted ? member.substring(1, member.length() - 1) : member;
    }

    private static double number(String member) {
        try {
            return Double.parseDouble(member);
        } catch (NumberFormatException symbolic) {
            return Double.NaN;
        }
    }
}
