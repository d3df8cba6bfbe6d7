package org.extremum.algorithms.squares.internal;

import org.extremum.linalg.SparsePattern;

/** The model with B = J<sup>T</sup>J, a product that is never formed because it would cost half the digits. */
interface GaussNewton extends DampedModel {
    /** Few variables are always factorised densely. */
    int FEW = 30;

    /** More are if this share of the Jacobian is filled. */
    double FILLED = 0.25;

    static GaussNewton of(SparsePattern pattern, Runnable checkpoint) {
        double columns = pattern.columnCount();
        boolean dense = columns <= FEW || pattern.size() >= FILLED * columns * Math.max(columns, pattern.rowCount());
        return dense ? new DenseGaussNewton(pattern, checkpoint) : new SparseGaussNewton(pattern, checkpoint);
    }

    /** Moves to a new point. The arrays must not change while the model is in use. */
    void linearize(double[] jacobian, double[] residuals);

    /** J<sup>T</sup>r. */
    double[] gradient();

    double columnNorm(int variable);
}
