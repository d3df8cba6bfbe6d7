package org.extremum.algorithms.interior.internal;

import org.extremum.linalg.arrays.Vectors;

/** How far a point is from the optimality conditions of the scaled problem or of its barrier problem. */
final class OptimalityError {
    /** Multipliers that average more than this make the errors count for less. */
    private static final double MODERATE_MULTIPLIER = 100;

    private final StandardForm form;
    private final PrimalDual point;
    private final double[] gradient;
    private double dual;
    private double dualNorm;
    private double primal;
    private double multiplierScale;

    OptimalityError(StandardForm form, PrimalDual point) {
        this.form = form;
        this.point = point;
        gradient = new double[form.primalCount];
    }

    /** Measures the point as it now is. */
    void update() {
        form.lagrangianGradient(point, 1, gradient);
        form.bounds.addMultipliers(point.boundMultipliers, gradient);
        dual = Vectors.maxNorm(gradient);
        dualNorm = Vectors.euclideanNorm(gradient);
        primal = Vectors.maxNorm(point.residual);
        double sum = 0;
        for (double multiplier : point.multipliers) {
            sum += Math.abs(multiplier);
        }
        for (double multiplier : point.boundMultipliers) {
            sum += multiplier;
        }
        multiplierScale = Math.max(1, sum / Math.max(1, form.rowCount + form.bounds.count) / MODERATE_MULTIPLIER);
    }

    /** The largest entry of the Lagrangian's gradient. */
    double dual() {
        return dual;
    }

    /** The Euclidean norm of the Lagrangian's gradient. */
    double dualNorm() {
        return dualNorm;
    }

    double primal() {
        return primal;
    }

    /** The largest error in the barrier problem with this parameter; with zero, in the problem itself. */
    double overall(double mu) {
        double complementarity = 0;
        for (int k = 0; k < form.bounds.count; k++) {
            double error = Math.abs(point.distances[k] * point.boundMultipliers[k] - mu);
            if (error > complementarity) {
                complementarity = error;
            }
        }
        return Math.max(primal, Math.max(dual, complementarity) / multiplierScale);
    }
}
