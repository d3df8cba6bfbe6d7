package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/**
 * Gaussian elimination of what singletons leave of a basis, with Markowitz's choice of pivots under a threshold (Suhl
 * and Suhl, 1990). The matrix may be oblong or singular. A column keeps the entries of pivoted rows at its front, so
 * that in the end it holds its part of U, its pivot, and its part of L times the pivot.
 */
final class Nucleus {
    static final double SMALLEST_PIVOT = 1e-11;

    private static final int CANDIDATES = 4;
    private static final int NONE = CountBuckets.NONE;

    int[][] rowsOf = new int[0][];
    double[][] entriesOf = new double[0][];
    int[] columnLength = new int[0];
    int pivotRow;
    int pivotColumn;
    long work;

    private int[] firstActive = new int[0];
    private int[][] columnsOf = new int[0][];
    private int[] rowLength = new int[0];
    private int[] placeOfRow = new int[0];
    private double[] largest = new double[0];
    private final CountBuckets columns = new CountBuckets();
    private final CountBuckets rows = new CountBuckets();
    private int size;
    private int pivotsLeft;
    private long bestCost;
    private double bestShare;

    void clear(int rowCount, int columnCount) {
        size = Math.max(rowCount, columnCount);
        int old = rowsOf.length;
        if (size > old) {
            rowsOf = Arrays.copyOf(rowsOf, 2 * size);
            entriesOf = Arrays.copyOf(entriesOf, 2 * size);
            columnsOf = Arrays.copyOf(columnsOf, 2 * size);
            for (int k = old; k < 2 * size; k++) {
                rowsOf[k] = new int[8];
                entriesOf[k] = new double[8];
                columnsOf[k] = new int[8];
            }
            columnLength = new int[2 * size];
            firstActive = new int[2 * size];
            rowLength = new int[2 * size];
            placeOfRow = new int[2 * size];
            largest = new double[2 * size];
        }
        Arrays.fill(columnLength, 0, size, 0);
        Arrays.fill(firstActive, 0, size, 0);
        Arrays.fill(rowLength, 0, size, 0);
        Arrays.fill(placeOfRow, 0, size, NONE);
        Arrays.fill(largest, 0, size, -1);
        pivotsLeft = Math.min(rowCount, columnCount);
        work = 0;
    }

