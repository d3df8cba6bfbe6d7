package org.extremum.algorithms.tree.internal.form;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Formula;
import org.extremum.expression.graph.ModelGraph;
import org.extremum.expression.graph.NodeValues;

/** What a form can ask of the model that it was made from. Immutable. */
public final class SourceModel {
    /** Each question of convexity passes over the whole graph, so a large model gets few. */
    private static final long CONVEXITY_WORK = 20_000_000;

    private static final double AGREEMENT = 1e-7;

    private final Problem problem;
    private final Optional<ModelGraph> graph;
    private final Bounds box;
    private final boolean whole;
    private final boolean exactBetweenIntegers;

    /** @param whole false if the form lacks the objective or some constraints */
    SourceModel(Problem problem, Bounds box, boolean whole, boolean exactBetweenIntegers) {
        this.problem = problem;
        this.box = box;
        this.whole = whole;
        this.exactBetweenIntegers = exactBetweenIntegers;
        graph = problem.part(ModelGraph.class);
    }

    public Optional<ModelGraph> graph() {
        return graph;
    }

    public Bounds declared() {
        return problem.variableBounds();
    }

    /** What is proved convex is so within this. */
    public Bounds box() {
        return box;
    }

    /** Whether the terms are the model's functions at fractional values too. */
    public boolean exactBetweenIntegers() {
        return exactBetweenIntegers;
    }

    /** How often {@link #isConvex} should be called at most. Its proofs may rest on any constraint of the model. */
    public long convexityQuestions() {
        return whole && graph.isPresent()
                ? 1 + CONVEXITY_WORK / graph.get().nodes().size()
                : 0;
    }

    /**
     * Whether {@code side} times a demand is convex, which single terms may not show: a norm, say. For the thread that
     * the problem serves.
     */
    public boolean isConvex(Demand demand, int side) {
        Optional<Formula> formula = problem.part(Formula.class);
        double[] weights = new double[problem.constraintCount() + 1];
        demand.weights().forEach((position, weight) -> weights[position] = side * weight);
        return formula.isPresent()
                && !demand.weights().isEmpty()
                && formula.get().isConvex(weights[weights.length - 1], Arrays.copyOf(weights, weights.length - 1));
    }

    /** Whether the model's own arithmetic finds a point feasible, and its objective no worse than the form does. */
    boolean confirms(double[] x, double objective) {
        if (!whole || graph.isEmpty()) {
            return true;
        }
        ModelGraph model = graph.get();
        Map<Integer, Double> byOrdinal = new HashMap<>();
        for (int j = 0; j < x.length; j++) {
            byOrdinal.put(model.nodes().ordinal(model.variables()[j]), x[j]);
        }
        double[] values = NodeValues.of(model.nodes(), j -> byOrdinal.getOrDefault(j, Double.NaN), model.parameters());
        Bounds limits = problem.constraintBounds();
        for (int i = 0; i < limits.size(); i++) {
            double value = values[model.roots()[i]];
            if (!(Math.abs(limits.clamp(i, value) - value) <= AGREEMENT * (1 + Math.abs(value)))) {
                return false;
            }
        }
        double own = (problem.sense() == Sense.MAXIMIZE ? -1 : 1) * values[model.roots()[limits.size()]];
        return own <= objective + AGREEMENT * Math.abs(objective);
    }
}
