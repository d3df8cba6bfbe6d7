package org.extremum.study.internal.sensitivity;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.SummedProblem;
import org.extremum.core.toolkit.TwoPointHessian;
import org.extremum.linalg.SparsePattern;

/** Gives first derivatives to a problem that has only values, without leaving its bounds. */
final class Differentiated extends ForwardingProblem {
    /** Differenced gradients carry about eleven digits, so a difference of two needs a long step. */
    private static final double HESSIAN_STEP = 1e-5;

    private double[] latest = {};

    /** For each variable, the slopes of the constraints and, last, of the objective. */
    private final double[][] slopes;

    private Differentiated(Problem inner) {
        super(inner);
        slopes = new double[variableCount()][0];
    }

    /** The problem, with whatever derivatives it lacks made by differences. */
    static Problem twice(Problem given) {
        Problem problem = SummedProblem.of(given);
        return switch (problem.derivatives()) {
            case SECOND -> problem;
            case FIRST -> TwoPointHessian.of(problem);
            case NONE -> TwoPointHessian.withStep(new Differentiated(problem), HESSIAN_STEP);
        };
    }

    @Override
    public Derivatives derivatives() {
        return Derivatives.FIRST;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        differentiate(x);
        Arrays.setAll(gradient, j -> slopes[j][constraintCount()]);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        differentiate(x);
        SparsePattern pattern = jacobianPattern();
        Arrays.setAll(values, k -> slopes[pattern.column(k)][pattern.row(k)]);
    }

    private void differentiate(double[] x) {
        if (!Arrays.equals(x, latest)) {
            latest = x.clone();
            Arrays.setAll(slopes, j -> Differences.derivative(value -> functions(j, value), x[j])
                    .orElseGet(() -> new double[constraintCount() + 1]));
        }
    }

    private double[] functions(int variable, double value) {
        Bounds bounds = variableBounds();
        // A parameter may move a fixed variable, so its slopes are needed too.
        if (value != latest[variable] && !bounds.isFixed(variable) && bounds.clamp(variable, value) != value) {
            return new double[0];
        }
        double[] x = latest.clone();
        x[variable] = value;
        double[] constraints = new double[constraintCount()];
        inner.constraints(x, constraints);
        double[] functions = Arrays.copyOf(constraints, constraints.length + 1);
        functions[constraints.length] = inner.objective(x);
        return functions;
    }
}
