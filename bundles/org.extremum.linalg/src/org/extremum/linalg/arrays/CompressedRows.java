package org.extremum.linalg.arrays;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.extremum.linalg.SparsePattern;

/**
 * Where a sparse matrix has entries, row by row. Those of row r lie from {@code starts[r]} up to {@code starts[r + 1]}.
 * The same form lists any numbers in groups, with a row for each group. The arrays are not copied.
 */
public record CompressedRows(int[] starts, int[] columns) {
    /**
     * A matrix read column by column.
     *
     * @param rows the row of each entry, ascending within a column
     * @param entries the position of each entry in the original
     */
    public record Transpose(int[] starts, int[] rows, int[] entries) {}

    /** Where each key's items would start if they were sorted by key, and at the end their number. */
    public static int[] starts(int[] keys, int keyCount) {
        int[] starts = new int[keyCount + 1];
        for (int key : keys) {
            starts[key + 1]++;
        }
        return accumulate(starts);
    }

    private static int[] accumulate(int[] counts) {
        for (int k = 1; k < counts.length; k++) {
            counts[k] = Math.addExact(counts[k], counts[k - 1]);
        }
        return counts;
    }

    /** The numbers from zero up to {@code count}, ascending, each in the row that {@code rowOf} gives it. */
    public static CompressedRows group(int count, int rowCount, IntUnaryOperator rowOf) {
        int[] rows = new int[count];
        Arrays.setAll(rows, rowOf);
        int[] starts = starts(rows, rowCount);
        int[] next = starts.clone();
        int[] numbers = new int[count];
        for (int number = 0; number < count; number++) {
            numbers[next[rows[number]]++] = number;
        }
        return new CompressedRows(starts, numbers);
    }

    /** The numbers of a pattern's entries, by row. */
    public static CompressedRows entriesOf(SparsePattern pattern) {
        return group(pattern.size(), pattern.rowCount(), pattern::row);
    }

    /** The same for a symmetric matrix given by one triangle: an entry off the diagonal is listed in two rows. */
    public static CompressedRows mirroredEntriesOf(SparsePattern triangle) {
        int[] starts = new int[triangle.rowCount() + 1];
        for (int k = 0; k < triangle.size(); k++) {
            starts[triangle.row(k)]++;
            if (triangle.row(k) != triangle.column(k)) {
                starts[triangle.column(k)]++;
            }
        }
        int[] entries = new int[accumulate(starts)[triangle.rowCount()]];
        for (int k = triangle.size() - 1; k >= 0; k--) {
            entries[--starts[triangle.row(k)]] = k;
            if (triangle.row(k) != triangle.column(k)) {
                entries[--starts[triangle.column(k)]] = k;
            }
        }
        return new CompressedRows(starts, entries);
    }

    /** Both triangles of the symmetric matrix whose one triangle is given. */
    public static CompressedRows mirrored(SparsePattern triangle) {
        CompressedRows rows = mirroredEntriesOf(triangle);
        for (int row = 0; row < rows.rowCount(); row++) {
            for (int at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
                int entry = rows.columns[at];
                rows.columns[at] = triangle.row(entry) == row ? triangle.column(entry) : triangle.row(entry);
            }
        }
        return rows;
    }

    public int rowCount() {
        return starts.length - 1;
    }

    public int size() {
        return columns.length;
    }

    /** The number of entries in a row. */
    public int length(int row) {
        return starts[row + 1] - starts[row];
    }

    /** The column of a row's entry at this position, counted from zero. */
    public int get(int row, int position) {
        return columns[starts[row] + position];
    }

    /** The row of each entry of the given rows, counted from {@code from}. */
    public int[] rowIndices(int from, int to) {
        int[] rows = new int[starts[to] - starts[from]];
        for (int row = from; row < to; row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                rows[entry - starts[from]] = row - from;
            }
        }
        return rows;
    }

    /** The column of each entry of the given rows. */
    public int[] columnIndices(int from, int to) {
        return Arrays.copyOfRange(columns, starts[from], starts[to]);
    }

    public Transpose transpose(int columnCount) {
        int[] columnStarts = starts(columns, columnCount);
        int[] next = columnStarts.clone();
        int[] rows = new int[size()];
        int[] entries = new int[size()];
        for (int row = 0; row < rowCount(); row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                int position = next[columns[entry]]++;
                rows[position] = row;
                entries[position] = entry;
            }
        }
        return new Transpose(columnStarts, rows, entries);
    }
}
