package org.extremum.algorithms.kit;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;

/** An objective and one constraint that are quadratic forms, given by their Hessians' values on one pattern. */
record Quadratics(SparsePattern pattern, double[] ofObjective, double[] ofConstraint) implements Problem {
    @Override
    public Bounds variableBounds() {
        return Bounds.free(pattern.rowCount());
    }

    @Override
    public Bounds constraintBounds() {
        return new Bounds(new double[1], new double[1]);
    }

    @Override
    public double[] start() {
        return new double[variableCount()];
    }

    @Override
    public double objective(double[] x) {
        throw new UnsupportedOperationException("An estimate of curvature needs no function values.");
    }

    @Override
    public void constraints(double[] x, double[] values) {
        throw new UnsupportedOperationException("An estimate of curvature needs no function values.");
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        pattern.multiplySymmetric(ofObjective, x, gradient);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        pattern.multiplySymmetric(ofConstraint, x, values);
    }

    @Override
    public Optional<SparsePattern> hessianPattern() {
        return Optional.of(pattern);
    }

    /** Shows the estimate a point, and gives its product with a vector there. */
    double[] estimatedProduct(HessianModel estimate, double[] x, double multiplier, double[] vector) {
        FirstDerivatives point = new FirstDerivatives(this.jacobianPattern());
        point.evaluate(this, x);
        double[] scales = new double[x.length];
        Arrays.fill(scales, 1);
        double[] values = new double[estimate.pattern().size()];
        estimate.evaluate(point, scales, 1, new double[] {multiplier}, values);
        double[] product = new double[x.length];
        estimate.pattern().multiplySymmetric(values, vector, product);
        return product;
    }

    double[] exactProduct(double multiplier, double[] vector) {
        double[] values = new double[pattern.size()];
        Arrays.setAll(values, k -> ofObjective[k] + multiplier * ofConstraint[k]);
        double[] product = new double[vector.length];
        pattern.multiplySymmetric(values, vector, product);
        return product;
    }
}
