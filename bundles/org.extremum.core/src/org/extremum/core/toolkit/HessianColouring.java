package org.extremum.core.toolkit;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * Groups the columns of a symmetric matrix so that one product with each group reveals every entry.
 *
 * <p>Columns in a group {@linkplain GreedyColouring share no row}. A dense row would force every column into a group
 * of its own, so the densest columns are taken singly and their rows read by symmetry (Powell and Toint 1979).
 */
final class HessianColouring {
    private final CompressedRows neighbours;
    private final boolean[] dense;
    private final int[] colours;
    private int colourCount;

    HessianColouring(SparsePattern pattern) {
        int order = pattern.rowCount();
        neighbours = CompressedRows.mirrored(pattern);
        dense = new boolean[order];
        markDenseColumns();
        colours = GreedyColouring.greedy(neighbours, neighbours, column -> dense[column]);
        colourCount = Arrays.stream(colours).max().orElse(-1) + 1;
        for (int column = 0; column < order; column++) {
            if (dense[column]) {
                colours[column] = colourCount++;
            }
        }
    }

    int colourCount() {
        return colourCount;
    }

    /** The group of a column, or -1 if it is empty. */
    int colour(int column) {
        return colours[column];
    }

    /** Of the two columns that hold an entry, the one whose product shows it alone. */
    int revealingColumn(int row, int column) {
        return dense[row] && !dense[column] ? row : column;
    }

    /** The rest need at least as many groups as their largest degree, so cut where that plus the singles is least. */
    private void markDenseColumns() {
        int order = dense.length;
        int[] degrees = new int[order + 1];
        for (int column = 0; column < order; column++) {
            degrees[column + 1] = neighbours.length(column);
        }
        Arrays.sort(degrees);
        int cut = order;
        for (int k = order - 1; k >= 0; k--) {
            if (order - k + degrees[k] <= order - cut + degrees[cut]) {
                cut = k;
            }
        }
        for (int column = 0; column < order; column++) {
            dense[column] = neighbours.length(column) > degrees[cut];
        }
    }
}
