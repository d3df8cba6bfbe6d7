package org.extremum.core.internal.prepare;

import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Problem;

/** One evaluation that any thread may make: of the objective and of the constraints, each at most once. */
final class FunctionCall {
    final double @Nullable [] forObjective;
    final double @Nullable [] forConstraints;

    /** NaN where not asked for. */
    double objective = Double.NaN;

    double[] rows = {};

    FunctionCall(double @Nullable [] forObjective, double @Nullable [] forConstraints) {
        this.forObjective = forObjective;
        this.forConstraints = forConstraints;
    }

    static FunctionCall at(double[] x) {
        return new FunctionCall(x, x);
    }

    void make(Problem problem, int rowCount) {
        double[] first = forObjective;
        double[] second = forConstraints;
        rows = new double[second == null ? 0 : rowCount];
        String activity = "Evaluating the objective";
        try {
            objective = first == null ? Double.NaN : problem.objective(first);
            activity = "Evaluating the constraints";
            if (second != null && rowCount > 0) {
                problem.constraints(second, rows);
            }
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new CallbackException(activity, thrown);
        }
    }

    boolean isUndefined() {
        boolean found = forObjective != null && Double.isNaN(objective);
        for (double row : rows) {
            found |= Double.isNaN(row);
        }
        return found;
    }
}
