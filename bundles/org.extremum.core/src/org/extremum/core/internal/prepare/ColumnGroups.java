package org.extremum.core.internal.prepare;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.extremum.core.internal.CallPlan;
import org.extremum.core.toolkit.GreedyColouring;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/** Groups variables that share no function, for one evaluation to move them all. */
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
        return listed(used, count, k -> colours[used[k]]);
    }

    private static int[] colour(int[] rows, int rowCount, int[] columns, int columnCount) {
        CompressedRows byRow = listed(columns, rowCount, k -> rows[k]);
        if (IntStream.range(0, rowCount).anyMatch(i -> byRow.length(i) == columnCount)) {
            return IntStream.range(0, columnCount).toArray();
        }
        return GreedyColouring.greedy(listed(rows, columnCount, k -> columns[k]), byRow, number -> false);
    }

    /** The items, each in the list that its position is given. */
    private static CompressedRows listed(int[] items, int listCount, IntUnaryOperator listOf) {
        CompressedRows positions = CompressedRows.group(items.length, listCount, listOf);
        return new CompressedRows(
                positions.starts(),
                Arrays.stream(positions.columns()).map(k -> items[k]).toArray());
    }
}
