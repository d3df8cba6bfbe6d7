package org.extremum.linalg.arrays;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;

/**
 * The triangle R of a tall matrix's QR factorisation, by Householder reflections. Rows are taken in as they come, a
 * block at a time, so that a million of them pass through the cache once and none is kept.
 */
public final class RowwiseQr {
    private static final int BLOCK = 128;

    /** The reciprocal of a smaller sum of squares would overflow. */
    private static final double NEGLIGIBLE = 1e-290;

    private final double[][] triangle;

    /** Column by column, the rows that are not yet in the triangle. */
    private final double[][] block;

    private int waiting;

    /** @param rows how many to expect, which only limits the work space */
    public RowwiseQr(int rows, int columns) {
        triangle = new double[columns][columns];
        block = new double[columns][Math.max(1, Math.min(BLOCK, rows))];
    }

    /** The triangle of a sparse matrix, whose entries come row by row, with one more column to its right. */
    public static double[][] of(SparsePattern pattern, double[] values, double[] lastColumn) {
        RowwiseQr qr = new RowwiseQr(pattern.rowCount(), pattern.columnCount() + 1);
        int entry = 0;
        for (int row = 0; row < pattern.rowCount(); row++) {
            for (; entry < pattern.size() && pattern.row(entry) == row; entry++) {
                qr.add(pattern.column(entry), values[entry]);
            }
            qr.add(pattern.columnCount(), lastColumn[row]);
            qr.endRow();
        }
        if (entry < pattern.size()) {
            throw new IllegalArgumentException("The entries do not come row by row.");
        }
        return qr.triangle();
    }

    /** Adds to an entry of the current row, which starts as zeros. */
    public void add(int column, double value) {
        block[column][waiting] += value;
    }

    public void endRow() {
        if (++waiting == block[0].length) {
            absorb();
        }
    }

    /** R for the rows so far, as a square array that later rows will change. */
    public double[][] triangle() {
        absorb();
        return triangle;
    }

    private void absorb() {
        for (int k = 0; k < block.length && waiting > 0; k++) {
            double[] below = block[k];
            double squares = Vectors.quickDot(below, below);
            if (!(squares < NEGLIGIBLE)) {
                reflect(k, squares);
            }
            Arrays.fill(below, 0);
        }
        waiting = 0;
    }

    private void reflect(int k, double squares) {
        double[] row = triangle[k];
        double norm = Math.sqrt(row[k] * row[k] + squares);
        double head = row[k] + Math.copySign(norm, row[k]);
        for (int j = k + 1; j < row.length; j++) {
            double share = (head * row[j] + Vectors.quickDot(block[k], block[j])) / norm / Math.abs(head);
            row[j] -= share * head;
            Vectors.addScaled(-share, block[k], block[j]);
        }
        row[k] = -Math.copySign(norm, head);
    }

    /** Overwrites b with the solution of R x = b in the leading rows and columns. A zero pivot gives a zero. */
    public static void solve(double[][] triangle, double[] b) {
        for (int i = b.length - 1; i >= 0; i--) {
            double rest = b[i];
            for (int j = i + 1; j < b.length; j++) {
                rest -= triangle[i][j] * b[j];
            }
            b[i] = triangle[i][i] == 0 ? 0 : rest / triangle[i][i];
        }
    }

    /** The same for R<sup>T</sup>. */
    public static void solveTransposed(double[][] triangle, double[] b) {
        for (int i = 0; i < b.length; i++) {
            b[i] = triangle[i][i] == 0 ? 0 : b[i] / triangle[i][i];
            for (int j = i + 1; j < b.length; j++) {
                b[j] -= triangle[i][j] * b[i];
            }
        }
    }

    /** The length of a column, which is the same in R as in the matrix. */
    public static double columnNorm(double[][] triangle, int column) {
        double squares = 0;
        for (int i = 0; i <= column; i++) {
            squares += triangle[i][column] * triangle[i][column];
        }
        return Math.sqrt(squares);
    }
}
