package org.extremum.algorithms.interior.internal;

import org.extremum.linalg.arrays.Vectors;

/** A primal-dual point of the {@link StandardForm}, with the values and derivatives there. */
final class PrimalDual {
    /** A distance below this part of its bound has too few digits left in the primal vector. */
    private static final double RESOLUTION = 1e-13;

    /** How far a product of distance and multiplier may stray from the barrier parameter, as a factor. */
    private static final double CENTRALITY = 1e10;

    /** A larger bound multiplier after restoration would dominate the next steps (Wächter and Biegler). */
    private static final double MODERATE_MULTIPLIER = 1e3;

    /** A slack keeps a tenth of its distance, so the barrier rises little and the multiplier stays near the path. */
    private static final double MOST_RETREAT = 0.9;

    /** The variables, then the slacks. */
    final double[] primal;
    /** From each bound. Always positive, even where the primal vector has been rounded onto the bound. */
    final double[] distances;

    final double[] multipliers;
    final double[] boundMultipliers;
    final double[] constraints;
    /** The constraints less their slacks or right-hand sides. */
    final double[] residual;

    final double[] gradient;
    final double[] jacobian;
    double objective;
    /** The Euclidean norm of the residual. */
    double infeasibility;
    /** The barrier term for a barrier parameter of one. */
    double barrier;

    private final StandardForm form;

    PrimalDual(StandardForm form) {
        this.form = form;
        primal = new double[form.primalCount];
        distances = new double[form.bounds.count];
        multipliers = new double[form.rowCount];
        boundMultipliers = new double[form.bounds.count];
        constraints = new double[form.rowCount];
        residual = new double[form.rowCount];
        gradient = new double[form.variableCount];
        jacobian = new double[form.jacobianPattern.size()];
    }

    void copyFrom(PrimalDual other) {
        Vectors.copy(other.primal, primal);
        Vectors.copy(other.distances, distances);
        Vectors.copy(other.multipliers, multipliers);
        Vectors.copy(other.boundMultipliers, boundMultipliers);
        Vectors.copy(other.constraints, constraints);
        Vectors.copy(other.residual, residual);
        Vectors.copy(other.gradient, gradient);
        Vectors.copy(other.jacobian, jacobian);
        objective = other.objective;
        infeasibility = other.infeasibility;
        barrier = other.barrier;
    }

    double barrierObjective(double mu) {
        return objective + mu * barrier;
    }

    /** The sum of the products of distance and multiplier, which estimates the error in the objective. */
    double gap() {
        return Vectors.dot(distances, boundMultipliers);
    }

    double averageComplementarity() {
        return distances.length == 0 ? 0 : gap() / distances.length;
    }

    /** Takes a step that stays inside the bounds, and tells whether the functions are finite at its end. */
    boolean stepPrimal(PrimalDual from, Direction direction, double length) {
        Vectors.combine(from.primal, length, direction.primal, primal);
        BoundList bounds = form.bounds;
        for (int k = 0; k < bounds.count; k++) {
            int j = bounds.index[k];
            double distance = bounds.distance(k, primal);
            double resolution = RESOLUTION * Math.abs(bounds.value[k]);
            if (distance <= resolution) {
                distance = from.distances[k] + length * bounds.sign[k] * direction.primal[j];
                if (resolution > 0 && distance > 2 * resolution) {
                    distance = 2 * resolution;
                }
                primal[j] = bounds.value[k] + bounds.sign[k] * distance;
            }
            distances[k] = distance;
        }
        if (!form.evaluateFunctions(this)) {
            return false;
        }
        resetSlacks();
        barrier = bounds.barrier(distances);
        return Double.isFinite(barrier);
    }

    /**
     * Moves a slack with one bound to its constraint's value, unless that is much nearer to the bound. The curvature of
     * a constraint that holds with room to spare then does not count as infeasibility, and cannot cut the step.
     */
    private void resetSlacks() {
        BoundList bounds = form.bounds;
        for (int k = form.firstSlackBound; k < bounds.count; k++) {
            int j = bounds.index[k];
            int row = form.slackRows[j - form.variableCount];
            double gain = bounds.sign[k] * residual[row];
            if (gain > -MOST_RETREAT * distances[k] && bounds.isOneSided(k)) {
                primal[j] = constraints[row];
                distances[k] += gain;
                residual[row] = 0;
            }
        }
        infeasibility = Vectors.euclideanNorm(residual);
    }

    /** Steps in the bound multipliers as far as keeps them positive. Call it after {@link #stepPrimal}. */
    void stepBoundMultipliers(PrimalDual from, Direction direction, double fraction, double mu) {
        double length = direction.dualLimit(from, fraction);
        for (int k = 0; k < distances.length; k++) {
            double central = mu / distances[k];
            double multiplier = from.boundMultipliers[k] + length * direction.boundMultipliers[k];
            if (multiplier < central / CENTRALITY) {
                multiplier = central / CENTRALITY;
            } else if (multiplier > central * CENTRALITY) {
                multiplier = central * CENTRALITY;
            }
            boundMultipliers[k] = multiplier;
        }
    }

    /** Puts the bound multipliers on the central path, but keeps those of very near bounds moderate. */
    void centreBoundMultipliers(double mu) {
        for (int k = 0; k < distances.length; k++) {
            boundMultipliers[k] = Math.min(MODERATE_MULTIPLIER, mu / distances[k]);
        }
    }

    /** Gives each inequality the multiplier that its slack's bounds imply, which has the right sign. */
    void tieMultipliersToBounds() {
        for (int row : form.slackRows) {
            multipliers[row] = 0;
        }
        BoundList bounds = form.bounds;
        for (int k = form.firstSlackBound; k < bounds.count; k++) {
            multipliers[form.slackRows[bounds.index[k] - form.variableCount]] -= bounds.sign[k] * boundMultipliers[k];
        }
    }

    /** Sets the distances from the primal vector, which must lie strictly inside its bounds. */
    void measureDistances() {
        for (int k = 0; k < distances.length; k++) {
            distances[k] = Math.max(form.bounds.distance(k, primal), Math.ulp(form.bounds.value[k]) / 2);
        }
        barrier = form.bounds.barrier(distances);
    }
}
