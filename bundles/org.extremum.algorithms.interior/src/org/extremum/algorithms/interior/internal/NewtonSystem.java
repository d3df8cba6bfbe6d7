package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
import org.extremum.algorithms.kit.FirstDerivatives;
import org.extremum.algorithms.kit.HessianModel;
import org.extremum.linalg.arrays.Vectors;

/**
 * The primal-dual equations linearised at the current point. The slacks and the bound multipliers are eliminated before
 * the factorisation, and their steps recovered after it.
 */
final class NewtonSystem {

    /** The root of the rounding error. It makes the fit unique where constraints are dependent. */
    private static final double FITTING_DUAL_SHIFT = 1e-8;

    private final StandardForm form;
    private final PrimalDual point;
    private final HessianModel model;
    private final NewtonMatrix matrix;
    private final ShiftWeights shiftWeights;
    private final double[] unitScales;
    private final double[] lagrangianGradient;
    /** The barrier's primal-dual second derivative in each variable and slack. */
    private final double[] curvature;

    private final double[] slackPivots;
    private final double[] force;
    private final double[] rightHandSide;
    private final double[] solution;
    private final double[] rowChanges;
    private double dualShift;
    private boolean scalingShift;
    private double error;

    NewtonSystem(StandardForm form, PrimalDual point, HessianModel model, Runnable checkpoint) {
        this.form = form;
        this.point = point;
        this.model = model;
        matrix = new NewtonMatrix(model.pattern(), form.jacobianPattern, point.jacobian, form.slackRows, checkpoint);
        unitScales = new double[form.variableCount];
        Arrays.fill(unitScales, 1);
        lagrangianGradient = new double[form.primalCount];
        curvature = new double[form.primalCount];
        slackPivots = new double[form.slackRows.length];
        shiftWeights = new ShiftWeights(model.pattern(), form.rowCount > 0);
        force = new double[form.primalCount];
        rightHandSide = new double[matrix.order];
        solution = new double[matrix.order];
        rowChanges = new double[form.rowCount];
    }

    /** Sets the equations up at the current point, with the Lagrangian's Hessian or without. */
    void linearize(double objectiveWeight, boolean withHessian) {
        if (withHessian) {
            FirstDerivatives derivatives =
                    new FirstDerivatives(form.variables(point), point.gradient, form.jacobianPattern, point.jacobian);
            model.evaluate(derivatives, unitScales, objectiveWeight, point.multipliers, matrix.hessian);
        } else {
            matrix.clearHessian();
        }
        if (scalingShift && withHessian) {
            shiftWeights.follow(matrix.hessian);
        }
        form.lagrangianGradient(point, objectiveWeight, lagrangianGradient);
        Arrays.fill(curvature, 0);
        for (int k = 0; k < form.bounds.count; k++) {
            curvature[form.bounds.index[k]] += point.boundMultipliers[k] / point.distances[k];
        }
    }

    /**
     * Factorises with shifted diagonals.
     *
     * @param primalShift added to the Hessian
     * @param dualShift the weight of the proximal term on the multipliers, which lets the constraints give way
     */
    NewtonMatrix.Condition factor(double primalShift, double dualShift) {
        this.dualShift = dualShift;
        error = 0;
        for (int j = 0; j < form.variableCount; j++) {
            matrix.primalDiagonal[j] = curvature[j] + primalShift * shiftWeights.of(j);
        }
        Arrays.fill(matrix.dualDiagonal, dualShift);
        for (int k = 0; k < slackPivots.length; k++) {
            slackPivots[k] = curvature[form.variableCount + k];
            matrix.dualDiagonal[form.slackRows[k]] += 1 / slackPivots[k];
        }
        return matrix.factor();
    }

    /** From the next linearisation on, shifts each variable in proportion to its curvature. */
    void scaleShiftToHessian() {
        scalingShift = model.isExact();
    }

    boolean tightenPivoting() {
        return matrix.tightenPivoting();
    }

    /** The largest relative residual of the solutions since the last factorisation. */
    double error() {
        return error;
    }

    /**
     * Finds the step that removes a residual of the constraints and aims each product of distance and multiplier at a
     * target.
     */
    void solve(double mu, double[] targets, double[] residual, Direction step) {
        BoundList bounds = form.bounds;
        for (int j = 0; j < force.length; j++) {
            force[j] = -lagrangianGradient[j];
        }
        for (int k = 0; k < bounds.count; k++) {
            force[bounds.index[k]] += bounds.sign[k] * (targets[k] / point.distances[k] - mu * bounds.damping[k]);
        }
        solveForForce(residual, step);
        for (int k = 0; k < bounds.count; k++) {
            double multiplier = point.boundMultipliers[k];
            step.boundMultipliers[k] = (targets[k] - multiplier * step.distance(k)) / point.distances[k] - multiplier;
        }
    }

    private void solveForForce(double[] residual, Direction step) {
        int variables = form.variableCount;
        System.arraycopy(force, 0, rightHandSide, 0, variables);
        for (int i = 0; i < form.rowCount; i++) {
            rightHandSide[matrix.firstRow + i] = -residual[i];
        }
        for (int k = 0; k < slackPivots.length; k++) {
            rightHandSide[matrix.firstRow + form.slackRows[k]] += force[variables + k] / slackPivots[k];
        }
        error = Math.max(error, matrix.solve(rightHandSide, solution));
        System.arraycopy(solution, 0, step.primal, 0, variables);
        System.arraycopy(solution, matrix.firstRow, step.multipliers, 0, form.rowCount);
        if (slackPivots.length > 0) {
            form.jacobianPattern.multiply(point.jacobian, step.primal, rowChanges);
        }
        for (int k = 0; k < slackPivots.length; k++) {
            int row = form.slackRows[k];
            // Two equations give the slack's step. Near its bound the first is the accurate one, far off the second.
            step.primal[variables + k] = slackPivots[k] > 1
                    ? (force[variables + k] + step.multipliers[row]) / slackPivots[k]
                    : rowChanges[row] + residual[row] - dualShift * step.multipliers[row];
        }
    }

    /**
     * Finds the change in the multipliers that makes the Lagrangian's gradient least. It spoils the linearisation.
     *
     * @return whether it could be found
     */
    boolean fitMultipliers(Direction step) {
        linearize(1, false);
        Arrays.fill(curvature, 1);
        if (factor(0, FITTING_DUAL_SHIFT) != NewtonMatrix.Condition.REGULAR) {
            return false;
        }
        form.bounds.addMultipliers(point.boundMultipliers, lagrangianGradient);
        for (int j = 0; j < force.length; j++) {
            force[j] = -lagrangianGradient[j];
        }
        Arrays.fill(rowChanges, 0);
        solveForForce(rowChanges, step);
        return Vectors.isFinite(step.multipliers);
    }
}
