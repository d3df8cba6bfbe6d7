package org.extremum.algorithms.tree.internal.relax;

import java.util.Arrays;
import java.util.List;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Term;

/** For each column in turn, the rows that it is in, and its position in each. */
public record Incidence(int[] starts, int[] rows, int[] positions) {
    public static Incidence of(List<LinearRow> rows, int columnCount) {
        return ofColumns(rows.stream().map(LinearRow::columns).toList(), columnCount);
    }

    /** With the terms as rows of their operands. */
    public static Incidence ofOperands(Term[] terms, int columnCount) {
        return ofColumns(Arrays.stream(terms).map(Term::operands).toList(), columnCount);
    }

    static Incidence ofColumns(List<int[]> list, int columnCount) {
        int[] starts = new int[columnCount + 1];
        for (int[] row : list) {
            for (int column : row) {
                starts[column]++;
            }
        }
        for (int j = 0; j < columnCount; j++) {
            starts[j + 1] += starts[j];
        }
        int[] rows = new int[starts[columnCount]];
        int[] positions = new int[rows.length];
        for (int i = list.size() - 1; i >= 0; i--) {
            int[] columns = list.get(i);
            for (int k = 0; k < columns.length; k++) {
                rows[--starts[columns[k]]] = i;
                positions[starts[columns[k]]] = k;
            }
        }
        return new Incidence(starts, rows, positions);
    }

    public int start(int column) {
        return starts[column];
    }
}
