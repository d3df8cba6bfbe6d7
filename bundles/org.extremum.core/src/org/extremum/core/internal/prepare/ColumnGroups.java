package org.extremum.core.internal.prepare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.extremum.core.internal.CallPlan;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/** Groups variables that share no function, for one evaluation to move them all (Curtis, Powell and Reid 1974). */
final class ColumnGroups {
    private ColumnGroups() {}

    /** For the objective, the constraints or both. A variable that none of them has is in no group. */
    static CompressedRows of(SparsePattern jacobian, CallPlan plan, boolean objective, boolean constraints) {
        int entries = constraints ? jacobian.size() : 0;
        int[] own = objective ? plan.objectiveVariables() : new int[0];
        int[] rows = new int[entries + own.length];
        int[] columns = new int[rows.length];
        Arrays.setAll(rows, k -> k < entries ? jacobian.row(k) : jacobian.rowCount());
        Arrays.setAll(columns, k -> k < entries ? jacobian.column(k) : own[k - entries]);
        int[] colours = colour(rows, jacobian.rowCount() + 1, columns, jacobian.columnCount());
        int[] used =
                IntStream.range(0, colours.length).filter(j -> colours[j] >= 0).toArray();
        int count = Arrays.stream(colours).max().orElse(-1) + 1;
        CompressedRows positions = CompressedRows.group(used.length, count, k -> colours[used[k]]);
        return new CompressedRows(
                positions.starts(),
                Arrays.stream(positions.columns()).map(k -> used[k]).toArray());
    }

    private static int[] colour(int[] rows, int rowCount, int[] columns, int columnCount) {
        CompressedRows byRow = CompressedRows.group(rows.length, rowCount, k -> rows[k]);
        if (IntStream.range(0, rowCount).anyMatch(i -> byRow.length(i) == columnCount)) {
            return IntStream.range(0, columnCount).toArray();
        }
        CompressedRows byColumn = CompressedRows.group(rows.length, columnCount, k -> columns[k]);
        int[] colours = new int[columnCount];
        Arrays.fill(colours, -1);
        int[] barredFor = colours.clone();
        for (int j = 0; j < columnCount; j++) {
            for (int k = 0; k < byColumn.length(j); k++) {
                int row = rows[byColumn.get(j, k)];
                for (int e = 0; e < byRow.length(row); e++) {
                    int taken = colours[columns[byRow.get(row, e)]];
                    if (taken >= 0) {
                        barredFor[taken] = j;
                    }
                }
            }
            int free = 0;
            while (barredFor[free] == j) {
                free++;
            }
            colours[j] = byColumn.length(j) == 0 ? -1 : free;
        }
        return colours;
    }
}
