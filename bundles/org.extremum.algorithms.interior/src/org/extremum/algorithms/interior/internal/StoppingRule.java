package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Options;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Residuals;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.linalg.arrays.Vectors;

/**
 * Decides when to stop, and with what proposal. It aims well inside the tolerance, and settles for a point that only
 * just passes the certificate when the iterations stop improving on it.
 */
final class StoppingRule {
    /** The part of the tolerance that is aimed at. */
    private static final double AIM = 0.01;

    /** Variables of this size have lost every digit of terms of size one. */
    private static final double DIVERGENCE = 1e20;

    /** The products of such values that a step needs would soon overflow. */
    private static final double NEAR_OVERFLOW = 1e100;
    /** So far out, a constraint cannot be held to better than this part of the variables. */
    private static final double FAR_RESOLUTION = 1e-8;
    /** A point with a larger error is not worth showing to the certificate. */
    private static final double PROMISING = 1e-3;

    /** Slower convergence than this is not worth waiting for, once a point has passed. */
    private static final double WORTHWHILE_GAIN = 0.7;

    /** Newton's method that converges gains within so many iterations. */
    private static final int PATIENCE = 5;
    /** The patience while the objective is lower than at the point that passed. */
    private static final int HOPEFUL_PATIENCE = 50;

    /** The least μ then stands well below the rounding error of the objective. */
    private static final double MOST_MU_REDUCTION = 1e-10;

    private final StandardForm form;
    private final PrimalDual point;
    private final OptimalityError error;
    private final SolveContext context;
    private final double tolerance;
    private final double objectiveFactor;
    private final double[] multipliers;
    private final double[] passedX;
    private final double[] passedMultipliers;
    /** How far from a solution the best point to pass the certificate is, on the scale of the tolerance. */
    private double passedDistance = Double.POSITIVE_INFINITY;

    private double passedObjective;
    private int iterationsSincePass;
    private double muReduction = 1;

    StoppingRule(StandardForm form, PrimalDual point, OptimalityError error, SolveContext context) {
        this.form = form;
        this.point = point;
        this.error = error;
        this.context = context;
        tolerance = context.options().get(Options.TOLERANCE);
        objectiveFactor = form.problem.objectiveFactor();
        multipliers = new double[form.rowCount];
        passedX = new double[form.variableCount];
        passedMultipliers = new double[form.rowCount];
    }

    /** The size that errors in the scaled objective are relative to. */
    private double objectiveSize() {
        return Math.max(objectiveFactor, Math.abs(point.objective));
    }

    /** The barrier parameter below which the accuracy aimed at gains nothing. */
    double leastMu() {
        double forGap = aim() * objectiveSize() / Math.max(1, form.bounds.count);
        return muReduction * Math.min(forGap, aim() * objectiveFactor) / 10;
    }

    /** The error that is aimed at. */
    double aim() {
        return AIM * tolerance;
    }

    /** A change in the scaled objective that is too small to matter. */
    double objectiveTolerance() {
        return tolerance * objectiveSize();
    }

    boolean isFeasible() {
        return form.violation(point) <= tolerance;
    }

    /** The proposal to end with, if it is time to. The optimality error must be up to date. */
    Optional<Proposal> check() {
        double violation = form.violation(point);
        double objective = point.objective / objectiveFactor;
        double reach = Vectors.maxNorm(form.variables(point));
        // An objective of 1e40 may still have its minimum nearby, as an exponential in a box does.
        if (objective < -NEAR_OVERFLOW || reach > DIVERGENCE) {
            if (violation <= tolerance * Math.max(1, FAR_RESOLUTION * reach)) {
                return Optional.of(propose(Proposal.Stop.UNBOUNDED, "the iterates grew without limit"));
            }
            if (reach > DIVERGENCE) {
                return Optional.of(stall("the iterates diverged"));
            }
        }
        iterationsSincePass++;
        if (violation <= tolerance && examine(violation)) {
            return Optional.of(Proposal.converged(passedX, passedMultipliers));
        }
        boolean settled = hasPassed() && iterationsSincePass >= (isLowerThanPassed() ? HOPEFUL_PATIENCE : PATIENCE);
        return settled ? Optional.of(Proposal.converged(passedX, passedMultipliers)) : Optional.empty();
    }

    /** Whether some point has passed the certificate's first-order test. */
    boolean hasPassed() {
        return passedDistance < Double.POSITIVE_INFINITY;
    }

    private boolean isLowerThanPassed() {
        return point.objective < passedObjective - objectiveTolerance();
    }

    /** Keeps a feasible point if it is the best to pass the certificate, and tells whether it meets the aim too. */
    private boolean examine(double violation) {
        // Without an objective every feasible point is optimal, with multipliers of zero.
        boolean anyPointWillDo = form.lacksObjective(point);
        double distance = anyPointWillDo ? violation : Math.max(violation, stationarity() / 10);
        if (distance > PROMISING && error.overall(0) > PROMISING) {
            return false;
        }
        form.problem.unscaleMultipliers(point.multipliers, multipliers);
        if (anyPointWillDo) {
            Arrays.fill(multipliers, 0);
        }
        Residuals residuals = context.measure(form.variables(point), multipliers);
        if (!residuals.within(tolerance)) {
            if (distance <= aim()) {
                aimHigher();
            }
            return false;
        }
        if (distance < WORTHWHILE_GAIN * passedDistance || isLowerThanPassed()) {
            iterationsSincePass = 0;
        }
        if (distance < passedDistance || isLowerThanPassed()) {
            passedDistance = distance;
            passedObjective = point.objective;
            Vectors.copy(point.primal, passedX);
            Vectors.copy(multipliers, passedMultipliers);
        }
        return passedDistance <= aim();
    }

    /** The larger of the relative errors in the Lagrangian's gradient and in the objective. */
    private double stationarity() {
        double slope = error.dual() / Math.max(objectiveFactor, Vectors.maxNorm(point.gradient));
        double gap = point.gap() + Math.abs(Vectors.dot(point.multipliers, point.residual));
        return Math.max(slope, gap / objectiveSize());
    }

    /** The certificate wants more than the aim, as it does at degenerate solutions. */
    private void aimHigher() {
        form.narrow(point);
        if (point.averageComplementarity() < 10 * leastMu()) {
            muReduction = Math.max(MOST_MU_REDUCTION, muReduction / 10);
        }
    }

    /** The proposal when no more progress can be made. */
    Proposal stall(String reason) {
        return hasPassed() ? Proposal.converged(passedX, passedMultipliers) : propose(Proposal.Stop.STALLED, reason);
    }

    /** The proposal when restoration ends at a minimum of the infeasibility. */
    Proposal infeasible() {
        return propose(Proposal.Stop.INFEASIBLE, "the violation cannot be reduced further");
    }

    private Proposal propose(Proposal.Stop stop, String reason) {
        form.problem.unscaleMultipliers(point.multipliers, multipliers);
        return new Proposal(stop, form.variables(point).clone(), multipliers.clone(), reason);
    }
}
