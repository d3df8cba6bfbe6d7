package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.algorithms.interior.internal.FilterSearch.Outcome;
import org.extremum.algorithms.kit.HessianModel;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.linalg.arrays.Vectors;

/** One run of the method, from a starting point to a proposal. */
final class BarrierMethod {

    /** Each step that is lost in rounding lowers μ, and this many take it to its least. */
    private static final int MOST_STUCK_STEPS = 10;
    /** The objective has outgrown its scale when it and its slope are this many times what they were. */
    private static final double MOST_GROWTH = 1e10;

    /** Restoration must bring the infeasibility down to this part. */
    private static final double RESTORATION_GOAL = 0.5;
    /** A larger least-squares multiplier comes from nearly dependent constraints, and is not believed. */
    private static final double MOST_ESTIMATED_MULTIPLIER = 1e3;

    /** Multipliers with a limit soon grow more slowly than this. Those without one about double in each step. */
    private static final double MULTIPLIER_GROWTH = 1.3;

    /** A residual this small is rounding error, which restoration cannot remove. */
    private static final double NEGLIGIBLE_INFEASIBILITY = 1e-13;

    private static final String NO_BETTER_POINT = "the line search found no better point";

    private final StandardForm form;
    private final PrimalDual point;
    private final PrimalDual trial;
    private final HessianModel hessian;
    private final Barrier barrier;
    private final NewtonSystem system;
    private final OptimalityError error;
    private final BarrierSteps steps;
    private final Regularization regularization;
    private final StepAcceptance acceptance;
    private final FilterSearch lineSearch;
    private final StoppingRule termination;
    private final BarrierLog log;
    private final JamDetector jam = new JamDetector();
    private final ProgressWatch progress = new ProgressWatch();
    private final double startObjective;
    private final double startSlope;
    private boolean outgrown;
    private int stuckSteps;
    private double largestMultiplier;

    BarrierMethod(StandardForm form, PrimalDual point, HessianModel hessian, Barrier barrier, SolveContext context) {
        this.form = form;
        this.point = point;
        this.hessian = hessian;
        this.barrier = barrier;
        startObjective = point.objective;
        startSlope = Math.max(1, Vectors.maxNorm(point.gradient));
        trial = new PrimalDual(form);
        system = new NewtonSystem(form, point, hessian, context::checkpoint);
        error = new OptimalityError(form, point);
        steps = new BarrierSteps(form, point, system, barrier, error);
        regularization = new Regularization(point, system, barrier, steps);
        acceptance = new StepAcceptance(point.infeasibility);
        lineSearch = new FilterSearch(form, point, trial, barrier, steps, acceptance, error);
        termination = new StoppingRule(form, point, error, context);
        log = new BarrierLog(form, point, error, context);
    }

    Proposal solve() {
        if (Vectors.maxNorm(point.multipliers) == 0) {
            estimateMultipliers();
        }
        Optional<Proposal> end = Optional.empty();
        while (end.isEmpty()) {
            error.update();
            log.report(barrier.mu(), lineSearch.length(), regularization.shift(), false);
            end = checkTermination();
            if (end.isEmpty() && (isJammed() || !advance())) {
                end = restoreFeasibility();
            }
        }
        return end.get();
    }

    private Optional<Proposal> checkTermination() {
        Optional<Proposal> end = termination.check();
        boolean exhausted = progress.isExhausted(point.objective, point.infeasibility, error.overall(0));
        if (end.isEmpty() && (exhausted || stuckSteps > MOST_STUCK_STEPS)) {
            return Optional.of(termination.stall("the iterations stopped making progress"));
        }
        outgrown = end.isEmpty()
                && !termination.hasPassed()
                && point.objective < -MOST_GROWTH * Math.max(1, Math.abs(startObjective))
                && Vectors.maxNorm(point.gradient) > MOST_GROWTH * startSlope;
        return outgrown ? Optional.of(termination.stall("the objective outgrew its scale")) : end;
    }

    /** Whether the run ended because the objective, in falling, became far too steep for its scaling. */
    boolean hasOutgrownScale() {
        return outgrown;
    }

    private boolean isJammed() {
        return jam.isJammed(point, lineSearch.length()) && !lineSearch.isWatching() && !termination.isFeasible();
    }

    /** Takes one step, and tells whether there was one to take. */
    private boolean advance() {
        if (!lineSearch.isWatching()) {
            tameMultipliers();
            barrier.update(error, termination.leastMu(), stuckSteps > 0);
        }
        system.linearize(1, true);
        while (true) {
            Outcome outcome = regularization.computeSteps() ? lineSearch.search() : lineSearch.giveUp();
            if (outcome == Outcome.RETURNED) {
                system.linearize(1, true);
            } else if (outcome != Outcome.FAILED) {
                stuckSteps = outcome == Outcome.STUCK ? stuckSteps + 1 : 0;
                return true;
            } else if (barrier.isFree()) {
                // Only with μ held is the step sure to lead downhill.
                barrier.hold();
            } else {
                return false;
            }
        }
    }

    /** Multipliers that keep growing at a feasible point have no limit, unless the constraints give a little. */
    private void tameMultipliers() {
        double previous = largestMultiplier;
        largestMultiplier = Vectors.maxNorm(point.multipliers);
        boolean growing = largestMultiplier > Math.max(Regularization.LARGE_MULTIPLIER, MULTIPLIER_GROWTH * previous);
        if (growing && form.forgiveResidual(point, termination.aim(), termination.objectiveTolerance())) {
            acceptance.forget();
            error.update();
        }
    }

    /** Lowers the infeasibility until the filter accepts the point. Gives the proposal to end with if that fails. */
    private Optional<Proposal> restoreFeasibility() {
        Proposal asItStands = termination.stall(NO_BETTER_POINT);
        if (termination.hasPassed() || point.infeasibility <= NEGLIGIBLE_INFEASIBILITY) {
            return Optional.of(asItStands);
        }
        acceptance.compareWith(point, barrier.mu(), 0);
        acceptance.forbidReturn();
        double goal = RESTORATION_GOAL * point.infeasibility;
        ResidualDescent restoration = new ResidualDescent(form, point, trial, system, steps, hessian.isExact());
        while (restoration.advance()) {
            if (point.infeasibility <= goal && acceptance.passesFilter(point)) {
                resume();
                return Optional.empty();
            }
            log.report(restoration.mu(), restoration.length(), restoration.damping(), true);
        }
        return Optional.of(termination.isFeasible() ? asItStands : termination.infeasible());
    }

    /** Starts the multipliers and all that was learnt from them afresh, after restoration. */
    private void resume() {
        point.centreBoundMultipliers(barrier.mu());
        estimateMultipliers();
        hessian.forget();
        jam.reset();
    }

    private void estimateMultipliers() {
        Arrays.fill(point.multipliers, 0);
        if (form.hasNonlinearEquality()
                && system.fitMultipliers(steps.spare)
                && Vectors.maxNorm(steps.spare.multipliers) <= MOST_ESTIMATED_MULTIPLIER) {
            Vectors.copy(steps.spare.multipliers, point.multipliers);
        }
        point.tieMultipliersToBounds();
    }
}
