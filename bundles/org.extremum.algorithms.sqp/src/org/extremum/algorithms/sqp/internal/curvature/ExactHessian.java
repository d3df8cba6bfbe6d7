package org.extremum.algorithms.sqp.internal.curvature;

import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** The problem's own second derivatives. */
public final class ExactHessian implements Curvature {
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
    public void fill(
            Linearisation point, double[] scales, double objectiveWeight, double[] multipliers, double[] values) {
        if (values.length == 0) {
            return;
        }
        problem.hessian(point.x, objectiveWeight, multipliers, values);
        if (!Vectors.isFinite(values)) {
            // As for x^1.5 at zero. The trust region makes up for the missing curvature.
            for (int k = 0; k < values.length; k++) {
                values[k] = Double.isFinite(values[k]) ? values[k] : 0;
            }
        }
    }

    @Override
    public boolean forget() {
        return false;
    }
}
