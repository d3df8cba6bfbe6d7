package org.extremum.ui.results.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.report.Tone;

/** The members of several declarations, one after the other. A further row says what each has left out. */
final class ValueRows implements NamedRows {
    private static final int NAME = 0;
    private static final int VALUE = 1;

    private final List<Declared> parts;
    private final int[] starts;

    /** One declaration's values. */
    record Declared(Kind kind, Tabulation values) {}

    ValueRows(List<Declared> parts) {
        this.parts = parts;
        starts = new int[parts.size() + 1];
        for (int k = 0; k < parts.size(); k++) {
            Tabulation values = parts.get(k).values();
            starts[k + 1] =
                    starts[k] + Math.max(1, values.size() + (values.omission().isEmpty() ? 0 : 1));
        }
    }

    /** A number with all its digits behind it, or else the text in its place. */
    static Cell cell(Tabulation values, int row) {
        double number = values.numbers()[row];
        return Double.isFinite(number) ? Cell.of(number) : Cell.of(values.text(row));
    }

    @Override
    public List<String> headings() {
        return List.of("Name", "Value", "Kind");
    }

    @Override
    public int size() {
        return starts[parts.size()];
    }

    @Override
    public boolean isNumeric(int column) {
        return column == VALUE;
    }

    @Override
    public String name(int row) {
        int part = partOf(row);
        Tabulation values = parts.get(part).values();
        return row - starts[part] < values.size() ? values.label(row - starts[part]) : values.name();
    }

    @Override
    public Cell cell(int row, int column) {
        int part = partOf(row);
        Tabulation values = parts.get(part).values();
        if (column == NAME) {
            return Cell.of(name(row));
        }
        Kind kind = parts.get(part).kind();
        String noun = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        int member = row - starts[part];
        if (member >= values.size()) {
            String omission = values.omission().isEmpty() ? "no values" : values.omission();
            return column == VALUE ? Cell.EMPTY : Cell.of(noun + ": " + omission, Tone.QUIET);
        }
        if (kind == Kind.SET && !Double.isNaN(values.numbers()[member])) {
            double size = values.numbers()[member];
            return column != VALUE
                    ? Cell.of(noun + " " + values.text(member), Tone.QUIET)
                    : Cell.of(Double.isFinite(size) ? Numbers.count((long) size, "member") : "");
        }
        return column == VALUE ? cell(values, member) : Cell.of(noun, Tone.QUIET);
    }

    private int partOf(int row) {
        int found = Arrays.binarySearch(starts, row);
        return found >= 0 ? found : -found - 2;
    }
}
