package org.extremum.algorithms.interior.internal;

import org.extremum.linalg.arrays.Vectors;

/**
 * Notices when the linearised constraints conflict with the bounds: the steps are short and the infeasibility stays,
 * while the multipliers soar. The line search would go on accepting such steps for a long time.
 */
final class JamDetector {

    /** The multipliers have soared when they grow this much while the infeasibility stays within a factor of two. */
    private static final double GROWTH = 30;

    /** A longer step would halve a residual that the linearisation describes. */
    private static final double SHORT_STEP = 0.5;

    /** A few short steps are usual after a poor start. */
    private static final int LEAST_STEPS = 5;

    private double infeasibility = Double.POSITIVE_INFINITY;
    private double multiplier;
    private int steps;

    /** Takes note of the point after a step of this length. */
    boolean isJammed(PrimalDual point, double stepLength) {
        double largest = Vectors.maxNorm(point.multipliers);
        if (point.infeasibility < infeasibility / 2 || point.infeasibility > 2 * infeasibility) {
            infeasibility = point.infeasibility;
            // Huge ones have soared already, as they do in a first step from a singular Jacobian.
            multiplier = Math.min(largest, Regularization.HUGE_MULTIPLIER);
            steps = 0;
        }
        return ++steps > LEAST_STEPS
                && stepLength < SHORT_STEP
                && largest > Math.max(Regularization.LARGE_MULTIPLIER, GROWTH * multiplier);
    }

    void reset() {
        infeasibility = Double.POSITIVE_INFINITY;
    }
}
