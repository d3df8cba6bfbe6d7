package org.extremum.core.toolkit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.extremum.linalg.arrays.CompressedRows;

/** Gives the same colour only to columns that share no row (Curtis, Powell and Reid 1974). */
public final class GreedyColouring {
    private GreedyColouring() {}

    /**
     * The first colour that is free for each column in turn, or -1 for one that is empty or left out.
     *
     * @param leftOut the numbers whose row and column are both passed over
     */
    public static int[] greedy(CompressedRows rowsOfColumns, CompressedRows columnsOfRows, IntPredicate leftOut) {
        int[] colours = new int[rowsOfColumns.rowCount()];
        Arrays.fill(colours, -1);
        int[] barredFor = colours.clone();
        for (int column = 0; column < colours.length; column++) {
            if (leftOut.test(column) || rowsOfColumns.length(column) == 0) {
                continue;
            }
            for (int k = 0; k < rowsOfColumns.length(column); k++) {
                int row = rowsOfColumns.get(column, k);
                int length = leftOut.test(row) ? 0 : columnsOfRows.length(row);
                for (int entry = 0; entry < length; entry++) {
                    int taken = colours[columnsOfRows.get(row, entry)];
                    if (taken >= 0) {
                        barredFor[taken] = column;
                    }
                }
            }
            int free = 0;
            while (barredFor[free] == column) {
                free++;
            }
            colours[column] = free;
        }
        return colours;
    }
}
