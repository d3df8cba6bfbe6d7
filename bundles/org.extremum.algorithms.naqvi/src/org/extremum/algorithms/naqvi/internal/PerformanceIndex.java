package org.extremum.algorithms.naqvi.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.toolkit.LagrangianGradient;
import org.extremum.linalg.arrays.Vectors;

/** The error in the first-order conditions: R = r<sup>T</sup>r, where r = (∇f + J<sup>T</sup>λ, φ) (9, 10). */
final class PerformanceIndex {
    private final Problem problem;
    private final Bounds targets;
    private final LagrangianGradient lagrangian;
    private final double[] x;
    private final double[] multipliers;
    private final double[] optimality;
    private final double[] constraints;
    private final IndexedPoint probe;
    private final Map<String, Double> measures = new LinkedHashMap<>();

    PerformanceIndex(Problem problem) {
        this.problem = problem;
        targets = problem.constraintBounds();
        lagrangian = new LagrangianGradient(problem);
        x = new double[problem.variableCount()];
        multipliers = new double[problem.constraintCount()];
        optimality = new double[x.length];
        constraints = new double[multipliers.length];
        probe = new IndexedPoint(order());
    }

    int order() {
        return x.length + multipliers.length;
    }

    /** Computes r and R at the position's y. Where the problem is undefined, R is not finite. */
    void evaluate(IndexedPoint position) {
        split(position.y, x, multipliers);
        lagrangian.evaluate(x, 1, multipliers, optimality);
        problem.constraints(x, constraints);
        System.arraycopy(optimality, 0, position.residual, 0, x.length);
        for (int i = 0; i < constraints.length; i++) {
            position.residual[x.length + i] = constraints[i] - targets.lower(i);
        }
        position.index = Vectors.dot(position.residual, position.residual);
    }

    /** Evaluates {@code target} at {@code origin + length * direction}. */
    void evaluate(IndexedPoint target, double[] origin, double length, double[] direction) {
        for (int i = 0; i < origin.length; i++) {
            target.y[i] = origin[i] + length * direction[i];
        }
        evaluate(target);
    }

    /**
     * The two-point gradient (26, 27). G is twice the Jacobian of r times r, and that Jacobian is symmetric, so one
     * more evaluation, a little way along r, gives the product.
     */
    void gradient(IndexedPoint at, double spacing, double[] gradient) {
        double beta = at.index == 0 ? 0 : spacing / Math.sqrt(at.index);
        if (beta != 0) {
            evaluate(probe, at.y, beta, at.residual);
        }
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] = beta == 0 ? 0 : 2 / beta * (probe.residual[i] - at.residual[i]);
        }
    }

    /** The position for the log, with P and Q of (7). It shares this object's work space. */
    Iterate describe(IndexedPoint position) {
        split(position.y, x, multipliers);
        split(position.residual, optimality, constraints);
        measures.put("P", Vectors.dot(constraints, constraints));
        measures.put("Q", Vectors.dot(optimality, optimality));
        measures.put("R", position.index);
        return new Iterate(
                x,
                multipliers,
                problem.objective(x),
                Vectors.maxNorm(constraints),
                Vectors.maxNorm(optimality),
                measures);
    }

    private static void split(double[] whole, double[] head, double[] tail) {
        System.arraycopy(whole, 0, head, 0, head.length);
        System.arraycopy(whole, head.length, tail, 0, tail.length);
    }
}
