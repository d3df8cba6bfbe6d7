package org.extremum.linalg;

import org.extremum.linalg.internal.numeric.AdaptiveFactorization;
import org.extremum.linalg.parallel.Team;

/**
 * Factorises sparse symmetric matrices that share a pattern, definite or not, as L D L<sup>T</sup>. The same calls give
 * the same results bit for bit, whatever the number of processors. An instance is for one thread at a time.
 *
 * <p>The matrix is scaled internally. Pivoting favours sparsity, so refine solutions iteratively where accuracy
 * matters.
 */
public final class SymmetricFactorization {
    private final SparsePattern pattern;
    private final AdaptiveFactorization numeric;

    /**
     * Analyses a square pattern. An entry in either triangle stands for its mirror image too, duplicates add up, and
     * diagonal entries may be absent.
     *
     * @param checkpoint run on the calling thread every few milliseconds of long work; it may throw to cancel
     */
    public SymmetricFactorization(SparsePattern pattern, Runnable checkpoint) {
        if (pattern.rowCount() != pattern.columnCount()) {
            throw new IllegalArgumentException("A symmetric matrix is square, but this one is " + pattern.rowCount()
                    + " by " + pattern.columnCount() + ".");
        }
        this.pattern = pattern;
        numeric = new AdaptiveFactorization(pattern, Team.forOrder(pattern.rowCount(), checkpoint));
    }

    /**
     * Factorises the matrix with these values, one for each entry of the pattern. A pivot counts as zero when it is
     * lost in the rounding error of the terms that formed it. If a value is not finite, all pivots count as zero.
     */
    public Inertia factor(double[] values) {
        requireLength(values, pattern.size(), "entries");
        return numeric.factor(values);
    }

    /**
     * Overwrites b with the solution of A x = b for the last matrix. Components of zero pivots become zero.
     *
     * @throws IllegalStateException if the last factorisation was cancelled, or there was none
     */
    public void solve(double[] rightHandSide) {
        requireLength(rightHandSide, pattern.rowCount(), "rows");
        numeric.solve(rightHandSide);
    }

    /**
     * Makes later factorisations more accurate and perhaps slower. Returns false if they are at their most accurate.
     */
    public boolean tightenPivoting() {
        return numeric.tightenPivoting();
    }

    /** The entries of L with its diagonal: those stored by the last factorisation, or predicted before the first. */
    public long factorSize() {
        return numeric.factorSize();
    }

    /** The predicted number of floating-point operations in one factorisation. */
    public double operationCount() {
        return numeric.operationCount();
    }

    private static void requireLength(double[] array, int needed, String things) {
        if (array.length < needed) {
            throw new IllegalArgumentException(
                    "The matrix has " + needed + " " + things + ", but the array has length " + array.length + ".");
        }
    }
}
