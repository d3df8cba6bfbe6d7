package org.extremum.algorithms.interior.internal;

import org.extremum.algorithms.interior.internal.NewtonMatrix.Condition;
import org.extremum.linalg.arrays.Vectors;

/**
 * One phase of lowering the infeasibility alone. It minimises the squared residual with a barrier on the bounds, by
 * Levenberg-Marquardt steps that take in the constraints' curvature once progress is slow. The main method's linear
 * system gives these steps if the multipliers are the residual over some unit, and the dual shift is that unit.
 */
final class ResidualDescent {

    /** The usual share of the promised fall that a step must achieve. */
    private static final double ARMIJO = 1e-4;

    /** Room to move off the bounds, as a part of the residual, which it then hardly changes. */
    private static final double PUSH = 1e-4;

    /** The barrier starts well below the residual, which it is not to hold up. */
    private static final double FIRST_MU = 1e-2;

    /** And ends where rounding hides it. */
    private static final double LEAST_MU = 1e-14;

    /** The first steps are nearly Gauss and Newton's. */
    private static final double FIRST_DAMPING = 1e-4;

    /** Less would be lost in rounding. */
    private static final double LEAST_DAMPING = 1e-14;

    /** No step is left beyond this. */
    private static final double MOST_DAMPING = 1e20;

    /** Marquardt's rule: a whole step divides the damping by a modest factor. */
    private static final double DAMPING_FACTOR = 5;

    /** A search that fails altogether calls for quite another direction. */
    private static final double DAMPING_AFTER_FAILURE = 1e4;
    /** A step that leaves more than this part of the infeasibility is slow. */
    private static final double SLOW = 0.8;
    /** A step that promises less than this part of the merit is idle. */
    private static final double FLAT = 1e-13;

    /** The damping gets this many chances to find a direction before the minimum is believed. */
    private static final int MOST_IDLE_STEPS = 3;

    /** These cut a step to a billionth. */
    private static final int MOST_BACKTRACKS = 30;

    private final StandardForm form;
    private final PrimalDual point;
    private final PrimalDual trial;
    private final NewtonSystem system;
    private final BarrierSteps steps;
    private final boolean exactHessian;
    private final ProgressWatch progress = new ProgressWatch();
    private final double[] noResidual;
    private final double[] gradient;
    /** The largest residual. The merit is the squared residual over twice this, plus the barrier. */
    private double unit;
    /** The barrier parameter as a part of the unit. */
    private double relativeMu = FIRST_MU;

    private double damping = FIRST_DAMPING;
    private boolean slow;
    private int idleSteps;
    private double length;

    /** Begins at the point, which it first frees from the bounds that it is pressed against. */
    ResidualDescent(
            StandardForm form,
            PrimalDual point,
            PrimalDual trial,
            NewtonSystem system,
            BarrierSteps steps,
            boolean exactHessian) {
        this.form = form;
        this.point = point;
        this.trial = trial;
        this.system = system;
        this.steps = steps;
        this.exactHessian = exactHessian;
        noResidual = new double[form.rowCount];
        gradient = new double[form.primalCount];
        trial.copyFrom(point);
        if (StartingPoint.loosen(form, trial, PUSH * Math.min(1, Vectors.maxNorm(point.residual)))) {
            point.copyFrom(trial);
        }
        weigh();
        point.centreBoundMultipliers(mu());
    }

    double mu() {
        return relativeMu * unit;
    }

    double length() {
        return length;
    }

    double damping() {
        return damping;
    }

    private void weigh() {
        unit = Math.max(Vectors.maxNorm(point.residual), Double.MIN_NORMAL);
        for (int i = 0; i < form.rowCount; i++) {
            point.multipliers[i] = point.residual[i] / unit;
        }
    }

    /** Takes one step. False if the infeasibility cannot be lowered any further. */
    boolean advance() {
        double before = point.infeasibility;
        double mu = mu();
        system.linearize(0, slow && exactHessian);
        while (system.factor(damping, unit) != Condition.REGULAR) {
            damping *= 2 * DAMPING_FACTOR;
            if (!(damping <= MOST_DAMPING)) {
                return false;
            }
        }
        Direction step = steps.plain;
        steps.solve(mu, noResidual, step);
        form.lagrangianGradient(point, 0, gradient);
        double slope = Vectors.dot(gradient, step.primal) + mu * form.bounds.barrierSlope(point.distances, step.primal);
        boolean moved = search(step, mu, slope);
        slow = point.infeasibility > SLOW * before;
        boolean barrierMatters = form.bounds.count > 0 && relativeMu > LEAST_MU;
        if (!moved || -slope <= mu * form.bounds.count) {
            relativeMu = Math.max(LEAST_MU, relativeMu * Math.min(0.2, 10 * Math.sqrt(relativeMu)));
        }
        boolean idle = !moved || -slope <= FLAT * before * before / unit;
        idleSteps = idle && !barrierMatters ? idleSteps + 1 : 0;
        weigh();
        return idleSteps < MOST_IDLE_STEPS && !progress.isExhausted(point.infeasibility, 0, 0);
    }

    private boolean search(Direction step, double mu, double slope) {
        double merit = merit(point, mu);
        double limit = step.primalLimit(point, Barrier.LEAST_FRACTION);
        length = limit;
        for (int backtracks = 0; backtracks < MOST_BACKTRACKS; backtracks++, length /= 2) {
            double wanted = merit + ARMIJO * length * slope + 10 * Math.ulp(merit);
            if (trial.stepPrimal(point, step, length)
                    && merit(trial, mu) <= wanted
                    && form.evaluateDerivatives(trial)) {
                trial.stepBoundMultipliers(point, step, Barrier.LEAST_FRACTION, mu);
                point.copyFrom(trial);
                damping = Math.max(LEAST_DAMPING, damping * (backtracks == 0 ? 1 / DAMPING_FACTOR : limit / length));
                return true;
            }
        }
        damping *= DAMPING_AFTER_FAILURE;
        return false;
    }

    private double merit(PrimalDual at, double mu) {
        return at.infeasibility * at.infeasibility / (2 * unit) + mu * at.barrier;
    }
}
