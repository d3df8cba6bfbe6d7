package org.extremum.algorithms.sqp.internal;

import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Residuals;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.linalg.arrays.Vectors;

/** The main loop of one solve. */
final class Minimiser {
    /** Each iteration begins with at least this radius, as the filter's convergence theory asks. */
    private static final double LEAST_FIRST_RADIUS = 1e-4;

    /** The trust region is widened by this factor, up to a limit, while it alone makes the subproblem inconsistent. */
    private static final double WIDENING = 4;

    private static final double WIDEST = 1e7;

    /** A Hessian whose multipliers were wrong by this share cannot tell a minimum from a saddle. */
    private static final double STALE_MULTIPLIERS = 0.1;

    /** A step this short, in scaled variables, may be all that is left on a degenerate vertex. */
    private static final double SHORT_STEP = 1e-4;

    /** How often a stalled solve begins again with a new estimate of the Hessian, and with which radius. */
    private static final int RESTARTS = 2;

    private static final double RESTART_RADIUS = 1e-2;

    private final SolveContext context;
    private final State state;
    private final TrustRegion region;
    private final StepSearch search;
    private final Subproblem subproblem;
    private final Restoration restoration;
    private final Termination termination;
    private final double[] multipliers;
    private final double[] fittedMultipliers;

    /** Whether the multipliers are too poor an estimate to take the Hessian from. */
    private boolean guessedMultipliers;

    private int restarts;

    Minimiser(Problem problem, SolveContext context) {
        this.context = context;
        state = new State(problem, context);
        region = state.region;
        search = new StepSearch(state);
        subproblem = new Subproblem(state, state.curvature(), false);
        restoration = new Restoration(state, search);
        termination = new Termination(state);
        multipliers = problem.startMultipliers();
        fittedMultipliers = new double[multipliers.length];
        guessedMultipliers = !context.isWarmStart();
    }

    Proposal run() {
        if (!state.start()) {
            return Proposal.stalled(state.current.x, multipliers, "the derivatives are not finite at the start");
        }
        Proposal end = null;
        while (end == null) {
            end = iterate();
        }
        return end;
    }

    /** Gives the proposal if the solve ends here. */
    private @Nullable Proposal iterate() {
        region.centre(state.current.x);
        double radius = Math.min(Math.max(region.radius, LEAST_FIRST_RADIUS), Termination.RUNAWAY);
        boolean consistent = solveAtNewPoint(radius);
        Residuals residuals = measureAndReport(consistent);
        if (termination.hasConverged(residuals, multipliers, consistent ? subproblem.predictedChange() : 0)) {
            boolean saddle = consistent && termination.isAtAnswer() && search.leaveWeakConstraints(subproblem);
            return saddle ? null : termination.converged();
        }
        if (termination.hasRunAway(residuals)) {
            restoration.regainFeasibility();
            return termination.unbounded(multipliers);
        }
        if (termination.makesNoProgress(residuals)) {
            return restoration.isActive() && !consistent
                    ? infeasible()
                    : stall("the iterates make too little progress");
        }
        for (int attempt = 0; consistent; attempt++) {
            if (region.isExhausted(attempt) || !(subproblem.stepLength() > 0)) {
                return stall("no step leads to a better point");
            }
            if (search.step(subproblem)) {
                Vectors.copy(search.multipliers, multipliers);
                guessedMultipliers = false;
                restoration.leave();
                return null;
            }
            consistent = subproblem.solve();
        }
        region.radius = Math.min(region.radius, radius);
        Vectors.clear(multipliers);
        guessedMultipliers = true;
        return restoration.step() ? null : infeasible();
    }

    /** Gives false if the linearised constraints are inconsistent. */
    private boolean solveAtNewPoint(double radius) {
        region.radius = radius;
        subproblem.load(multipliers);
        boolean consistent = subproblem.solve();
        while (!consistent && !restoration.isActive() && subproblem.isConfined() && region.radius < WIDEST) {
            region.radius *= WIDENING;
            consistent = subproblem.solve();
        }
        if (consistent && needsBetterMultipliers()) {
            Vectors.copy(subproblem.multipliers, multipliers);
            subproblem.load(multipliers);
            consistent = subproblem.solve();
        }
        return consistent;
    }

    private boolean needsBetterMultipliers() {
        boolean doubtful = guessedMultipliers
                || (termination.isNegligible(subproblem.predictedChange())
                        && subproblem.multiplierChange(multipliers) > STALE_MULTIPLIERS);
        return doubtful && !state.hasNoObjective() && state.hasCurvedRow(subproblem.multipliers);
    }

    /** Tests the present point with the new multipliers, so that no gradient is spent on confirming convergence. */
    private Residuals measureAndReport(boolean consistent) {
        Trial current = state.current;
        if (state.hasNoObjective()) {
            Vectors.clear(multipliers);
        } else if (consistent) {
            Vectors.copy(subproblem.multipliers, multipliers);
        }
        Residuals residuals = context.measure(current.x, multipliers);
        boolean onlyUnbalanced = residuals.violation() <= state.tolerance && !residuals.within(state.tolerance);
        if (consistent && onlyUnbalanced && multipliers.length > 0 && subproblem.stepLength() < SHORT_STEP) {
            residuals = tryFittedMultipliers(residuals);
        }
        context.report(new Iterate(
                current.x,
                multipliers,
                current.objective,
                residuals.violation(),
                residuals.stationarity(),
                Map.of("radius", region.radius)));
        return residuals;
    }

    /** Where the multipliers grow without bound, so does the Hessian's share in those of the subproblem. */
    private Residuals tryFittedMultipliers(Residuals residuals) {
        subproblem.fitMultipliers(fittedMultipliers);
        Residuals fitted = context.measure(state.current.x, fittedMultipliers);
        if (!fitted.within(state.tolerance)) {
            return residuals;
        }
        Vectors.copy(fittedMultipliers, multipliers);
        return fitted;
    }

    /** Ends the solve, unless other weights may lead out of this local minimum of the violation. */
    private @Nullable Proposal infeasible() {
        if (termination.hasAnswer()) {
            return termination.converged();
        }
        if (restoration.reweigh()) {
            region.radius = RESTART_RADIUS;
            termination.restart();
            return null;
        }
        return restoration.proposal();
    }

    /** Ends the solve, unless an estimated Hessian may be to blame. */
    private @Nullable Proposal stall(String reason) {
        if (termination.mayContinue() && restarts++ < RESTARTS && subproblem.model.forgetCurvature()) {
            region.radius = RESTART_RADIUS;
            termination.restart();
            return null;
        }
        return termination.stalled(multipliers, reason);
    }
}
