package org.extremum.core.toolkit;

import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** Evaluates the gradient of the Lagrangian, with work space of its own. */
public final class LagrangianGradient {
    private final Problem problem;
    private final SparsePattern pattern;
    private final double[] jacobian;

    public LagrangianGradient(Problem problem) {
        this.problem = problem;
        pattern = problem.jacobianPattern();
        jacobian = new double[pattern.size()];
    }

    /** Sets {@code gradient} to that of {@code objectiveWeight} f + λ<sup>T</sup>c at {@code x}. */
    public void evaluate(double[] x, double objectiveWeight, double[] multipliers, double[] gradient) {
        problem.gradient(x, gradient);
        Vectors.scale(objectiveWeight, gradient);
        problem.jacobian(x, jacobian);
        pattern.addTransposedProduct(jacobian, multipliers, gradient);
    }
}
