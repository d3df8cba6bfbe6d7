package org.extremum.expression.internal.structure;

import java.util.Optional;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * How the Jacobian follows from the partials.
 *
 * @param recurrence the chain rule through the intermediates; empty if the constraints read none, so that their
 *     partials are the Jacobian
 */
public record JacobianPlan(SparsePattern pattern, Optional<RowRecurrence> recurrence) {
    /** Intermediates may multiply the entries by this much before the other direction is tried. */
    private static final int GROWTH = 8;

    /** The entries allowed beyond that, after which the model is refused. */
    private static final long MOST_EXTRA_ENTRIES = 25_000_000;

    /**
     * A long chain of intermediates is cheap forwards if it starts from few variables, and backwards if it ends in few
     * constraints. So both are tried, with a growing budget.
     */
    static JacobianPlan of(Decomposition model) {
        CompressedRows partials = model.partials();
        int first = model.intermediateCount();
        int end = model.objectiveRow();
        boolean[] needed = new boolean[model.activeCount()];
        boolean direct = true;
        for (int entry = partials.starts()[first]; first > 0 && entry < partials.starts()[end]; entry++) {
            needed[partials.columns()[entry]] = true;
            direct &= partials.columns()[entry] < model.variableCount();
        }
        if (direct) {
            return new JacobianPlan(
                    pattern(model, partials.rowIndices(first, end), partials.columnIndices(first, end)),
                    Optional.empty());
        }
        long most = (long) GROWTH * partials.size() + MOST_EXTRA_ENTRIES;
        long budget = partials.size();
        while (budget < most) {
            budget = Math.min(most, GROWTH * budget);
            Optional<RowRecurrence> forwards = forwards(model, needed, budget);
            Optional<RowRecurrence> found = forwards.isPresent() ? forwards : backwards(model, budget);
            if (found.isPresent()) {
                CompressedRows rows = found.get().rows();
                int[] major = rows.rowIndices(found.get().firstResult(), rows.rowCount());
                int[] minor = rows.columnIndices(found.get().firstResult(), rows.rowCount());
                return new JacobianPlan(
                        forwards.isPresent() ? pattern(model, major, minor) : pattern(model, minor, major), found);
            }
        }
        throw new IllegalStateException("The constraints' derivatives need more than " + most
                + " entries. Replace defined variables that many constraints share by variables and equations.");
    }

    /** Gradients of the intermediates, then of the constraints. */
    private static Optional<RowRecurrence> forwards(Decomposition model, boolean[] needed, long budget) {
        RecurrenceBuilder builder = new RecurrenceBuilder(model, model.variableCount(), budget);
        int[] gradientRows = builder.addGradientRows(needed);
        builder.beginResults();
        for (int row = model.intermediateCount(); row < model.objectiveRow(); row++) {
            builder.addGradientRow(row, gradientRows);
        }
        return builder.build(false);
    }

    /** Derivatives of the constraints with respect to each intermediate, last first, then to each variable. */
    private static Optional<RowRecurrence> backwards(Decomposition model, long budget) {
        RecurrenceBuilder builder = new RecurrenceBuilder(model, model.constraintCount(), budget);
        CompressedRows.Transpose readers = model.partials().transpose(model.activeCount());
        int intermediates = model.intermediateCount();
        for (int k = 0; k < model.activeCount(); k++) {
            if (k == intermediates) {
                builder.beginResults();
            }
            int source = k < intermediates ? model.activeCount() - 1 - k : k - intermediates;
            for (int entry = readers.starts()[source]; entry < readers.starts()[source + 1]; entry++) {
                int row = readers.rows()[entry];
                if (row < intermediates) {
                    builder.addRow(intermediates - 1 - row, readers.entries()[entry]);
                } else if (row < model.objectiveRow()) {
                    builder.addUnit(row - intermediates, readers.entries()[entry]);
                }
            }
            builder.endRow();
        }
        return builder.build(true);
    }

    private static SparsePattern pattern(Decomposition model, int[] rows, int[] columns) {
        return new SparsePattern(model.constraintCount(), model.variableCount(), rows, columns);
    }
}
