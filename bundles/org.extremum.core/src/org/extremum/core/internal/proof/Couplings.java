package org.extremum.core.internal.proof;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.SymmetricFactorization;

/** Solves systems with the matrix [C A<sup>T</sup>; A R], for diagonal C and R and a fixed pattern of A. */
final class Couplings {
    /** What the passes over a matrix take beside the arithmetic of its factors, as so many operations. */
    private static final double SOLVE_PER_ENTRY = 200;

    private static final double ANALYSIS_PER_ENTRY = 2000;

    private final SparsePattern pattern;
    private final SymmetricFactorization factorization;
    private final Work work;
    private final double[] entries;

    Couplings(SparsePattern pattern, Work work) {
        this.pattern = pattern;
        this.work = work;
        int order = pattern.columnCount() + pattern.rowCount();
        entries = new double[order + pattern.size()];
        int[] rows = new int[entries.length];
        int[] columns = new int[entries.length];
        for (int k = 0; k < entries.length; k++) {
            rows[k] = k < order ? k : pattern.columnCount() + pattern.row(k - order);
            columns[k] = k < order ? k : pattern.column(k - order);
        }
        factorization = new SymmetricFactorization(new SparsePattern(order, order, rows, columns), work.checkpoint());
        work.spend(ANALYSIS_PER_ENTRY * entries.length);
    }

    /** The diagonal, the right-hand side and the solution that replaces it have the columns first, then the rows. */
    void solve(double[] values, double[] diagonal, double[] rightHandSide) {
        work.spend(factorization.operationCount() + SOLVE_PER_ENTRY * entries.length);
        System.arraycopy(diagonal, 0, entries, 0, diagonal.length);
        System.arraycopy(values, 0, entries, diagonal.length, values.length);
        factorization.factor(entries);
        factorization.solve(rightHandSide);
    }

    /** As {@link #solve}, with C a small multiple of the identity and R minus the identity: damped least squares. */
    void solveDamped(double[] values, double damping, double[] rightHandSide) {
        double[] diagonal = new double[rightHandSide.length];
        Arrays.fill(diagonal, -1);
        Arrays.fill(diagonal, 0, pattern.columnCount(), damping);
        solve(values, diagonal, rightHandSide);
    }
}
