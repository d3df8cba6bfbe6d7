package org.extremum.algorithms.kit;

import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;

/** The problem's own second derivatives. */
public final class ExactHessian implements HessianModel {
    private final Problem problem;
    private final SparsePattern pattern;

    public ExactHessian(Problem problem) {
        this.problem = problem;
        pattern = problem.hessianPattern().orElseThrow();
    }

    @Override
    public SparsePattern pattern() {
        return pattern;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public void evaluate(
            FirstDerivatives point, double[] scales, double objectiveWeight, double[] multipliers, double[] values) {
        if (values.length > 0) {
            problem.hessian(point.x, objectiveWeight, multipliers, values);
        }
        for (int k = 0; k < values.length; k++) {
            // A shift or a trust region makes up for curvature that is undefined, as that of |x|^1.5 is at zero.
            if (!Double.isFinite(values[k])) {
                values[k] = 0;
            }
        }
    }

    @Override
    public boolean forget() {
        return false;
    }
}
