package org.extremum.expression.internal.structure;

import java.util.Optional;
import org.extremum.expression.internal.IntList;
import org.extremum.linalg.arrays.CompressedRows;

/** Works out the pattern of a {@link RowRecurrence} row by row, and gives up when it outgrows a budget. */
final class RecurrenceBuilder {
    private final Decomposition model;
    private final long budget;
    private final IntList starts = new IntList();
    private final IntList columns = new IntList();
    private final IntList stepStarts = new IntList();
    private final IntList stepSources = new IntList();
    private final IntList stepCoefficients = new IntList();

    /** For each column, the number of rows begun when it was last met. */
    private final int[] marks;

    private int lastColumn;
    private int firstResult;

    /** @param budget the most entries */
    RecurrenceBuilder(Decomposition model, int columnCount, long budget) {
        this.model = model;
        this.budget = budget;
        marks = new int[columnCount];
        lastColumn = columnCount - 1;
        starts.add(0);
        stepStarts.add(0);
    }

    /** Says that the rows from here on are the wanted ones. */
    void beginResults() {
        firstResult = starts.size() - 1;
    }

    /** Leaves columns after this one out of the rows to come. */
    void limitColumns(int last) {
        lastColumn = last;
    }

    /** Adds a multiple of a unit vector to the current row. */
    void addUnit(int column, int coefficient) {
        if (column <= lastColumn && !isOverBudget()) {
            addStep(~column, coefficient);
            include(column);
        }
    }

    /** Adds a multiple of an earlier row to the current row. */
    void addRow(int row, int coefficient) {
        int from = starts.get(row);
        int to = starts.get(row + 1);
        if (from == to || columns.get(from) > lastColumn || isOverBudget()) {
            return;
        }
        addStep(row, coefficient);
        boolean full = columns.size() - starts.get(starts.size() - 1) > lastColumn;
        for (int k = from; !full && k < to && columns.get(k) <= lastColumn; k++) {
            include(columns.get(k));
        }
    }

    /** Adds a multiple of the gradient of a variable or an intermediate, given the rows of the latter. */
    void addGradient(int source, int[] gradientRows, int coefficient) {
        if (source < model.variableCount()) {
            addUnit(source, coefficient);
        } else {
            addRow(gradientRows[source - model.variableCount()], coefficient);
        }
    }

    /** Ends the current row and returns its number. */
    int endRow() {
        columns.sortFrom(starts.get(starts.size() - 1));
        starts.add(columns.size());
        stepStarts.add(stepSources.size());
        return starts.size() - 2;
    }

    /**
     * Adds rows for the gradients of some intermediates and of all that those read. The coefficients are the partials.
     *
     * @param needed by source, which gradients are wanted; this is added to
     * @return the row of each such intermediate
     */
    int[] addGradientRows(boolean[] needed) {
        CompressedRows partials = model.partials();
        int[] gradientRows = new int[model.intermediateCount()];
        for (int row = gradientRows.length - 1; row >= 0; row--) {
            if (needed[model.variableCount() + row]) {
                for (int entry = partials.starts()[row]; entry < partials.starts()[row + 1]; entry++) {
                    needed[partials.columns()[entry]] = true;
                }
            }
        }
        for (int row = 0; row < gradientRows.length; row++) {
            if (needed[model.variableCount() + row]) {
                gradientRows[row] = addGradientRow(row, gradientRows);
            }
        }
        return gradientRows;
    }

    /** Adds a row for the gradient of one of the model's rows, and returns its number. */
    int addGradientRow(int row, int[] gradientRows) {
        CompressedRows partials = model.partials();
        for (int entry = partials.starts()[row]; entry < partials.starts()[row + 1]; entry++) {
            addGradient(partials.columns()[entry], gradientRows, entry);
        }
        return endRow();
    }

    /** Empty if the budget did not suffice. */
    Optional<RowRecurrence> build(boolean zeroEntriesWin) {
        if (isOverBudget()) {
            return Optional.empty();
        }
        return Optional.of(new RowRecurrence(
                new CompressedRows(starts.toArray(), columns.toArray()),
                marks.length,
                new CompressedRows(stepStarts.toArray(), stepSources.toArray()),
                stepCoefficients.toArray(),
                firstResult,
                zeroEntriesWin));
    }

    private boolean isOverBudget() {
        return columns.size() > budget;
    }

    private void addStep(int source, int coefficient) {
        stepSources.add(source);
        stepCoefficients.add(coefficient);
    }

    private void include(int column) {
        if (marks[column] != starts.size()) {
            marks[column] = starts.size();
            columns.add(column);
        }
    }
}
