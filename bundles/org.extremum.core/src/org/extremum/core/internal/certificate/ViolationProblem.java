package org.extremum.core.internal.certificate;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** Minimises a weighted sum of the violations at a point, while no constraint gets worse than it is there. */
final class ViolationProblem extends ForwardingProblem {
    private final double[] weights;
    private final double offset;
    private final Bounds relaxed;
    private final double[] rows;
    private final double[] jacobian;

    /** @param weights zero for the constraints that hold, and of the excess's sign for the others */
    ViolationProblem(Linearization at, double[] weights) {
        super(at.problem);
        this.weights = weights;
        rows = new double[weights.length];
        jacobian = new double[at.jacobian.length];
        double[] lower = new double[weights.length];
        double[] upper = new double[weights.length];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            lower[i] = weights[i] < 0 ? at.rows[i] : at.rowBounds.lower(i);
            upper[i] = weights[i] > 0 ? at.rows[i] : at.rowBounds.upper(i);
            sum += weights[i] == 0 ? 0 : weights[i] * at.side(i, weights[i]);
        }
        offset = sum;
        relaxed = new Bounds(lower, upper);
    }

    @Override
    public Bounds constraintBounds() {
        return relaxed;
    }

    @Override
    public boolean isObjectiveLinear() {
        return false;
    }

    @Override
    public double objective(double[] x) {
        inner.constraints(x, rows);
        return Vectors.dot(weights, rows) - offset;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        SparsePattern pattern = inner.jacobianPattern();
        inner.jacobian(x, jacobian);
        Arrays.fill(gradient, 0);
        pattern.addTransposedProduct(jacobian, weights, gradient);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        double[] combined = multipliers.clone();
        Vectors.addScaled(objectiveWeight, weights, combined);
        inner.hessian(x, 0, combined, values);
    }
}
