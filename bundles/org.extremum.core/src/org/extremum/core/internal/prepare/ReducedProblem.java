package org.extremum.core.internal.prepare;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.linalg.SparsePattern;

/** A problem without some of its constraints, and with some of its variables held at their starting values. */
final class ReducedProblem extends ForwardingProblem {
    private final Subset variables;
    private final Subset rows;
    private final Bounds variableBounds;
    private final Bounds constraintBounds;
    private final Submatrix jacobian;
    private @Nullable Submatrix hessian;
    private final double[] point;
    private final double[] wholeGradient;
    private final double[] wholeValues;
    private final double[] wholeMultipliers;

    /** @param bounds the bounds of all the inner problem's variables, perhaps tightened */
    ReducedProblem(Problem inner, Bounds bounds, Subset variables, Subset rows) {
        super(inner);
        this.variables = variables;
        this.rows = rows;
        variableBounds = variables.gather(bounds);
        constraintBounds = rows.gather(inner.constraintBounds());
        jacobian = new Submatrix(inner.jacobianPattern(), rows, variables);
        point = inner.start();
        wholeGradient = new double[point.length];
        wholeValues = new double[inner.constraintCount()];
        wholeMultipliers = new double[inner.constraintCount()];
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
    public double[] start() {
        return variables.gather(inner.start());
    }

    @Override
    public double[] startMultipliers() {
        return rows.gather(inner.startMultipliers());
    }

    @Override
    public double objective(double[] x) {
        return inner.objective(variables.scatter(x, point));
    }

    @Override
    public void constraints(double[] x, double[] values) {
        inner.constraints(variables.scatter(x, point), wholeValues);
        rows.gather(wholeValues, values);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        inner.gradient(variables.scatter(x, point), wholeGradient);
        variables.gather(wholeGradient, gradient);
    }

    @Override
    public SparsePattern jacobianPattern() {
        return jacobian.pattern();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        inner.jacobian(variables.scatter(x, point), jacobian.wholeValues());
        jacobian.entries().gather(jacobian.wholeValues(), values);
    }

    @Override
    public Optional<SparsePattern> hessianPattern() {
        return inner.hessianPattern().isPresent() ? Optional.of(hessian().pattern()) : Optional.empty();
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        Submatrix part = hessian();
        rows.scatter(multipliers, wholeMultipliers);
        inner.hessian(variables.scatter(x, point), objectiveWeight, wholeMultipliers, part.wholeValues());
        part.entries().gather(part.wholeValues(), values);
    }

    private Submatrix hessian() {
        Submatrix part = hessian;
        if (part == null) {
            part = new Submatrix(inner.hessianPattern().orElseThrow(), variables, variables);
            hessian = part;
        }
        return part;
    }

    @Override
    public boolean isLinear(int constraint) {
        return inner.isLinear(rows.inWhole(constraint));
    }

    @Override
    public List<String> variableNames() {
        return variables.gather(inner.variableNames());
    }

    @Override
    public List<String> constraintNames() {
        return rows.gather(inner.constraintNames());
    }

    @Override
    public Optional<String> explainUndefined(double[] x) {
        return inner.explainUndefined(variables.scatter(x, point));
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        return type == SumOfSquares.class && variables.isWhole()
                ? inner.part(type)
                : squares(type, given -> new ReducedSquares(given, variables, point));
    }
}
