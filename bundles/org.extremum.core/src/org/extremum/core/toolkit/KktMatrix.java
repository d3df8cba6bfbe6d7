package org.extremum.core.toolkit;

import java.util.Arrays;
import org.extremum.linalg.Inertia;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.SymmetricFactorization;

/**
 * The matrix [H + D, Jᵀ; J, E] of the optimality conditions, with D and E diagonal, and its factors. The unknowns are
 * the columns of H and then the rows of J. H may have more columns than J; those are a border, which D leaves out.
 * Entries start at zero and keep their values until they are set again.
 */
public final class KktMatrix {
    private final SparsePattern pattern;
    private final SymmetricFactorization factorization;

    /** H, D, J and E, in that order. */
    private final double[] values;

    private final int diagonalFrom;
    private final int jacobianFrom;
    private final int rowDiagonalFrom;

    /** With H = 0. */
    public KktMatrix(SparsePattern jacobian, Runnable checkpoint) {
        this(
                new SparsePattern(jacobian.columnCount(), jacobian.columnCount(), new int[0], new int[0]),
                jacobian,
                checkpoint);
    }

    public KktMatrix(SparsePattern hessian, SparsePattern jacobian, Runnable checkpoint) {
        diagonalFrom = hessian.size();
        jacobianFrom = diagonalFrom + jacobian.columnCount();
        rowDiagonalFrom = jacobianFrom + jacobian.size();
        values = new double[rowDiagonalFrom + jacobian.rowCount()];
        int firstRow = hessian.rowCount();
        int[] rows = new int[values.length];
        int[] columns = new int[values.length];
        int next = 0;
        for (int k = 0; k < hessian.size(); k++) {
            rows[next] = hessian.row(k);
            columns[next++] = hessian.column(k);
        }
        for (int j = 0; j < jacobian.columnCount(); j++) {
            rows[next] = j;
            columns[next++] = j;
        }
        for (int k = 0; k < jacobian.size(); k++) {
            rows[next] = firstRow + jacobian.row(k);
            columns[next++] = jacobian.column(k);
        }
        for (int i = 0; i < jacobian.rowCount(); i++) {
            rows[next] = firstRow + i;
            columns[next++] = firstRow + i;
        }
        int order = firstRow + jacobian.rowCount();
        pattern = new SparsePattern(order, order, rows, columns);
        factorization = new SymmetricFactorization(pattern, checkpoint);
    }

    public int entryCount() {
        return values.length;
    }

    /** Sets H to a multiple of these entries. */
    public void setHessian(double factor, double[] entries) {
        for (int k = 0; k < diagonalFrom; k++) {
            values[k] = factor * entries[k];
        }
    }

    public void setJacobian(double[] entries) {
        System.arraycopy(entries, 0, values, jacobianFrom, rowDiagonalFrom - jacobianFrom);
    }

    /** Sets D and E to multiples of the identity. */
    public void setDiagonals(double ofVariables, double ofRows) {
        Arrays.fill(values, diagonalFrom, jacobianFrom, ofVariables);
        Arrays.fill(values, rowDiagonalFrom, values.length, ofRows);
    }

    /** Sets one entry of D. */
    public void setVariableDiagonal(int variable, double value) {
        values[diagonalFrom + variable] = value;
    }

    /** Sets one entry of E. */
    public void setRowDiagonal(int row, double value) {
        values[rowDiagonalFrom + row] = value;
    }

    public Inertia factor() {
        return factorization.factor(values);
    }

    /** What {@link #factor} has made, to solve with. */
    public SymmetricFactorization factors() {
        return factorization;
    }

    public void multiply(double[] unknowns, double[] product) {
        pattern.multiplySymmetric(values, unknowns, product);
    }
}
