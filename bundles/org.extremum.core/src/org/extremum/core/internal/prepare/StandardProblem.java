package org.extremum.core.internal.prepare;

import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.linalg.arrays.Vectors;

/** The user's problem as one to minimise, with no more derivatives than are allowed. */
final class StandardProblem extends ForwardingProblem {
    private final double sign;
    private final Derivatives derivatives;
    private final Bounds variableBounds;
    private final Bounds constraintBounds;

    StandardProblem(Problem inner, Derivatives derivatives) {
        super(inner);
        this.derivatives = derivatives;
        sign = inner.sense() == Sense.MAXIMIZE ? -1 : 1;
        variableBounds = inner.variableBounds();
        constraintBounds = inner.constraintBounds();
    }

    @Override
    public Sense sense() {
        return Sense.MINIMIZE;
    }

    @Override
    public Derivatives derivatives() {
        return derivatives;
    }

    @Override
    public Bounds variableBounds() {
        return variableBounds;
    }

    @Override
    public Bounds constraintBounds() {
        return constraintBounds;
    }

    @Override
    public double[] startMultipliers() {
        double[] multipliers = inner.startMultipliers().clone();
        Vectors.scale(sign, multipliers);
        return multipliers;
    }

    @Override
    public double[] start() {
        return inner.start().clone();
    }

    @Override
    public double objective(double[] x) {
        return sign * inner.objective(x);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        inner.gradient(x, gradient);
        if (sign < 0) {
            Vectors.scale(sign, gradient);
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        if (derivatives != Derivatives.SECOND) {
            throw new UnsupportedOperationException("This solve has no second derivatives.");
        }
        inner.hessian(x, sign * objectiveWeight, multipliers, values);
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        // Residuals are of use only with their derivatives.
        return type == SumOfSquares.class && derivatives != Derivatives.NONE ? inner.part(type) : Optional.empty();
    }
}
