package org.extremum.ui.results.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.extremum.core.Quantities;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.ui.common.widgets.Rows;

/** The values that several runs found, matched by name, with the largest difference between them. */
final class SideBySideRows implements Rows {
    private static final int NAME = 0;
    private static final int SPREAD = 1;
    private static final int FIRST_RUN = 2;

    private final List<String> headings = new ArrayList<>(List.of("Name", "Spread"));
    private final List<Quantities> runs;
    private final List<String> names;

    /** @param labels one for each run */
    SideBySideRows(List<String> labels, List<Quantities> runs) {
        this.runs = List.copyOf(runs);
        headings.addAll(labels);
        Set<String> all = new LinkedHashSet<>();
        for (Quantities run : runs) {
            for (int i = 0; i < run.size(); i++) {
                all.add(run.name(i));
            }
        }
        names = List.copyOf(all);
    }

    @Override
    public List<String> headings() {
        return List.copyOf(headings);
    }

    @Override
    public int size() {
        return names.size();
    }

    @Override
    public boolean isNumeric(int column) {
        return column != NAME;
    }

    @Override
    public Cell cell(int row, int column) {
        double number = number(row, column);
        return switch (column) {
            case NAME -> Cell.of(names.get(row));
            case SPREAD -> Cell.of(number, Numbers.brief(number));
            default -> Cell.of(number);
        };
    }

    @Override
    public double number(int row, int column) {
        return switch (column) {
            case NAME -> Double.NaN;
            case SPREAD -> spread(row);
            default -> value(runs.get(column - FIRST_RUN), row);
        };
    }

    private double spread(int row) {
        double[] values = runs.stream()
                .mapToDouble(run -> value(run, row))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return values.length < 2 ? Double.NaN : values[values.length - 1] - values[0];
    }

    private double value(Quantities run, int row) {
        String name = names.get(row);
        // Runs of one model list their names alike, which spares building an index of them.
        int index = row < run.size() && run.name(row).equals(name) ? row : run.indexOf(name);
        return index < 0 ? Double.NaN : run.value(index);
    }
}
