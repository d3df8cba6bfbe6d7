package org.extremum.algorithms.tree.internal.form;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.formula.Formula;
import org.extremum.expression.graph.ModelGraph;

/**
 * What the model's own formulas prove convex, which single terms may not show: a norm, say.
 *
 * @param box the proofs hold within it
 * @param exactBetweenIntegers whether the terms are the model's functions at fractional values too
 */
public record Convexities(Problem problem, Bounds box, boolean exactBetweenIntegers) {
    public Optional<ModelGraph> graph() {
        return problem.part(ModelGraph.class);
    }

    /** Whether {@code side} times a demand is convex. For the thread that the problem serves. */
    public boolean holds(Demand demand, int side) {
        Optional<Formula> formula = problem.part(Formula.class);
        double[] weights = new double[problem.constraintCount() + 1];
        demand.weights().forEach((position, weight) -> weights[position] = side * weight);
        return formula.isPresent()
                && !demand.weights().isEmpty()
                && formula.get().isConvex(weights[weights.length - 1], Arrays.copyOf(weights, weights.length - 1));
    }
}
