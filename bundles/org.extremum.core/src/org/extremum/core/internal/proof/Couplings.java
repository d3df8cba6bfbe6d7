package org.extremum.core.internal.proof;

import org.extremum.core.toolkit.KktMatrix;
import org.extremum.linalg.SparsePattern;

/** Solves systems with the matrix [C A<sup>T</sup>; A R], for diagonal C and R and a fixed pattern of A. */
final class Couplings {
    /** What the passes over a matrix take beside the arithmetic of its factors, as so many operations. */
    private static final double SOLVE_PER_ENTRY = 200;

    private static final double ANALYSIS_PER_ENTRY = 2000;

    private final int columns;
    private final KktMatrix matrix;
    private final Work work;

    Couplings(SparsePattern pattern, Work work) {
        this.work = work;
        columns = pattern.columnCount();
        matrix = new KktMatrix(pattern, work.checkpoint());
        work.spend(ANALYSIS_PER_ENTRY * matrix.entryCount());
    }

    /** The diagonal, the right-hand side and the solution that replaces it have the columns first, then the rows. */
    void solve(double[] values, double[] diagonal, double[] rightHandSide) {
        for (int j = 0; j < columns; j++) {
            matrix.setVariableDiagonal(j, diagonal[j]);
        }
        for (int k = columns; k < diagonal.length; k++) {
            matrix.setRowDiagonal(k - columns, diagonal[k]);
        }
        factorAndSolve(values, rightHandSide);
    }

    /** As {@link #solve}, with C a small multiple of the identity and R minus the identity: damped least squares. */
    void solveDamped(double[] values, double damping, double[] rightHandSide) {
        matrix.setDiagonals(damping, -1);
        factorAndSolve(values, rightHandSide);
    }

    private void factorAndSolve(double[] values, double[] rightHandSide) {
        work.spend(matrix.factors().operationCount() + SOLVE_PER_ENTRY * matrix.entryCount());
        matrix.setJacobian(values);
        matrix.factor();
        matrix.factors().solve(rightHandSide);
    }
}
