package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
import org.extremum.core.toolkit.KktMatrix;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * The form in which a {@link NewtonMatrix} is factorised. Where inequalities far outnumber the variables, their rows
 * are condensed into a dense block Jᵀ E⁻¹ J on the variables. Other rows keep their own unknown.
 */
final class Reduction {

    /** The dense block costs the cube of this to factorise. */
    private static final int MOST_DENSE_VARIABLES = 400;

    /** Condensing loses accuracy, so it is kept for systems that are large. */
    private static final int LEAST_CONDENSED_ROWS = 100;

    /** And for those that it shrinks to a fifth. */
    private static final int LEAST_ROWS_PER_VARIABLE = 4;

    private static final int CONDENSED = -1;

    /** The Hessian's entries, and then those of the dense block. */
    final SparsePattern hessianPattern;
    /** The Jacobian of the rows that stay. */
    final SparsePattern keptPattern;

    private final NewtonMatrix matrix;
    private final SparsePattern jacobianPattern;
    /** The unknown of each constraint in the reduced system. */
    private final int[] unknowns;

    private final int[] condensedRows;
    /** The Jacobian's entries row by row. Empty unless condensing. */
    private final CompressedRows entries;

    /** For each entry of {@link #keptPattern}, its place in the Jacobian. */
    private final int[] keptEntries;

    Reduction(NewtonMatrix matrix, SparsePattern hessian, SparsePattern jacobianPattern, int[] inequalities) {
        this.matrix = matrix;
        this.jacobianPattern = jacobianPattern;
        int variables = jacobianPattern.columnCount();
        boolean condensing = variables <= MOST_DENSE_VARIABLES
                && inequalities.length >= Math.max(LEAST_CONDENSED_ROWS, LEAST_ROWS_PER_VARIABLE * variables);
        condensedRows = condensing ? inequalities : new int[0];
        unknowns = new int[jacobianPattern.rowCount()];
        for (int row : condensedRows) {
            unknowns[row] = CONDENSED;
        }
        int next = matrix.firstRow;
        for (int row = 0; row < unknowns.length; row++) {
            if (unknowns[row] != CONDENSED) {
                unknowns[row] = next++;
            }
        }
        entries = CompressedRows.group(condensing ? jacobianPattern.size() : 0, unknowns.length, jacobianPattern::row);
        int[] kept = new int[jacobianPattern.size()];
        int count = 0;
        for (int k = 0; k < kept.length; k++) {
            if (unknowns[jacobianPattern.row(k)] != CONDENSED) {
                kept[count++] = k;
            }
        }
        keptEntries = Arrays.copyOf(kept, count);
        int[] rows = new int[keptEntries.length];
        int[] columns = new int[keptEntries.length];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = unknowns[jacobianPattern.row(keptEntries[k])] - matrix.firstRow;
            columns[k] = jacobianPattern.column(keptEntries[k]);
        }
        keptPattern = new SparsePattern(next - matrix.firstRow, variables, rows, columns);
        hessianPattern = condensing ? join(hessian, SparsePattern.lowerTriangle(variables)) : hessian;
    }

    private static SparsePattern join(SparsePattern hessian, SparsePattern block) {
        int[] rows = new int[hessian.size() + block.size()];
        int[] columns = new int[rows.length];
        Arrays.setAll(rows, k -> k < hessian.size() ? hessian.row(k) : block.row(k - hessian.size()));
        Arrays.setAll(columns, k -> k < hessian.size() ? hessian.column(k) : block.column(k - hessian.size()));
        return new SparsePattern(hessian.rowCount(), hessian.columnCount(), rows, columns);
    }

    void assemble(KktMatrix reduced) {
        double[] hessian = matrix.hessian;
        double[] jacobian = matrix.jacobian;
        if (condensedRows.length > 0) {
            hessian = Arrays.copyOf(hessian, hessianPattern.size());
            for (int row : condensedRows) {
                addOuterProduct(row, hessian, matrix.hessian.length);
            }
            jacobian = new double[keptEntries.length];
            Arrays.setAll(jacobian, k -> matrix.jacobian[keptEntries[k]]);
        }
        reduced.setHessian(1, hessian);
        reduced.setJacobian(jacobian);
        for (int j = 0; j < matrix.primalDiagonal.length; j++) {
            reduced.setVariableDiagonal(j, matrix.primalDiagonal[j]);
        }
        for (int row = 0; row < unknowns.length; row++) {
            if (unknowns[row] != CONDENSED) {
                reduced.setRowDiagonal(unknowns[row] - matrix.firstRow, -matrix.dualDiagonal[row]);
            }
        }
    }

    private void addOuterProduct(int row, double[] values, int block) {
        for (int a = 0; a < entries.length(row); a++) {
            int first = jacobianPattern.column(entries.get(row, a));
            double weight = matrix.jacobian[entries.get(row, a)] / matrix.dualDiagonal[row];
            for (int b = 0; b <= a; b++) {
                int entry = entries.get(row, b);
                int second = jacobianPattern.column(entry);
                int larger = Math.max(first, second);
                values[block + larger * (larger + 1) / 2 + Math.min(first, second)] += weight * matrix.jacobian[entry];
            }
        }
    }

    /** Carries a right-hand side over to the reduced system. */
    void reduce(double[] full, double[] reduced) {
        System.arraycopy(full, 0, reduced, 0, reduced.length);
        for (int row = 0; row < unknowns.length && condensedRows.length > 0; row++) {
            double value = full[matrix.firstRow + row];
            if (unknowns[row] != CONDENSED) {
                reduced[unknowns[row]] = value;
                continue;
            }
            value /= matrix.dualDiagonal[row];
            for (int a = 0; a < entries.length(row); a++) {
                int entry = entries.get(row, a);
                reduced[jacobianPattern.column(entry)] += value * matrix.jacobian[entry];
            }
        }
    }

    /** Recovers the whole solution from that of the reduced system. */
    void expand(double[] reduced, double[] rightHandSide, double[] full) {
        System.arraycopy(reduced, 0, full, 0, reduced.length);
        for (int row = 0; row < unknowns.length && condensedRows.length > 0; row++) {
            if (unknowns[row] != CONDENSED) {
                full[matrix.firstRow + row] = reduced[unknowns[row]];
                continue;
            }
            double excess = -rightHandSide[matrix.firstRow + row];
            for (int a = 0; a < entries.length(row); a++) {
                int entry = entries.get(row, a);
                excess += matrix.jacobian[entry] * reduced[jacobianPattern.column(entry)];
            }
            full[matrix.firstRow + row] = excess / matrix.dualDiagonal[row];
        }
    }
}
