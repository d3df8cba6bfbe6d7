package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/**
 * Factorises a basis. Slacks come first and cost nothing, then singleton columns and rows, which need no arithmetic,
 * and last the {@link Nucleus}.
 */
final class Elimination {
    private static final int OPEN = Integer.MAX_VALUE;
    private static final int ABSENT = -1;

    long work;

    private final ScaledRows matrix;
    private final int columnCount;
    private final Nucleus nucleus = new Nucleus();
    private final int[] stepOfColumn;
    private final int[] basicColumns;

    /** The entries of a column or a row that are still open. In the nucleus, its number there. */
    private final int[] columnTally;

    private int[] rowTally = new int[0];
    private int[] openRows = new int[0];
    private int[] pending;
    private int basicCount;
    private int openCount;
    private int steps;
    private int nucleusStart;

    Elimination(ScaledRows matrix) {
        this.matrix = matrix;
        columnCount = matrix.columnScales.length;
        stepOfColumn = new int[columnCount];
        basicColumns = new int[columnCount];
        columnTally = new int[columnCount];
        pending = new int[columnCount];
    }

    /**
     * Factorises the basic variables and lists them in the order of their pivots. If they are no basis, it returns
     * false, and {@link #isDependent} and {@link #isUncovered} say what to exchange.
     */
    boolean factorise(byte[] status, double threshold, BasisFactor factor, int[] head) {
        int rowCount = matrix.byRow.count;
        if (rowCount > rowTally.length) {
            rowTally = new int[2 * rowCount];
            openRows = new int[2 * rowCount];
            pending = new int[Math.max(columnCount, 2 * rowCount)];
        }
        factor.clear(rowCount);
        work = 3L * rowCount + columnCount;
        takeSlacks(status, factor, head);
        countEntries(status);
        takeColumnSingletons(factor, head);
        takeRowSingletons(factor, head);
        takeNucleus(threshold, factor, head);
        if (steps < rowCount || basicCount != openCount) {
            return false;
        }
        writeTriangles(factor, head);
        work += 6L * (factor.lower.end + factor.upper.end) + 20L * basicCount;
        factor.finish(work);
        return true;
    }

    boolean isDependent(int column) {
        return stepOfColumn[column] == OPEN;
    }

    static boolean isUncovered(int row, BasisFactor factor) {
        return factor.stepOfRow[row] == OPEN;
    }

    private void takeSlacks(byte[] status, BasisFactor factor, int[] head) {
        steps = 0;
        openCount = 0;
        for (int i = 0; i < matrix.byRow.count; i++) {
            if (status[columnCount + i] == Simplex.BASIC) {
                take(i, columnCount + i, factor, head);
            } else {
                factor.stepOfRow[i] = OPEN;
                openRows[openCount++] = i;
            }
        }
        factor.slackCount = steps;
    }

    private void take(int row, int variable, BasisFactor factor, int[] head) {
        factor.stepOfRow[row] = steps;
        factor.rowOfStep[steps] = row;
        if (variable < columnCount) {
            stepOfColumn[variable] = steps;
        }
        head[steps++] = variable;
    }

