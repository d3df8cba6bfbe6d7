package org.extremum.algorithms.kit;

import org.extremum.linalg.SparsePattern;

/**
 * The matrix that stands for the Lagrangian's Hessian.
 *
 * <p>A model may border the matrix with rows and columns beyond the variables. It then means the Schur complement of
 * the border, whose own block has as many positive as negative eigenvalues.
 */
public interface HessianModel {
    /** The entries on or below the diagonal, with those of the border. */
    SparsePattern pattern();

    /** Whether the values are second derivatives, rather than an estimate learnt from the steps. */
    default boolean isExact() {
        return false;
    }

    /**
     * Fills the Hessian of {@code objectiveWeight} f + λ<sup>T</sup>c at a point, in the order of the pattern. An
     * estimate first learns from the step since the point of the last call.
     *
     * @param scales the typical size of each variable
     */
    void evaluate(
            FirstDerivatives point, double[] scales, double objectiveWeight, double[] multipliers, double[] values);

    /** Discards what earlier steps taught. Gives false if there is nothing to discard. */
    boolean forget();
}
