package org.extremum.core.internal.prepare;

import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.linalg.SparsePattern;

/** Answers from memory at the latest point, so that the core and an algorithm never pay twice for one evaluation. */
final class CachedProblem extends ForwardingProblem {
    private final Runnable checkpoint;
    private final SparsePattern jacobianPattern;
    private final LatestPoint valuePoint;
    private final LatestPoint derivativePoint;
    private final double[] constraints;
    private final double[] gradient;
    private final double[] jacobian;
    private double objective;
    private boolean hasObjective;
    private boolean hasConstraints;
    private boolean hasGradient;
    private boolean hasJacobian;

    /** @param checkpoint run on every call, or asking for one point again and again would escape the limits */
    CachedProblem(Problem inner, Runnable checkpoint) {
        super(inner);
        this.checkpoint = checkpoint;
        jacobianPattern = inner.jacobianPattern();
        valuePoint = new LatestPoint(inner.variableCount());
        derivativePoint = new LatestPoint(inner.variableCount());
        constraints = new double[inner.constraintCount()];
        gradient = new double[inner.variableCount()];
        jacobian = new double[jacobianPattern.size()];
    }

    @Override
    public SparsePattern jacobianPattern() {
        return jacobianPattern;
    }

    @Override
    public double objective(double[] x) {
        moveValuesTo(x);
        if (!hasObjective) {
            objective = inner.objective(valuePoint.point());
            hasObjective = true;
        }
        return objective;
    }

    @Override
    public void constraints(double[] x, double[] values) {
        moveValuesTo(x);
        if (!hasConstraints) {
            inner.constraints(valuePoint.point(), constraints);
            hasConstraints = true;
        }
        System.arraycopy(constraints, 0, values, 0, constraints.length);
    }

    @Override
    public void gradient(double[] x, double[] values) {
        moveDerivativesTo(x);
        if (!hasGradient) {
            inner.gradient(derivativePoint.point(), gradient);
            hasGradient = true;
        }
        System.arraycopy(gradient, 0, values, 0, gradient.length);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        moveDerivativesTo(x);
        if (!hasJacobian) {
            inner.jacobian(derivativePoint.point(), jacobian);
            hasJacobian = true;
        }
        System.arraycopy(jacobian, 0, values, 0, jacobian.length);
    }

    private void moveValuesTo(double[] x) {
        checkpoint.run();
        if (valuePoint.moveTo(x)) {
            hasObjective = false;
            hasConstraints = false;
        }
    }

    private void moveDerivativesTo(double[] x) {
        checkpoint.run();
        if (derivativePoint.moveTo(x)) {
            hasGradient = false;
            hasJacobian = false;
        }
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        return type == SumOfSquares.class ? inner.part(type) : Optional.empty();
    }
}