    private void countEntries(byte[] status) {
        basicCount = 0;
        Arrays.fill(columnTally, 0);
        for (int j = 0; j < columnCount; j++) {
            stepOfColumn[j] = ABSENT;
            if (status[j] == Simplex.BASIC) {
                stepOfColumn[j] = OPEN;
                basicColumns[basicCount++] = j;
            }
        }
        PackedVectors rows = matrix.byRow;
        for (int r = 0; r < openCount; r++) {
            int row = openRows[r];
            int tally = 0;
            for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                if (stepOfColumn[rows.index[k]] == OPEN) {
                    columnTally[rows.index[k]]++;
                    tally++;
                }
            }
            rowTally[row] = tally;
        }
    }

    private void takeColumnSingletons(BasisFactor factor, int[] head) {
        PackedVectors rows = matrix.byRow;
        PackedVectors columns = matrix.byColumn();
        int waiting = 0;
        for (int b = 0; b < basicCount; b++) {
            if (columnTally[basicColumns[b]] == 1) {
                pending[waiting++] = basicColumns[b];
            }
        }
        for (int next = 0; next < waiting; next++) {
            int column = pending[next];
            int place = columnTally[column] == 1 ? pivotPlace(columns, column, factor.stepOfRow) : ABSENT;
            if (place != ABSENT) {
                int row = columns.index[place];
                take(row, column, factor, head);
                waiting = strike(rows, row, stepOfColumn, columnTally, waiting);
            }
        }
    }

    private void takeRowSingletons(BasisFactor factor, int[] head) {
        PackedVectors rows = matrix.byRow;
        PackedVectors columns = matrix.byColumn();
        int waiting = 0;
        for (int r = 0; r < openCount; r++) {
            if (factor.stepOfRow[openRows[r]] == OPEN && rowTally[openRows[r]] == 1) {
                pending[waiting++] = openRows[r];
            }
        }
        for (int next = 0; next < waiting; next++) {
            int row = pending[next];
            int place = rowTally[row] == 1 ? pivotPlace(rows, row, stepOfColumn) : ABSENT;
            if (place != ABSENT) {
                int column = rows.index[place];
                take(row, column, factor, head);
                waiting = strike(columns, column, factor.stepOfRow, rowTally, waiting);
            }
        }
    }

    /** Where a singleton has its one open entry, unless that is too small. */
    private static int pivotPlace(PackedVectors vectors, int singleton, int[] stepOf) {
        int place = vectors.start[singleton];
        while (stepOf[vectors.index[place]] != OPEN) {
            place++;
        }
        return Math.abs(vectors.value[place]) >= Nucleus.SMALLEST_PIVOT ? place : ABSENT;
    }

    /** Takes a vector's entries off the tallies of those that cross it, and queues the new singletons. */
    private int strike(PackedVectors vectors, int vector, int[] stepOf, int[] tally, int waiting) {
        int queued = waiting;
        for (int k = vectors.start[vector]; k < vectors.start[vector + 1]; k++) {
            int crossing = vectors.index[k];
            if (stepOf[crossing] == OPEN && --tally[crossing] == 1) {
                pending[queued++] = crossing;
            }
        }
        return queued;
    }

    private void takeNucleus(double threshold, BasisFactor factor, int[] head) {
        nucleusStart = steps;
        int height = 0;
        for (int r = 0; r < openCount; r++) {
            if (factor.stepOfRow[openRows[r]] == OPEN) {
                openRows[height++] = openRows[r];
            }
        }
        int width = 0;
        for (int b = 0; b < basicCount; b++) {
            if (stepOfColumn[basicColumns[b]] == OPEN) {
                columnTally[basicColumns[b]] = width;
                basicColumns[width++] = basicColumns[b];
            }
        }
        if (height == 0 || width == 0) {
            return;
        }
        nucleus.clear(height, width);
        PackedVectors rows = matrix.byRow;
        for (int r = 0; r < height; r++) {
            for (int k = rows.start[openRows[r]]; k < rows.start[openRows[r] + 1]; k++) {
                if (stepOfColumn[rows.index[k]] == OPEN) {
                    nucleus.add(r, columnTally[rows.index[k]], rows.value[k]);
                }
            }
        }
        nucleus.begin();
        while (nucleus.advance(threshold)) {
            take(openRows[nucleus.pivotRow], basicColumns[nucleus.pivotColumn], factor, head);
        }
        work += nucleus.work + 30L * height;
    }

    private void writeTriangles(BasisFactor factor, int[] head) {
        PackedVectors columns = matrix.byColumn();
        int[] stepOfRow = factor.stepOfRow;
        factor.skipSlacks();
        for (int step = factor.slackCount; step < steps; step++) {
            int column = head[step];
            boolean eliminated = step >= nucleusStart;
            int inner = columnTally[column];
            int innerLength = eliminated ? nucleus.columnLength[inner] : 0;
            factor.upper.reserve(columns.length(column) + innerLength);
            factor.lower.reserve(columns.length(column) + innerLength);
            for (int k = columns.start[column]; k < columns.start[column + 1]; k++) {
                int at = stepOfRow[columns.index[k]];
                if (!eliminated || at < nucleusStart) {
                    factor.put(at, step, columns.value[k]);
                }
            }
            for (int k = 0; k < innerLength; k++) {
                double entry = nucleus.entriesOf[inner][k];
                if (entry != 0) {
                    factor.put(stepOfRow[openRows[nucleus.rowsOf[inner][k]]], step, entry);
                }
            }
            factor.finishColumn(step);
        }
    }
}
