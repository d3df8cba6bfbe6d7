package org.extremum.linalg.internal.symbolic;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.parallel.Checkpoints;

/** The permuted matrix by columns, each with its diagonal entry first and every position once. */
public final class LowerTriangle {
    public final int[] start;
    public final int[] rows;
    /** Where each of the caller's entries goes. */
    private final int[] slot;

    LowerTriangle(SparsePattern pattern, int[] original, Runnable checkpoint) {
        int order = original.length;
        int[] position = new int[order];
        for (int k = 0; k < order; k++) {
            position[original[k]] = k;
        }
        // Until an entry has its slot, that array links the entries of a column.
        slot = new int[pattern.size()];
        int[] head = new int[order];
        int[] rowOf = new int[slot.length];
        Arrays.fill(head, -1);
        for (int k = 0; k < slot.length; k++) {
            int i = position[pattern.row(k)];
            int j = position[pattern.column(k)];
            int column = Math.min(i, j);
            rowOf[k] = Math.max(i, j);
            slot[k] = head[column];
            head[column] = k;
            Checkpoints.atStep(k, checkpoint);
        }
        start = new int[order + 1];
        rows = new int[slot.length + order];
        int[] slotOfRow = position;
        Arrays.fill(slotOfRow, -1);
        for (int column = 0; column < order; column++) {
            fillColumn(column, head[column], rowOf, slotOfRow);
            Checkpoints.atStep(column, checkpoint);
        }
    }

    private void fillColumn(int column, int firstEntry, int[] rowOf, int[] slotOfRow) {
        int free = start[column];
        slotOfRow[column] = free;
        rows[free++] = column;
        int k = firstEntry;
        while (k >= 0) {
            int row = rowOf[k];
            if (slotOfRow[row] < start[column]) {
                slotOfRow[row] = free;
                rows[free++] = row;
            }
            int next = slot[k];
            slot[k] = slotOfRow[row];
            k = next;
        }
        start[column + 1] = free;
    }

    public int order() {
        return start.length - 1;
    }

    public int size() {
        return start[order()];
    }

    /** Sums the caller's values into {@code entries}. */
    public void gather(double[] values, double[] entries) {
        Arrays.fill(entries, 0);
        for (int k = 0; k < slot.length; k++) {
            entries[slot[k]] += values[k];
        }
    }
}
