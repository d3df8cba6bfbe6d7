package org.extremum.algorithms.sqp.internal;

import org.extremum.linalg.arrays.Vectors;

/**
 * Turns a subproblem's step into the next iterate and adjusts the trust region. Derivatives are dear and function
 * values cheap, so a good step is lengthened or refined before it is taken.
 */
final class StepSearch {
    /** Shares of the predicted decrease below which the trust region shrinks, and above which it grows. */
    private static final double POOR = 0.25;

    private static final double GOOD = 0.75;
    private static final double SHRINKING = 0.5;
    private static final double GROWTH = 2;

    /** Enough doublings of the radius to follow a ray until it counts as unbounded. */
    private static final int EXPANSIONS = 80;

    /** A predicted change below this, relative to the merit, cannot be confirmed by function values. */
    private static final double UNMEASURABLE = 1e-13;

    /** Such a step is taken on trust unless the merit rises by more than this, relatively. */
    private static final double NOISE = 1e-10;

    /** The radii within which a saddle behind weak constraints is looked for. */
    private static final double[] PROBE_RADII = {0.5, 0.1, 0.02};

    /** A probe that stays within this share of its radius has met positive curvature. */
    private static final double PROBE_REACH = 0.1;

    /** The multipliers of the solution that led to the latest iterate. */
    final double[] multipliers;

    private final State state;
    private final TrustRegion region;
    private final Trial current;
    private final Merit merit;
    private final Arc arc;
    private final Acceptance acceptance;
    private final LineSearch lineSearch;
    private final Trial best;
    private final Trial trial;

    /** Whether a step from the current point has failed, so that no longer one should be tried. */
    private boolean failedHere;

    StepSearch(State state) {
        this.state = state;
        region = state.region;
        current = state.current;
        merit = new Merit(state);
        arc = new Arc(state, merit);
        acceptance = new Acceptance(state, merit);
        lineSearch = new LineSearch(state, merit, arc, acceptance);
        best = state.functions.newTrial();
        trial = state.functions.newTrial();
        multipliers = new double[state.functions.rowCount];
    }

    /** Moves to a better point, or gives false having shrunk the trust region. */
    boolean step(Subproblem subproblem) {
        double radius = region.radius;
        failedHere = !(search(subproblem) && move(subproblem, radius));
        return !failedHere;
    }

    private boolean move(Subproblem subproblem, double radius) {
        double violation = current.violation;
        double objective = current.objective;
        boolean barsReturn = !subproblem.elastic && best.objective >= objective && !state.isFeasible(current);
        if (!state.moveTo(best)) {
            if (!region.avoidBoundsReached(current.x, best.x)) {
                region.radius = SHRINKING * Math.min(radius, region.distance(current.x, best.x));
            }
            return false;
        }
        if (barsReturn) {
            state.filter.add(violation, objective);
        }
        return true;
    }

    private boolean search(Subproblem subproblem) {
        merit.fit(subproblem);
        Vectors.copy(subproblem.multipliers, multipliers);
        arc.place(subproblem, 1, best);
        if (!best.isDefined() && region.avoidBoundsReached(current.x, best.x)) {
            return false;
        }
        double size = Math.abs(current.merit);
        if (Math.abs(merit.predictedDecrease(1)) <= UNMEASURABLE * size && best.merit <= current.merit + NOISE * size) {
            return true;
        }
        double length = subproblem.stepLength();
        if (!lineSearch.backtrack(subproblem, best)) {
            region.radius = SHRINKING * lineSearch.multiple() * Math.min(length, region.radius);
            return false;
        }
        boolean shortened = lineSearch.multiple() < 1;
        double ratio = (current.merit - best.merit) / merit.predictedDecrease(lineSearch.multiple());
        if (ratio > GOOD && subproblem.isConfined() && !subproblem.isRounded() && !shortened && !failedHere) {
            expand(subproblem);
            return true;
        }
        lineSearch.refine(subproblem, best, !failedHere);
        if (shortened || ratio < POOR) {
            region.radius = lineSearch.multiple() * length;
        } else if (ratio > GOOD) {
            double reach = subproblem.isRounded() ? region.radius : length;
            region.radius = Math.max(region.radius, GROWTH * lineSearch.multiple() * reach);
        }
        return true;
    }

    /** Enlarges the trust region about the same point for as long as the model holds. */
    private void expand(Subproblem subproblem) {
        for (int count = 0; count < EXPANSIONS; count++) {
            region.radius *= GROWTH;
            if (!subproblem.solve()) {
                return;
            }
            merit.predict(subproblem);
            arc.place(subproblem, 1, trial);
            if (!acceptance.prefers(subproblem, trial, best, true)) {
                region.radius /= GROWTH;
                return;
            }
            best.copyFrom(trial);
            Vectors.copy(subproblem.multipliers, multipliers);
            if (!subproblem.isConfined()
                    || current.merit - best.merit < GOOD * merit.predictedDecrease(1)
                    || Vectors.maxNorm(best.x) > Termination.RUNAWAY) {
                return;
            }
        }
    }

    /**
     * At a stationary point, tries moving off the constraints that hold without force. A saddle may hide behind them,
     * where no model that keeps to the working set can see it. Gives whether it moved.
     */
    boolean leaveWeakConstraints(Subproblem subproblem) {
        if (state.hasNoObjective() || !subproblem.tiltOffWeakConstraints()) {
            return false;
        }
        double margin = state.tolerance * state.objectiveSize();
        merit.fit(subproblem);
        for (double radius : PROBE_RADII) {
            region.radius = radius;
            if (!subproblem.solve()
                    || subproblem.predictedChange() > margin
                    || subproblem.stepLength() < PROBE_REACH * radius) {
                return false;
            }
            merit.predict(subproblem);
            arc.place(subproblem, 1, best);
            if (best.merit < current.merit - margin && acceptance.prefers(subproblem, best, current, true)) {
                return state.moveTo(best);
            }
        }
        return false;
    }
}
