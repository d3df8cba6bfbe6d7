package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.source.Limits;

/** A table in the form of a data statement, with labels flush left and values flush right. */
final class TextGrid {
    private final int labels;
    private final List<List<String>> rows = new ArrayList<>();
    private boolean headed;

    /** @param labels how many cells at the start of each row are subscripts */
    TextGrid(int labels) {
        this.labels = labels;
    }

    void addHeader(List<String> header) {
        header.set(0, ":");
        headed = true;
        add(header);
    }

    void add(List<String> row) {
        rows.add(row);
    }

    void write(StringBuilder out) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (int r = 0; r < rows.size() && out.length() <= Limits.TEXT; r++) {
            for (int i = 0; i < widths.length; i++) {
                String cell = rows.get(r).get(i);
                String padding = " ".repeat(widths[i] - cell.length());
                out.append(i > 0 ? "  " : "").append(i < labels ? cell + padding : padding + cell);
            }
            out.append(r == 0 && headed ? " :=\n" : "\n");
        }
        out.append(";\n");
    }
}
