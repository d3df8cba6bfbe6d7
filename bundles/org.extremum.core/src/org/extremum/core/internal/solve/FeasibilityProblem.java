package org.extremum.core.internal.solve;

import java.util.Arrays;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.ForwardingProblem;

/** A problem without its objective, so that nothing draws the variables away from a feasible point. */
final class FeasibilityProblem extends ForwardingProblem {
    FeasibilityProblem(Problem inner) {
        super(inner);
    }

    @Override
    public boolean isObjectiveLinear() {
        return true;
    }

    @Override
    public double objective(double[] x) {
        return 0;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        inner.hessian(x, 0, multipliers, values);
    }
}
