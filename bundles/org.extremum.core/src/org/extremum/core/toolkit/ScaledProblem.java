package org.extremum.core.toolkit;

import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** A problem whose objective and constraints are multiplied by positive factors. The variables stay as they are. */
public final class ScaledProblem extends ForwardingProblem {
    private static final double LARGEST_GRADIENT = 100;
    private static final double SMALLEST_FACTOR = 1e-8;

    private final double objectiveFactor;
    private final double[] rowFactors;
    private final Bounds constraintBounds;
    private final SparsePattern jacobianPattern;
    private final double[] innerMultipliers;

    public ScaledProblem(Problem inner, double objectiveFactor, double[] rowFactors) {
        super(inner);
        this.objectiveFactor = objectiveFactor;
        this.rowFactors = rowFactors.clone();
        Bounds bounds = inner.constraintBounds();
        double[] lower = new double[rowFactors.length];
        double[] upper = new double[rowFactors.length];
        for (int i = 0; i < rowFactors.length; i++) {
            lower[i] = rowFactors[i] * bounds.lower(i);
            upper[i] = rowFactors[i] * bounds.upper(i);
        }
        constraintBounds = new Bounds(lower, upper);
        jacobianPattern = inner.jacobianPattern();
        innerMultipliers = new double[rowFactors.length];
    }

    /** Scales down each function whose gradient at {@code x} exceeds 100 (Wächter and Biegler 2006, section 3.8). */
    public static ScaledProblem gradientBased(Problem problem, double[] x) {
        double[] gradient = new double[problem.variableCount()];
        problem.gradient(x, gradient);
        SparsePattern pattern = problem.jacobianPattern();
        double[] jacobian = new double[pattern.size()];
        problem.jacobian(x, jacobian);
        double[] factors = new double[problem.constraintCount()];
        for (int k = 0; k < jacobian.length; k++) {
            factors[pattern.row(k)] = Math.max(factors[pattern.row(k)], Math.abs(jacobian[k]));
        }
        for (int i = 0; i < factors.length; i++) {
            factors[i] = factorFor(factors[i]);
        }
        return new ScaledProblem(problem, factorFor(Vectors.maxNorm(gradient)), factors);
    }

    private static double factorFor(double gradientSize) {
        return Double.isFinite(gradientSize) && gradientSize > LARGEST_GRADIENT
                ? Math.max(SMALLEST_FACTOR, LARGEST_GRADIENT / gradientSize)
                : 1;
    }

    public double objectiveFactor() {
        return objectiveFactor;
    }

    public double rowFactor(int constraint) {
        return rowFactors[constraint];
    }

    /** Turns this problem's multipliers into the inner problem's. The two arrays may be the same. */
    public void unscaleMultipliers(double[] scaled, double[] unscaled) {
        for (int i = 0; i < rowFactors.length; i++) {
            unscaled[i] = scaled[i] * rowFactors[i] / objectiveFactor;
        }
    }

    @Override
    public Bounds constraintBounds() {
        return constraintBounds;
    }

    @Override
    public double[] startMultipliers() {
        double[] multipliers = inner.startMultipliers();
        for (int i = 0; i < multipliers.length; i++) {
            multipliers[i] *= objectiveFactor / rowFactors[i];
        }
        return multipliers;
    }

    @Override
    public double objective(double[] x) {
        return objectiveFactor * inner.objective(x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        inner.constraints(x, values);
        for (int i = 0; i < rowFactors.length; i++) {
            values[i] *= rowFactors[i];
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        inner.gradient(x, gradient);
        Vectors.scale(objectiveFactor, gradient);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        inner.jacobian(x, values);
        for (int k = 0; k < jacobianPattern.size(); k++) {
            values[k] *= rowFactors[jacobianPattern.row(k)];
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        for (int i = 0; i < rowFactors.length; i++) {
            innerMultipliers[i] = multipliers[i] * rowFactors[i];
        }
        inner.hessian(x, objectiveWeight * objectiveFactor, innerMultipliers, values);
    }
}
