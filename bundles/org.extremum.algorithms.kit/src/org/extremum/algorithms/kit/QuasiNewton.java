package org.extremum.algorithms.kit;

import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** A BFGS estimate, kept positive definite by Powell's damping. Subclasses hold the matrix. */
abstract class QuasiNewton implements HessianModel {
    /** A step must show this part of the curvature that the matrix predicts, or its secant is damped. */
    private static final double LEAST_CURVATURE = 0.2;

    private static final double LEAST_DIAGONAL = 1e-4;
    private static final double MOST_DIAGONAL = 1e8;

    protected final int order;

    private final FirstDerivatives previous;
    private final double[] step;
    private final double[] secant;
    private final double[] predicted;
    private boolean hasPrevious;
    private boolean sized;

    QuasiNewton(SparsePattern jacobianPattern) {
        order = jacobianPattern.columnCount();
        previous = new FirstDerivatives(jacobianPattern);
        step = new double[order];
        secant = new double[order];
        predicted = new double[order];
    }

    /** Makes the matrix a multiple of the identity, in scaled variables. */
    protected abstract void restart(double diagonal, double[] scales);

    protected abstract void multiply(double[] vector, double[] product);

    /** Makes the matrix map the step to the secant, whose product is positive. So far it maps it to predicted. */
    protected abstract void update(double[] step, double[] secant, double[] predicted, double[] scales);

    protected abstract void write(double[] values);

    @Override
    public final boolean forget() {
        hasPrevious = false;
        return true;
    }

    @Override
    public final void evaluate(
            FirstDerivatives point, double[] scales, double objectiveWeight, double[] multipliers, double[] values) {
        if (hasPrevious) {
            takeDifferences(point, objectiveWeight, multipliers);
            learn(scales);
        } else {
            restart(1, scales);
            sized = false;
        }
        previous.copyFrom(point);
        hasPrevious = true;
        write(values);
    }

    private void takeDifferences(FirstDerivatives point, double objectiveWeight, double[] multipliers) {
        Vectors.combine(point.x, -1, previous.x, step);
        Vectors.combine(point.gradient, -1, previous.gradient, secant);
        Vectors.scale(objectiveWeight, secant);
        Vectors.combine(point.jacobian, -1, previous.jacobian, previous.jacobian);
        point.pattern.addTransposedProduct(previous.jacobian, multipliers, secant);
    }

    private void learn(double[] scales) {
        double squaredLength = squaredLength(step, scales);
        double curvature = Vectors.dot(step, secant);
        if (!(squaredLength > 0 && Double.isFinite(curvature))) {
            return;
        }
        if (!sized) {
            restart(Math.max(LEAST_DIAGONAL, Math.min(MOST_DIAGONAL, Math.abs(curvature) / squaredLength)), scales);
            sized = true;
        }
        multiply(step, predicted);
        double expected = Vectors.dot(step, predicted);
        if (!(expected > 0 && Double.isFinite(expected))) {
            restart(1, scales);
            sized = false;
            return;
        }
        if (curvature < LEAST_CURVATURE * expected) {
            double share = (1 - LEAST_CURVATURE) * expected / (expected - curvature);
            for (int j = 0; j < order; j++) {
                secant[j] = share * secant[j] + (1 - share) * predicted[j];
            }
        }
        update(step, secant, predicted, scales);
    }

    static double squaredLength(double[] step, double[] scales) {
        double sum = 0;
        for (int j = 0; j < step.length; j++) {
            sum += step[j] / scales[j] * (step[j] / scales[j]);
        }
        return sum;
    }
}
