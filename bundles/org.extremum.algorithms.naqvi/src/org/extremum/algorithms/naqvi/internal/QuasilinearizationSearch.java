package org.extremum.algorithms.naqvi.internal;

import org.extremum.linalg.arrays.Vectors;

/** The two-point quasilinearisation search of section 7.2, which minimises R(y − αp) over α. */
final class QuasilinearizationSearch {
    /** By then the correction is below the rounding error of its first value. */
    private static final int MOST_BISECTIONS = 55;

    private final PerformanceIndex index;
    private final Parameters parameters;
    private final double[] origin;
    private final double[] derivative;
    private final IndexedPoint trial;
    private double alpha;

    QuasilinearizationSearch(PerformanceIndex index, Parameters parameters) {
        this.index = index;
        this.parameters = parameters;
        origin = new double[index.order()];
        derivative = new double[index.order()];
        trial = new IndexedPoint(index.order());
    }

    /** Moves {@code current} along the direction and records the step. False if R could not be lowered. */
    boolean advance(IndexedPoint current, double[] direction, double[] displacement) {
        System.arraycopy(current.y, 0, origin, 0, origin.length);
        double gamma = parameters.searchSpacing / Math.sqrt(Vectors.dot(direction, direction));
        alpha = 0;
        for (int cycle = 0; cycle < parameters.cycles && Double.isFinite(gamma); cycle++) {
            differentiate(current, direction, gamma);
            double slope = -2 * Vectors.dot(current.residual, derivative);
            // Dropping the term in second derivatives of r keeps the curvature positive (37).
            double correction = -slope / (2 * Vectors.dot(derivative, derivative));
            boolean closeEnough = Math.abs(slope) <= parameters.slopeTolerance
                    || Math.abs(correction) <= parameters.stepTolerance * Math.abs(alpha);
            // The test (44) comes before the step; the thesis's counts depend on it.
            if ((cycle > 0 && closeEnough) || !bisect(current, direction, correction)) {
                break;
            }
        }
        for (int i = 0; i < displacement.length; i++) {
            displacement[i] = -alpha * direction[i];
        }
        return alpha != 0;
    }

    /** The Jacobian of r times the direction, from a second point (40). */
    private void differentiate(IndexedPoint current, double[] direction, double gamma) {
        index.evaluate(trial, origin, -(alpha + gamma), direction);
        for (int i = 0; i < derivative.length; i++) {
            derivative[i] = (current.residual[i] - trial.residual[i]) / gamma;
        }
    }

    /** Halves the correction until R falls (36). */
    private boolean bisect(IndexedPoint current, double[] direction, double fullCorrection) {
        double correction = fullCorrection;
        for (int k = 0; k < MOST_BISECTIONS && Double.isFinite(correction); k++) {
            index.evaluate(trial, origin, -(alpha + correction), direction);
            if (trial.index < current.index) {
                alpha += correction;
                current.copy(trial);
                return true;
            }
            correction /= 2;
        }
        return false;
    }
}
