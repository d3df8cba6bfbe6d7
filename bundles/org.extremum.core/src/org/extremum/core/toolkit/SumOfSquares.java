package org.extremum.core.toolkit;

import org.extremum.linalg.SparsePattern;

/**
 * A {@linkplain org.extremum.core.Problem#part part} of a problem whose objective, as one to minimise, is a constant
 * plus the sum of the squares of some residuals. Like its problem, it serves one solve at a time.
 */
public interface SumOfSquares {
    /** The number of residuals. */
    int count();

    double constant();

    void residuals(double[] x, double[] values);

    /** A row for each residual and a column for each variable. The entries come row by row, each position once. */
    SparsePattern pattern();

    /** Fills one value for each entry of {@link #pattern()}. */
    void jacobian(double[] x, double[] values);
}
