package org.extremum.linalg.internal.ordering;

import java.util.Arrays;
import org.extremum.linalg.parallel.Checkpoints;

/**
 * Matches the columns of a symmetric matrix to rows so that the product of the matched magnitudes is large, by shortest
 * augmenting paths (Duff and Koster 2001). A search that grows too long is given up, since the result only guides an
 * order and a scaling.
 */
final class ProductMatching {
    static final int NONE = -1;

    /** Costs are whole numbers, so that comparisons of path lengths are exact: 2 to this power for each halving. */
    private static final int FRACTION_BITS = 6;

    private static final int MANTISSA_BITS = 52;
    private static final int MOST_ENTRIES_SEARCHED = 4000;
    private static final int UNREACHED = Integer.MAX_VALUE;

    private final int[] start;
    private final int[] rows;
    private final int[] cost;
    private final int[] rowOf;
    private final int[] columnOf;
    private final int[] rowPrice;
    private final int[] columnPrice;
    private final int[] distance;
    private final int[] reachedFrom;
    private final int[] reached;
    private final GainHeap heap;
    private int reachedCount;

    /** Takes both triangles by columns. Magnitudes are near one at most, and none is zero. */
    ProductMatching(int[] start, int[] rows, double[] magnitudes) {
        int order = start.length - 1;
        this.start = start;
        this.rows = rows;
        cost = new int[start[order]];
        for (int p = 0; p < cost.length; p++) {
            // The bits of a positive number are close to its logarithm.
            long smallness = Double.doubleToRawLongBits(1) - Double.doubleToRawLongBits(magnitudes[p]);
            cost[p] = (int) (smallness >> (MANTISSA_BITS - FRACTION_BITS));
        }
        rowOf = new int[order];
        columnOf = new int[order];
        rowPrice = new int[order];
        columnPrice = new int[order];
        distance = new int[order];
        reachedFrom = new int[order];
        reached = new int[order];
        heap = new GainHeap(order);
        Arrays.fill(rowOf, NONE);
        Arrays.fill(columnOf, NONE);
        Arrays.fill(distance, UNREACHED);
    }

    /** The row of each column, or {@link #NONE}. */
    int[] match(Runnable checkpoint) {
        for (int column = 0; column < rowOf.length; column++) {
            augment(column);
            Checkpoints.atStep(column, checkpoint);
        }
        return rowOf;
    }

    /** The power of two for a row and its column that brings matched entries near one and no entry above that. */
    int scaleExponent(int row) {
        return (rowPrice[row] + columnPrice[row] + (1 << FRACTION_BITS)) >> (FRACTION_BITS + 1);
    }

    private void augment(int root) {
        int free = NONE;
        int column = root;
        int length = 0;
        int searched = 0;
        while (true) {
            free = scan(column, length, free);
            searched += start[column + 1] - start[column];
            int row = heap.isEmpty() ? NONE : heap.removeBest();
            if (row == NONE || free != NONE && distance[row] >= distance[free]) {
                break;
            }
            if (searched > MOST_ENTRIES_SEARCHED) {
                free = NONE;
                break;
            }
            column = columnOf[row];
            length = distance[row];
        }
        if (free != NONE) {
            reprice(root, distance[free]);
            flipPathTo(free);
        }
        heap.clear();
        while (reachedCount > 0) {
            distance[reached[--reachedCount]] = UNREACHED;
        }
    }

    /** Relaxes the rows of a column, and returns the nearest unmatched row so far. */
    private int scan(int column, int length, int nearestFree) {
        int free = nearestFree;
        for (int p = start[column]; p < start[column + 1]; p++) {
            int row = rows[p];
            int through = length + cost[p] - rowPrice[row] - columnPrice[column];
            if (through >= distance[row]) {
                continue;
            }
            if (distance[row] != UNREACHED) {
                heap.increase(row, distance[row] - through);
            } else {
                reached[reachedCount++] = row;
                if (columnOf[row] != NONE) {
                    heap.add(row, -through);
                }
            }
            distance[row] = through;
            reachedFrom[row] = column;
            if (columnOf[row] == NONE && (free == NONE || through < distance[free])) {
                free = row;
            }
        }
        return free;
    }

    /** Keeps every reduced cost from being negative, and makes those along the shortest path zero. */
    private void reprice(int root, int shortest) {
        columnPrice[root] += shortest;
        for (int k = 0; k < reachedCount; k++) {
            int row = reached[k];
            if (distance[row] < shortest) {
                rowPrice[row] -= shortest - distance[row];
                columnPrice[columnOf[row]] += shortest - distance[row];
            }
        }
    }

    private void flipPathTo(int free) {
        int row = free;
        while (row != NONE) {
            int column = reachedFrom[row];
            int displaced = rowOf[column];
            rowOf[column] = row;
            columnOf[row] = column;
            row = displaced;
        }
    }
}