    void add(int row, int column, double entry) {
        int length = columnLength[column]++;
        if (length == rowsOf[column].length) {
            rowsOf[column] = Arrays.copyOf(rowsOf[column], 2 * length);
            entriesOf[column] = Arrays.copyOf(entriesOf[column], 2 * length);
        }
        rowsOf[column][length] = row;
        entriesOf[column][length] = entry;
        length = rowLength[row]++;
        if (length == columnsOf[row].length) {
            columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * length);
        }
        columnsOf[row][length] = column;
    }

    /** To be called when all entries are added. */
    void begin() {
        columns.clear(size);
        rows.clear(size);
        for (int k = size - 1; k >= 0; k--) {
            columns.add(k, columnLength[k]);
            rows.add(k, rowLength[k]);
        }
    }

    /** Eliminates with one more pivot, if there is one of at least this share of its column's largest entry. */
    boolean advance(double threshold) {
        if (pivotsLeft == 0 || !choose(threshold)) {
            return false;
        }
        eliminate();
        pivotsLeft--;
        return true;
    }

    private boolean choose(double threshold) {
        bestCost = Long.MAX_VALUE;
        int seen = 0;
        for (int count = 1; count <= size; count++) {
            long least = (long) (count - 1) * (count - 1);
            for (int j = columns.first[count]; j != NONE; j = columns.next[j]) {
                for (int k = firstActive[j]; k < columnLength[j]; k++) {
                    consider(j, k, threshold);
                }
                if (bestCost <= least || ++seen >= CANDIDATES && bestCost < Long.MAX_VALUE) {
                    return true;
                }
            }
            for (int i = rows.first[count]; i != NONE; i = rows.next[i]) {
                for (int k = 0; k < count; k++) {
                    consider(columnsOf[i][k], find(i, columnsOf[i][k]), threshold);
                }
                if (bestCost <= least + count - 1 || ++seen >= CANDIDATES && bestCost < Long.MAX_VALUE) {
                    return true;
                }
            }
        }
        return bestCost < Long.MAX_VALUE;
    }

    private void consider(int column, int place, double threshold) {
        int row = rowsOf[column][place];
        long cost = (long) (rowLength[row] - 1) * (activeCount(column) - 1);
        work += 3;
        if (cost > bestCost) {
            return;
        }
        double entry = Math.abs(entriesOf[column][place]);
        double share = entry / largestIn(column);
        if (entry >= SMALLEST_PIVOT && share >= threshold && (cost < bestCost || share > bestShare)) {
            bestCost = cost;
            bestShare = share;
            pivotRow = row;
            pivotColumn = column;
        }
    }

    private double largestIn(int column) {
        if (largest[column] < 0) {
            double most = 0;
            double[] entries = entriesOf[column];
            for (int k = firstActive[column]; k < columnLength[column]; k++) {
                if (Math.abs(entries[k]) > most) {
                    most = Math.abs(entries[k]);
                }
            }
            largest[column] = most;
        }
        return largest[column];
    }

    private int activeCount(int column) {
        return columnLength[column] - firstActive[column];
    }

    private int find(int row, int column) {
        int[] present = rowsOf[column];
        int place = firstActive[column];
        while (present[place] != row) {
            place++;
        }
        return place;
    }

    /** Moves the pivot row's entry out of a column's active part, and returns it. */
    private double retire(int column) {
        columns.remove(column, activeCount(column));
        int place = find(pivotRow, column);
        int front = firstActive[column]++;
        double entry = entriesOf[column][place];
        rowsOf[column][place] = rowsOf[column][front];
        entriesOf[column][place] = entriesOf[column][front];
        rowsOf[column][front] = pivotRow;
        entriesOf[column][front] = entry;
        largest[column] = -1;
        return entry;
    }

    private void eliminate() {
        double pivot = retire(pivotColumn);
        rows.remove(pivotRow, rowLength[pivotRow]);
        int[] below = rowsOf[pivotColumn];
        for (int k = firstActive[pivotColumn]; k < columnLength[pivotColumn]; k++) {
            int row = below[k];
            rows.remove(row, rowLength[row]);
            int[] present = columnsOf[row];
            int place = 0;
            while (present[place] != pivotColumn) {
                place++;
            }
            present[place] = present[--rowLength[row]];
            work += 4 + place;
        }
        for (int k = 0; k < rowLength[pivotRow]; k++) {
            int column = columnsOf[pivotRow][k];
            if (column != pivotColumn) {
                subtractPivotColumn(column, retire(column) / pivot);
                columns.add(column, activeCount(column));
            }
        }
        for (int k = firstActive[pivotColumn]; k < columnLength[pivotColumn]; k++) {
            rows.add(below[k], rowLength[below[k]]);
        }
    }

    private void subtractPivotColumn(int column, double factor) {
        int first = firstActive[column];
        int stop = columnLength[column];
        work += 8 + 2 * (stop - first + activeCount(pivotColumn));
        if (factor == 0 || activeCount(pivotColumn) == 0) {
            return;
        }
        int[] present = rowsOf[column];
        for (int k = first; k < stop; k++) {
            placeOfRow[present[k]] = k;
        }
        int[] below = rowsOf[pivotColumn];
        double[] entries = entriesOf[pivotColumn];
        for (int k = firstActive[pivotColumn]; k < columnLength[pivotColumn]; k++) {
            int place = placeOfRow[below[k]];
            if (place == NONE) {
                add(below[k], column, -factor * entries[k]);
            } else {
                entriesOf[column][place] -= factor * entries[k];
            }
        }
        for (int k = first; k < stop; k++) {
            placeOfRow[present[k]] = NONE;
        }
    }
}
