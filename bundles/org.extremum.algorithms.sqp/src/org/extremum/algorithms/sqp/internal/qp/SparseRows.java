package org.extremum.algorithms.sqp.internal.qp;

import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;
import org.extremum.linalg.arrays.Vectors;

/** A matrix with fixed positions and changing values. Each row has its own array, so full ones take dense kernels. */
public final class SparseRows {
    private final int columnCount;
    private final int[][] columns;
    private final double[][] values;

    /** Which entry of the pattern each value is. */
    private final int[][] sources;

    private SparseRows(SparsePattern pattern, CompressedRows entries) {
        columnCount = pattern.columnCount();
        columns = new int[pattern.rowCount()][];
        values = new double[columns.length][];
        sources = new int[columns.length][];
        for (int row = 0; row < columns.length; row++) {
            int length = entries.length(row);
            columns[row] = new int[length];
            values[row] = new double[length];
            sources[row] = new int[length];
            for (int k = 0; k < length; k++) {
                int entry = entries.get(row, k);
                int column = pattern.row(entry) == row ? pattern.column(entry) : pattern.row(entry);
                int slot = length == columnCount ? column : k;
                columns[row][slot] = column;
                sources[row][slot] = entry;
            }
        }
    }

    /** The pattern must hold no position twice. */
    public static SparseRows of(SparsePattern pattern) {
        return new SparseRows(pattern, CompressedRows.entriesOf(pattern));
    }

    /** Both triangles of the matrix whose one triangle is given. */
    public static SparseRows symmetric(SparsePattern triangle) {
        return new SparseRows(triangle, CompressedRows.mirroredEntriesOf(triangle));
    }

    /** Takes one value for each entry of the pattern. */
    public void load(double[] entries) {
        for (int row = 0; row < values.length; row++) {
            double[] to = values[row];
            int[] from = sources[row];
            for (int k = 0; k < to.length; k++) {
                to[k] = entries[from[k]];
            }
        }
    }

    public int rowCount() {
        return columns.length;
    }

    public int columnCount() {
        return columnCount;
    }

    /** The columns of a row's entries. Not a copy. */
    public int[] columns(int row) {
        return columns[row];
    }

    /** The values of a row's entries. Not a copy. */
    public double[] values(int row) {
        return values[row];
    }

    /** Multiplies each entry of a row by {@code factor} and by its column's scale. */
    public void scale(int row, double factor, double[] columnScales) {
        double[] entries = values[row];
        int[] at = columns[row];
        for (int k = 0; k < entries.length; k++) {
            entries[k] *= factor * columnScales[at[k]];
        }
    }

    public double dot(int row, double[] x) {
        double[] entries = values[row];
        if (entries.length == columnCount) {
            return Vectors.quickDot(entries, x);
        }
        int[] at = columns[row];
        double sum = 0;
        for (int k = 0; k < entries.length; k++) {
            sum += entries[k] * x[at[k]];
        }
        return sum;
    }

    /** Adds {@code factor} times a row to {@code sum}. */
    public void add(double factor, int row, double[] sum) {
        double[] entries = values[row];
        if (entries.length == columnCount) {
            Vectors.addScaled(factor, entries, sum);
            return;
        }
        int[] at = columns[row];
        for (int k = 0; k < entries.length; k++) {
            sum[at[k]] += factor * entries[k];
        }
    }
}
