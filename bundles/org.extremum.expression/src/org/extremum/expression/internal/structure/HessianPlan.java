package org.extremum.expression.internal.structure;

import java.util.Optional;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * How the Hessian of the Lagrangian follows from the terms' own Hessians W and the partials D.
 *
 * <p>This is forward-over-reverse differentiation with sparse vectors. With G[s] the gradient of source s, the gradient
 * of its adjoint is T[s] = Σ W[s, t] G[t] + Σ D[u, s] T[u], over all sources t and the intermediates u that read s. For
 * a variable, T is its row of the Hessian.
 *
 * @param recurrence computes G and T, with the intermediates' part of D followed by W as coefficients; empty if W is
 *     the Hessian already
 */
public record HessianPlan(SparsePattern pattern, TermHessians terms, Optional<RowRecurrence> recurrence) {
    /** Intermediates may multiply the entries by this much. */
    private static final int GROWTH = 8;

    /** The entries allowed beyond that: a dense Hessian for about 3,000 variables. */
    private static final long MOST_EXTRA_ENTRIES = 5_000_000;

    /** Empty if the Hessian is too large to be worth holding. */
    static Optional<HessianPlan> of(Decomposition model) {
        TermHessians terms = TermHessians.of(model);
        CompressedRows local = terms.pattern();
        int order = model.variableCount();
        if (local.starts()[order] == local.size()) {
            return Optional.of(new HessianPlan(pattern(local, 0, order), terms, Optional.empty()));
        }
        Optional<RowRecurrence> recurrence = chainRule(model, local);
        if (recurrence.isEmpty()) {
            return Optional.empty();
        }
        SparsePattern pattern =
                pattern(recurrence.get().rows(), recurrence.get().firstResult(), order);
        return Optional.of(new HessianPlan(pattern, terms, recurrence));
    }

    private static Optional<RowRecurrence> chainRule(Decomposition model, CompressedRows local) {
        int variables = model.variableCount();
        int intermediates = model.intermediateCount();
        int offset = model.intermediatePartialCount();
        long budget = GROWTH * ((long) model.partials().size() + local.size()) + MOST_EXTRA_ENTRIES;
        RecurrenceBuilder builder = new RecurrenceBuilder(model, variables, budget);
        CompressedRows.Transpose upper = local.transpose(model.activeCount());
        CompressedRows.Transpose readers = model.partials().transpose(model.activeCount());
        boolean[] needed = new boolean[model.activeCount()];
        for (int source = variables; source < needed.length; source++) {
            needed[source] = local.starts()[source] < local.starts()[source + 1]
                    || upper.starts()[source] < upper.starts()[source + 1];
        }
        int[] gradientRows = builder.addGradientRows(needed);
        int[] adjointRows = new int[intermediates];
        for (int k = 0; k < model.activeCount(); k++) {
            if (k == intermediates) {
                builder.beginResults();
            }
            int source = k < intermediates ? model.activeCount() - 1 - k : k - intermediates;
            builder.limitColumns(Math.min(source, variables - 1));
            for (int entry = local.starts()[source]; entry < local.starts()[source + 1]; entry++) {
                builder.addGradient(local.columns()[entry], gradientRows, offset + entry);
            }
            for (int entry = upper.starts()[source]; entry < upper.starts()[source + 1]; entry++) {
                if (upper.rows()[entry] != source) {
                    builder.addGradient(upper.rows()[entry], gradientRows, offset + upper.entries()[entry]);
                }
            }
            for (int entry = readers.starts()[source]; entry < readers.starts()[source + 1]; entry++) {
                if (readers.rows()[entry] < intermediates) {
                    builder.addRow(adjointRows[readers.rows()[entry]], readers.entries()[entry]);
                }
            }
            int row = builder.endRow();
            if (source >= variables) {
                adjointRows[source - variables] = row;
            }
        }
        return builder.build(true);
    }

    private static SparsePattern pattern(CompressedRows rows, int first, int order) {
        return new SparsePattern(
                order, order, rows.rowIndices(first, first + order), rows.columnIndices(first, first + order));
    }
}
