package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * Each variable's share of the Hessian's shift. An even shift is set by the stiffest variable, and in a badly scaled
 * problem it freezes all the others. These weights spare the variables whose rows of the Hessian are far smaller.
 */
final class ShiftWeights {
    /** A row this many times smaller than the largest still gets the whole shift. */
    private static final double EVEN_RANGE = 100;
    /** A weight falls by no more than this factor in one iteration, lest curvature that passes zero mislead it. */
    private static final double MEMORY = 0.5;

    private final SparsePattern pattern;
    private final double least;
    private final double[] weights;
    private final double[] rowSums;
    private boolean even = true;

    /** @param constrained whether there are constraints, through which a variable can cause curvature in others */
    ShiftWeights(SparsePattern pattern, boolean constrained) {
        this.pattern = pattern;
        least = constrained ? 1e-6 : 1e-12;
        weights = new double[pattern.rowCount()];
        rowSums = new double[pattern.rowCount()];
        Arrays.fill(weights, 1);
    }

    double of(int variable) {
        return weights[variable];
    }

    void follow(double[] hessian) {
        Arrays.fill(rowSums, 0);
        for (int k = 0; k < hessian.length; k++) {
            rowSums[pattern.row(k)] += Math.abs(hessian[k]);
            if (pattern.row(k) != pattern.column(k)) {
                rowSums[pattern.column(k)] += Math.abs(hessian[k]);
            }
        }
        double largest = Vectors.maxNorm(rowSums);
        for (int j = 0; j < weights.length && largest > 0; j++) {
            double weight = Math.max(least, Math.min(1, EVEN_RANGE * rowSums[j] / largest));
            weights[j] = even ? weight : Math.max(MEMORY * weights[j], weight);
        }
        even = false;
    }
}
