package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;
import java.util.List;

/** The scaled matrix, by rows and on demand by columns. */
final class ScaledRows {
    final double[] columnScales;
    final PackedVectors byRow = new PackedVectors();
    double[] rowScales = new double[16];
    LinearRow[] given = new LinearRow[16];

    private final PackedVectors byColumn = new PackedVectors();
    private boolean transposed;

    ScaledRows(double[] columnScales) {
        this.columnScales = columnScales;
    }

    /** Takes these rows. Those at the front that are there already need no scaling. */
    void load(List<LinearRow> rows) {
        int same = 0;
        while (same < byRow.count && same < rows.size() && given[same] == rows.get(same)) {
            same++;
        }
        if (same < byRow.count) {
            byRow.truncate(same);
            transposed = false;
        }
        for (int i = same; i < rows.size(); i++) {
            add(rows.get(i));
        }
    }

    void add(LinearRow row) {
        int position = byRow.count;
        if (position == given.length) {
            given = Arrays.copyOf(given, 2 * position);
            rowScales = Arrays.copyOf(rowScales, 2 * position);
        }
        double scale = PowerScales.ofRow(row, columnScales, PowerScales.ROW_SPREAD);
        given[position] = row;
        rowScales[position] = scale;
        int[] columns = row.columns();
        double[] values = row.values();
        byRow.reserve(columns.length);
        for (int k = 0; k < columns.length; k++) {
            if (values[k] != 0) {
                byRow.put(columns[k], values[k] * columnScales[columns[k]] * scale);
            }
        }
        byRow.finishVector();
        transposed = false;
    }

    /** Keeps only the listed rows, which are in rising order. */
    void retain(int[] kept, int count) {
        int end = 0;
        for (int i = 0; i < count; i++) {
            int row = kept[i];
            int first = byRow.start[row];
            int length = byRow.length(row);
            if (row != i) {
                System.arraycopy(byRow.index, first, byRow.index, end, length);
                System.arraycopy(byRow.value, first, byRow.value, end, length);
                given[i] = given[row];
                rowScales[i] = rowScales[row];
                byRow.start[i] = end;
            }
            end += length;
        }
        byRow.start[count] = end;
        byRow.truncate(count);
        transposed = false;
    }

    PackedVectors byColumn() {
        if (!transposed) {
            byColumn.transpose(byRow, columnScales.length);
            transposed = true;
        }
        return byColumn;
    }
}
