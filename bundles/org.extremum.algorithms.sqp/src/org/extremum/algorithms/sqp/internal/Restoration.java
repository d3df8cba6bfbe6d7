package org.extremum.algorithms.sqp.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.algorithm.Proposal;
import org.extremum.linalg.arrays.Vectors;

/** Steps that reduce the weighted sum of violations, taken while the linearised constraints are inconsistent. */
final class Restoration {

    /** The violation is least once the model promises less than this share of it within a radius of one. */
    private static final double LEAST_PROMISE = 1e-8;

    /** How often, and by which factor, the weights of the rows that stay violated are raised. */
    private static final int REWEIGHINGS = 2;

    private static final double REWEIGHING = 30;

    /** The most steps back to the constraints from a point that has run away. */
    private static final int FINAL_STEPS = 10;

    private final State state;
    private final StepSearch search;
    private final double[] multipliers;

    /** Made on first use, since most solves need none. */
    private @Nullable Subproblem subproblem;

    /** The first local minimum of the violation, which is the one under the original weights. */
    private @Nullable Proposal firstMinimum;

    private boolean active;
    private int reweighings;

    Restoration(State state, StepSearch search) {
        this.state = state;
        this.search = search;
        multipliers = new double[state.functions.rowCount];
    }

    /** Whether the last step was one of restoration. */
    boolean isActive() {
        return active;
    }

    void leave() {
        active = false;
    }

    /** The claim of infeasibility. The elastic multipliers are the weights of a local Farkas certificate. */
    Proposal proposal() {
        Proposal first = firstMinimum;
        return first != null
                ? first
                : new Proposal(
                        Proposal.Stop.INFEASIBLE,
                        state.current.x.clone(),
                        multipliers.clone(),
                        "the violation cannot be reduced");
    }

    /**
     * A sum of violations has local minima where satisfied rows hold violated ones back, and other weights may remove
     * them. Gives false if that is not worth trying.
     */
    boolean reweigh() {
        firstMinimum = proposal();
        if (reweighings++ == REWEIGHINGS || !state.hasCurvedRow(multipliers)) {
            return false;
        }
        double[] weights = state.functions.weights;
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= subproblem().staysViolated(i, multipliers[i]) ? REWEIGHING : 1;
        }
        state.resetFilter();
        active = false;
        return true;
    }

    /** Unboundedness shows only at a feasible point, and the last long step may have left the constraints. */
    void regainFeasibility() {
        for (int count = 0; count < FINAL_STEPS && !state.isFeasible(state.current); count++) {
            state.region.centre(state.current.x);
            state.region.radius = 1;
            if (!step()) {
                return;
            }
        }
    }

    /** Moves to a less violated point, or gives false if there is none nearby. */
    boolean step() {
        Subproblem elastic = subproblem();
        if (!active) {
            enter(elastic);
        }
        elastic.load(multipliers);
        for (int attempt = 0; ; attempt++) {
            elastic.solve();
            Vectors.copy(elastic.multipliers, multipliers);
            double least = LEAST_PROMISE * state.current.violation * Math.min(1, state.region.radius);
            if (state.region.isExhausted(attempt) || !(-elastic.predictedChange() > least)) {
                return false;
            }
            if (search.step(elastic)) {
                Vectors.copy(search.multipliers, multipliers);
                return true;
            }
        }
    }

    /** Bars the way back, and takes multipliers for the first Hessian from the linear model. */
    private void enter(Subproblem elastic) {
        active = true;
        state.filter.add(state.current.violation, state.current.objective);
        Vectors.clear(multipliers);

        elastic.load(multipliers);
        elastic.solve();
        Vectors.copy(elastic.multipliers, multipliers);
    }

    private Subproblem subproblem() {
        Subproblem made = subproblem;
        if (made == null) {
            made = new Subproblem(state, state.curvature(), true);
            subproblem = made;
        }
        return made;
    }
}
