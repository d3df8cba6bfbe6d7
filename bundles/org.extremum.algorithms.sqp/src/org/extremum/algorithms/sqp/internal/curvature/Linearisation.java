package org.extremum.algorithms.sqp.internal.curvature;

import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** The first derivatives at a point. The arrays are reused from one point to the next. */
public final class Linearisation {
    public final double[] x;
    public final double[] gradient;
    public final double[] jacobian;
    public final SparsePattern pattern;

    public Linearisation(Problem problem) {
        x = new double[problem.variableCount()];
        gradient = new double[x.length];
        pattern = problem.jacobianPattern();
        jacobian = new double[pattern.size()];
    }

    /** Gives false if a derivative is not finite. */
    public boolean evaluate(Problem problem, double[] point) {
        Vectors.copy(point, x);
        problem.gradient(x, gradient);
        if (pattern.rowCount() > 0) {
            problem.jacobian(x, jacobian);
        }
        return Vectors.isFinite(gradient) && Vectors.isFinite(jacobian);
    }

    public void copyFrom(Linearisation other) {
        Vectors.copy(other.x, x);
        Vectors.copy(other.gradient, gradient);
        Vectors.copy(other.jacobian, jacobian);
    }
}
