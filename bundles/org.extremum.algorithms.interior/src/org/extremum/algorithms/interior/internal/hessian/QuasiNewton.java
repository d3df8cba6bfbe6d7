package org.extremum.algorithms.interior.internal.hessian;

import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** A BFGS estimate, kept positive definite by Powell's damping. Subclasses hold the matrix. */
abstract class QuasiNewton implements HessianModel {
    /** A step must show this part of the curvature that the matrix predicts, or its secant is damped. */
    private static final double LEAST_CURVATURE = 0.2;

    private static final double LEAST_DIAGONAL = 1e-4;
    private static final double MOST_DIAGONAL = 1e8;

    protected final int order;

    private final SparsePattern jacobianPattern;
    private final double[] previousX;
    private final double[] previousGradient;
    private final double[] previousJacobian;
    private final double[] step;
    private final double[] secant;
    private final double[] predicted;
    private boolean hasPrevious;
    private boolean sized;

    QuasiNewton(SparsePattern jacobianPattern) {
        this.jacobianPattern = jacobianPattern;
        order = jacobianPattern.columnCount();
        previousX = new double[order];
        previousGradient = new double[order];
        previousJacobian = new double[jacobianPattern.size()];
        step = new double[order];
        secant = new double[order];
        predicted = new double[order];
    }

    /** Makes the matrix a multiple of the identity. */
    protected abstract void restart(double diagonal);

    protected abstract void multiply(double[] vector, double[] product);

    /** Makes the matrix map the step to the secant, whose product is positive. So far it maps it to predicted. */
    protected abstract void update(double[] step, double[] secant, double[] predicted);

    protected abstract void write(double[] values);

    @Override
    public final boolean isExact() {
        return false;
    }

    @Override
    public final void reset() {
        hasPrevious = false;
    }

    @Override
    public final void evaluate(Sample sample, double[] values) {
        if (hasPrevious) {
            takeDifferences(sample);
            learn();
        } else {
            restart(1);
            sized = false;
        }
        Vectors.copy(sample.x(), previousX);
        Vectors.copy(sample.gradient(), previousGradient);
        Vectors.copy(sample.jacobian(), previousJacobian);
        hasPrevious = true;
        write(values);
    }

    private void takeDifferences(Sample sample) {
        Vectors.combine(sample.x(), -1, previousX, step);
        for (int j = 0; j < order; j++) {
            secant[j] = sample.objectiveWeight() * (sample.gradient()[j] - previousGradient[j]);
        }
        Vectors.combine(sample.jacobian(), -1, previousJacobian, previousJacobian);
        jacobianPattern.addTransposedProduct(previousJacobian, sample.multipliers(), secant);
    }

    private void learn() {
        double squaredLength = Vectors.dot(step, step);
        double curvature = Vectors.dot(step, secant);
        if (!(squaredLength > 0 && Double.isFinite(curvature))) {
            return;
        }
        if (!sized) {
            restart(Math.max(LEAST_DIAGONAL, Math.min(MOST_DIAGONAL, Math.abs(curvature) / squaredLength)));
            sized = true;
        }
        multiply(step, predicted);
        double expected = Vectors.dot(step, predicted);
        if (!(expected > 0 && Double.isFinite(expected))) {
            restart(1);
            sized = false;
            return;
        }
        if (curvature < LEAST_CURVATURE * expected) {
            double share = (1 - LEAST_CURVATURE) * expected / (expected - curvature);
            for (int j = 0; j < order; j++) {
                secant[j] = share * secant[j] + (1 - share) * predicted[j];
            }
        }
        update(step, secant, predicted);
    }
}
