package org.extremum.algorithms.sqp.internal;

import java.util.Arrays;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Residuals;
import org.extremum.linalg.arrays.Vectors;

/** Decides when a solve ends, and with which point. It gives up early, since another method may then be tried. */
final class Termination {
    /** A variable of this size has run away, and so has an objective of this multiple of its first size. */
    static final double RUNAWAY = 1e20;

    /** The objective has settled when the model promises less than this multiple of the tolerance, relatively. */
    private static final double SETTLED = 0.01;

    /** A point that passed is no answer once another is better by this multiple of the tolerance. */
    private static final double OUTDONE = 10;

    /** The most iterations spent within the tolerance on an objective that is still moving. */
    private static final int POLISHING_LIMIT = 30;

    /** And the most of them that may leave the tolerance again without finding anything much better. */
    private static final int RELAPSE_LIMIT = 3;

    /** The most steps that gain nothing beyond rounding error while the residuals do not fall either. */
    private static final int IDLE_LIMIT = 12;

    /** The residuals have fallen when they are below this share of their least value. */
    private static final double RESIDUAL_PROGRESS = 0.9;

    /** The objective has moved when it has changed by this share. */
    private static final double OBJECTIVE_PROGRESS = 1e-3;

    /** The most iterations in which neither happens, and the most in all. Each variable adds to both. */
    private static final int PATIENCE = 150;

    private static final int ITERATION_LIMIT = 1000;
    private static final int ITERATIONS_PER_VARIABLE = 3;

    private final State state;
    private final Trial current;
    private final int allowance;

    /** The latest point that was within the tolerance, to fall back on. */
    private final Trial passed;

    private final double[] passedMultipliers;
    /** Whether the model promised much from that point, which then is only the last resort. */
    private boolean passedSaddle;

    private int passes;
    private int relapses;
    private int iterations;
    private double leastError = Double.POSITIVE_INFINITY;
    private int idleStepsAtLeastError;
    private double objectiveAtProgress;
    private int iterationAtProgress;

    Termination(State state) {
        this.state = state;
        current = state.current;
        allowance = ITERATIONS_PER_VARIABLE * current.x.length;
        passed = state.functions.newTrial();
        passedMultipliers = new double[state.functions.rowCount];
    }

    /** @param predictedChange of the objective, by the next step */
    boolean hasConverged(Residuals residuals, double[] multipliers, double predictedChange) {
        if (!residuals.within(state.tolerance)) {
            return !passedSaddle && canFallBack() && ++relapses > RELAPSE_LIMIT;
        }
        passed.copyFrom(current);
        passedSaddle = predictedChange < -OUTDONE * state.tolerance * state.objectiveSize();
        Vectors.copy(multipliers, passedMultipliers);
        return ++passes > POLISHING_LIMIT || isNegligible(predictedChange);
    }

    /** Whether a change of the objective is not worth another iteration. */
    boolean isNegligible(double change) {
        return Math.abs(change) <= SETTLED * state.tolerance * state.objectiveSize();
    }

    boolean hasRunAway(Residuals residuals) {
        boolean farDown = current.objective < -RUNAWAY * Math.max(1, Math.abs(state.startObjective()));
        return Vectors.maxNorm(current.x) > RUNAWAY || (farDown && residuals.violation() <= state.tolerance);
    }

    /** Whether the latest point that passed is the current one. */
    boolean isAtAnswer() {
        return Arrays.equals(passed.x, current.x);
    }

    /** Call once in each iteration. */
    boolean makesNoProgress(Residuals residuals) {
        iterations++;
        boolean closer = residuals.error() < RESIDUAL_PROGRESS * leastError;
        if (closer) {
            leastError = residuals.error();
            idleStepsAtLeastError = state.idleSteps();
        }
        double change = Math.abs(current.objective - objectiveAtProgress);
        if (closer || change > OBJECTIVE_PROGRESS * Math.abs(current.objective)) {
            objectiveAtProgress = current.objective;
            iterationAtProgress = iterations;
        }
        return state.idleSteps() > idleStepsAtLeastError + IDLE_LIMIT
                || iterations > iterationAtProgress + PATIENCE + allowance
                || iterations > ITERATION_LIMIT + allowance;
    }

    /** Whether a stalled solve has iterations left, and no answer yet. */
    boolean mayContinue() {
        return iterations <= ITERATION_LIMIT + allowance && !canFallBack();
    }

    /** Judges progress afresh from here. */
    void restart() {
        leastError = Double.POSITIVE_INFINITY;
    }

    Proposal converged() {
        return Proposal.converged(passed.x, passedMultipliers);
    }

    Proposal unbounded(double[] multipliers) {
        return new Proposal(Proposal.Stop.UNBOUNDED, current.x, multipliers, "the iterates run away");
    }

    Proposal stalled(double[] multipliers, String reason) {
        return canFallBack() ? converged() : Proposal.stalled(current.x, multipliers, reason);
    }

    /** Whether some point has passed, which rules out a claim of infeasibility. */
    boolean hasAnswer() {
        return passes > 0;
    }

    private boolean canFallBack() {
        boolean outdone = current.objective < passed.objective - OUTDONE * state.tolerance * state.objectiveSize();
        return passes > 0 && !(outdone && state.isFeasible(current));
    }
}
