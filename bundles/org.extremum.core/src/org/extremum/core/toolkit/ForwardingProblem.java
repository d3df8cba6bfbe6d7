package org.extremum.core.toolkit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.linalg.SparsePattern;

/** A problem that is another one, but for the methods that a subclass overrides. */
public abstract class ForwardingProblem implements Problem {
    protected final Problem inner;

    protected ForwardingProblem(Problem inner) {
        this.inner = inner;
    }

    @Override
    public Bounds variableBounds() {
        return inner.variableBounds();
    }

    @Override
    public Bounds constraintBounds() {
        return inner.constraintBounds();
    }

    @Override
    public Sense sense() {
        return inner.sense();
    }

    @Override
    public double[] start() {
        return inner.start();
    }

    @Override
    public double[] startMultipliers() {
        return inner.startMultipliers();
    }

    @Override
    public Derivatives derivatives() {
        return inner.derivatives();
    }

    @Override
    public double objective(double[] x) {
        return inner.objective(x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        inner.constraints(x, values);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        inner.gradient(x, gradient);
    }

    @Override
    public SparsePattern jacobianPattern() {
        return inner.jacobianPattern();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        inner.jacobian(x, values);
    }

    @Override
    public Optional<SparsePattern> hessianPattern() {
        return inner.hessianPattern();
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        inner.hessian(x, objectiveWeight, multipliers, values);
    }

    @Override
    public boolean isObjectiveLinear() {
        return inner.isObjectiveLinear();
    }

    @Override
    public boolean isLinear(int constraint) {
        return inner.isLinear(constraint);
    }

    @Override
    public List<String> variableNames() {
        return inner.variableNames();
    }

    @Override
    public List<String> constraintNames() {
        return inner.constraintNames();
    }

    @Override
    public Optional<String> explainUndefined(double[] x) {
        return inner.explainUndefined(x);
    }

    /** For {@link #part}: the inner problem's sum of squares in this one's terms, if that is the part asked for. */
    protected final <T> Optional<T> squares(Class<T> type, UnaryOperator<SumOfSquares> translation) {
        Optional<SumOfSquares> given = type == SumOfSquares.class ? inner.part(SumOfSquares.class) : Optional.empty();
        return given.isPresent() ? Optional.of(type.cast(translation.apply(given.get()))) : Optional.empty();
    }
}
