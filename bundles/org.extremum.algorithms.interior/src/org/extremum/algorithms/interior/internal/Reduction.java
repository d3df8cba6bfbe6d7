package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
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

    private final NewtonMatrix matrix;
    private final SparsePattern jacobianPattern;
    /** The unknown of each constraint in the reduced system. */
    private final int[] unknowns;

    private final int[] condensedRows;
    /** The Jacobian's entries row by row. Empty unless condensing. */
    private final CompressedRows entries;

    Reduction(NewtonMatrix matrix, SparsePattern jacobianPattern, int[] inequalities) {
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
    }

    /** The Hessian, the diagonal of the variables, the rows that stay, their diagonal, and the dense block. */
    SparsePattern pattern(SparsePattern hessianPattern) {
        int variables = jacobianPattern.columnCount();
        int block = condensedRows.length > 0 ? variables * (variables + 1) / 2 : 0;
        int[] rows = new int[hessianPattern.size() + variables + jacobianPattern.size() + unknowns.length + block];
        int[] columns = new int[rows.length];
        int next = 0;
        for (int k = 0; k < hessianPattern.size(); k++) {
            rows[next] = hessianPattern.row(k);
            columns[next++] = hessianPattern.column(k);
        }
        for (int j = 0; j < variables; j++) {
            rows[next] = j;
            columns[next++] = j;
        }
        for (int k = 0; k < jacobianPattern.size(); k++) {
            if (unknowns[jacobianPattern.row(k)] != CONDENSED) {
                rows[next] = unknowns[jacobianPattern.row(k)];
                columns[next++] = jacobianPattern.column(k);
            }
        }
        for (int unknown : unknowns) {
            if (unknown != CONDENSED) {
                rows[next] = unknown;
                columns[next++] = unknown;
            }
        }
        for (int row = 0; row < variables && block > 0; row++) {
            for (int column = 0; column <= row; column++) {
                rows[next] = row;
                columns[next++] = column;
            }
        }
        int order = matrix.order - condensedRows.length;
        return new SparsePattern(order, order, Arrays.copyOf(rows, next), Arrays.copyOf(columns, next));
    }

    /** Fills the values of the {@link #pattern}. */
    void assemble(double[] values) {
        int next = append(matrix.primalDiagonal, values, append(matrix.hessian, values, 0));
        if (condensedRows.length == 0) {
            next = append(matrix.jacobian, values, next);
        } else {
            for (int k = 0; k < matrix.jacobian.length; k++) {
                if (unknowns[jacobianPattern.row(k)] != CONDENSED) {
                    values[next++] = matrix.jacobian[k];
                }
            }
        }
        for (int row = 0; row < unknowns.length; row++) {
            if (unknowns[row] != CONDENSED) {
                values[next++] = -matrix.dualDiagonal[row];
            }
        }
        Arrays.fill(values, next, values.length, 0);
        for (int row : condensedRows) {
            addOuterProduct(row, values, next);
        }
    }

    private static int append(double[] part, double[] values, int start) {
        System.arraycopy(part, 0, values, start, part.length);
        return start + part.length;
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
