package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.toolkit.BoundDistances;
import org.extremum.core.toolkit.ScaledProblem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * The scaled problem with a slack for each inequality: minimise f(x) subject to c(x) - s = 0 and bounds on the primal
 * vector (x, s). An equality has its right-hand side in place of a slack.
 *
 * <p>The bounds of slacks are widened by a small part of the tolerance, which gives an interior to constraints that
 * have none. Those of variables are not, because the functions may be undefined beyond them.
 */
final class StandardForm {

    /** What is left of the widening each time. Taking all of it back could leave no interior. */
    private static final double NARROWING = 0.1;

    final ScaledProblem problem;
    final SparsePattern jacobianPattern;
    final int variableCount;
    final int rowCount;
    /** The number of variables and slacks. */
    final int primalCount;
    /** The constraint of each slack. */
    final int[] slackRows;

    final double[] lower;
    final double[] upper;
    final BoundList bounds;
    /** The bounds from this one on are those of slacks. */
    final int firstSlackBound;

    private final double[] rightHandSides;
    private final double[] forgiven;
    private final double[] x;

    StandardForm(ScaledProblem problem, double widening) {
        this.problem = problem;
        variableCount = problem.variableCount();
        rowCount = problem.constraintCount();
        jacobianPattern = problem.jacobianPattern();
        Bounds rowBounds = problem.constraintBounds();
        slackRows = inequalities(rowBounds);
        primalCount = variableCount + slackRows.length;
        forgiven = new double[rowCount];
        x = new double[variableCount];
        lower = new double[primalCount];
        upper = new double[primalCount];
        Bounds variableBounds = problem.variableBounds();
        for (int j = 0; j < variableCount; j++) {
            lower[j] = variableBounds.lower(j);
            upper[j] = variableBounds.upper(j);
        }
        for (int k = 0; k < slackRows.length; k++) {
            int row = slackRows[k];
            lower[variableCount + k] = widen(row, rowBounds.lower(row), -widening);
            upper[variableCount + k] = widen(row, rowBounds.upper(row), widening);
        }
        rightHandSides = new double[rowCount];
        for (int i = 0; i < rowCount; i++) {
            rightHandSides[i] = rowBounds.isFixed(i) ? rowBounds.lower(i) : 0;
        }
        bounds = new BoundList(lower, upper);
        firstSlackBound = bounds.countBefore(variableCount);
    }

    private static int[] inequalities(Bounds rowBounds) {
        int[] rows = new int[rowBounds.size()];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            if (!rowBounds.isFixed(i)) {
                rows[count++] = i;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    private double widen(int row, double bound, double widening) {
        return Double.isInfinite(bound) ? bound : bound + widening * unit(row, bound);
    }

    /** What the violation of a constraint's bound is relative to: the bound, or one in the unscaled problem. */
    private double unit(int row, double bound) {
        return Math.max(problem.rowFactor(row), Math.abs(bound));
    }

    /** Whether the equalities leave no freedom. */
    boolean isSquare() {
        return rowCount - slackRows.length >= variableCount;
    }

    boolean lacksObjective(PrimalDual point) {
        return problem.isObjectiveLinear() && Vectors.maxNorm(point.gradient) == 0;
    }

    /** Whether the multiplier of any equality has a part in the Hessian. */
    boolean hasNonlinearEquality() {
        for (int i = 0; i < rowCount; i++) {
            if (problem.constraintBounds().isFixed(i) && !problem.isLinear(i)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Accepts a negligible residual as part of the constraints, so that the point satisfies them. As the point lies
     * inside the bounds, the problem then has an interior and finite multipliers.
     *
     * @param negligible the largest relative violation that may be accepted
     * @param affordable the largest error that this may cause in the objective
     * @return whether the residual was small enough
     */
    boolean forgiveResidual(PrimalDual point, double negligible, double affordable) {
        double cost = Vectors.dot(point.multipliers, forgiven) + Vectors.dot(point.multipliers, point.residual);
        if (Math.abs(cost) > affordable) {
            return false;
        }
        for (int i = 0; i < rowCount; i++) {
            if (Math.abs(forgiven[i] + point.residual[i]) > negligible * unit(i, rightHandSides[i])) {
                return false;
            }
        }
        Vectors.addScaled(1, point.residual, forgiven);
        updateResidual(point);
        return true;
    }

    /** Takes back most of what was widened or forgiven, which large multipliers make an error in the objective. */
    void narrow(PrimalDual point) {
        Bounds rowBounds = problem.constraintBounds();
        for (int k = firstSlackBound; k < bounds.count; k++) {
            int j = bounds.index[k];
            int row = slackRows[j - variableCount];
            boolean isLower = bounds.sign[k] > 0;
            double exact = isLower ? rowBounds.lower(row) : rowBounds.upper(row);
            double move = (1 - NARROWING) * (exact - bounds.value[k]);
            bounds.value[k] += move;
            (isLower ? lower : upper)[j] = bounds.value[k];
            if (point.distances[k] < 10 * Math.abs(move)) {
                point.primal[j] += move;
            } else {
                point.distances[k] -= Math.abs(move);
            }
        }
        Vectors.scale(NARROWING, forgiven);
        point.barrier = bounds.barrier(point.distances);
        updateResidual(point);
    }

    /** The point's variables, in an array that the next call overwrites. */
    double[] variables(PrimalDual point) {
        Vectors.copy(point.primal, x);
        return x;
    }

    /** Sets the point's objective, constraints and residual, and tells whether they are finite. */
    boolean evaluateFunctions(PrimalDual point) {
        point.objective = problem.objective(variables(point));
        if (!Double.isFinite(point.objective)) {
            return false;
        }
        if (rowCount > 0) {
            problem.constraints(x, point.constraints);
        }
        updateResidual(point);
        return Double.isFinite(point.infeasibility);
    }

    /** Sets the point's residual and infeasibility from its constraints and slacks. */
    void updateResidual(PrimalDual point) {
        Vectors.combine(point.constraints, -1, rightHandSides, point.residual);
        Vectors.addScaled(-1, forgiven, point.residual);
        for (int k = 0; k < slackRows.length; k++) {
            point.residual[slackRows[k]] -= point.primal[variableCount + k];
        }
        point.infeasibility = Vectors.euclideanNorm(point.residual);
    }

    /** Sets the point's gradient and Jacobian, and tells whether they are finite. */
    boolean evaluateDerivatives(PrimalDual point) {
        problem.gradient(variables(point), point.gradient);
        if (rowCount > 0) {
            problem.jacobian(x, point.jacobian);
        }
        return Vectors.isFinite(point.gradient) && Vectors.isFinite(point.jacobian);
    }

    /** Sets the gradient of the Lagrangian in the variables and slacks, without the terms of the bounds. */
    void lagrangianGradient(PrimalDual point, double objectiveWeight, double[] gradient) {
        for (int j = 0; j < variableCount; j++) {
            gradient[j] = objectiveWeight * point.gradient[j];
        }
        jacobianPattern.addTransposedProduct(point.jacobian, point.multipliers, gradient);
        for (int k = 0; k < slackRows.length; k++) {
            gradient[variableCount + k] = -point.multipliers[slackRows[k]];
        }
    }

    /** The largest violation of the problem's own constraints, relative to the bound where that exceeds one. */
    double violation(PrimalDual point) {
        return BoundDistances.largestViolation(problem.constraintBounds(), point.constraints, problem::rowFactor);
    }
}
