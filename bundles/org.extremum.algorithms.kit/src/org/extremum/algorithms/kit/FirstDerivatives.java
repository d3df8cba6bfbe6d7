package org.extremum.algorithms.kit;

import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** The first derivatives at a point. The arrays are reused from one point to the next. */
public final class FirstDerivatives {
    public final double[] x;
    public final double[] gradient;
    public final double[] jacobian;
    public final SparsePattern pattern;

    /** A view of the caller's arrays. */
    public FirstDerivatives(double[] x, double[] gradient, SparsePattern pattern, double[] jacobian) {
        this.x = x;
        this.gradient = gradient;
        this.pattern = pattern;
        this.jacobian = jacobian;
    }

    public FirstDerivatives(SparsePattern pattern) {
        this(new double[pattern.columnCount()], new double[pattern.columnCount()], pattern, new double[pattern.size()]);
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

    public void copyFrom(FirstDerivatives other) {
        Vectors.copy(other.x, x);
        Vectors.copy(other.gradient, gradient);
        Vectors.copy(other.jacobian, jacobian);
    }
}
