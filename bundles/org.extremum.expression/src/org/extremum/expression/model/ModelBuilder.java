package org.extremum.expression.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Integrality;
import org.extremum.core.Sense;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.IntList;
import org.extremum.expression.internal.kernel.Kernel;

/**
 * Gathers the variables, constraints and objective of a model. Every {@code int} argument is a node of the graph, also
 * bounds and starts, which may depend on parameters but not on variables. A missing bound is an infinite constant.
 */
public final class ModelBuilder {
    final Graph graph;
    final IntList variables = new IntList();
    private final IntList variableLowers = new IntList();
    private final IntList variableUppers = new IntList();
    private final IntList starts = new IntList();
    final IntList bodies = new IntList();
    private final IntList constraintLowers = new IntList();
    private final IntList constraintUppers = new IntList();
    final Integrality.Builder integrality = Integrality.builder();
    int objective;
    Sense sense = Sense.MINIMIZE;
    double[] startDuals = {};

    @Nullable
    IntFunction<String> variableNames;

    @Nullable
    IntFunction<String> constraintNames;

    /** Starts a model whose objective is zero. */
    public ModelBuilder(Graph graph) {
        this.graph = graph;
        objective = graph.constant(0);
    }

    /**
     * Gives a {@link Graph#variable() variable} the next position in x, and returns that position. Each variable that
     * the objective or a constraint uses must be added, once.
     */
    public int addVariable(int variable, int lower, int upper, int start) {
        variables.add(variable);
        variableLowers.add(lower);
        variableUppers.add(upper);
        starts.add(start);
        return variables.size() - 1;
    }

    /** Makes the variable at a position take whole numbers only. */
    public void requireInteger(int position) {
        integrality.integer(position);
    }

    /** Makes the variable at a position take only these values, and narrows its bounds to their range. */
    public void requireOneOf(int position, double... values) {
        integrality.oneOf(position, values);
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        narrowBounds(position, range.getMin(), range.getMax());
    }

    /** Keeps the variable at a position within a range, as well as within its own bounds. */
    public void narrowBounds(int position, double least, double greatest) {
        variableLowers.set(position, graph.apply(Operator.MAX, variableLowers.get(position), graph.constant(least)));
        variableUppers.set(position, graph.apply(Operator.MIN, variableUppers.get(position), graph.constant(greatest)));
    }

    /** Adds lower ≤ body ≤ upper, and returns its position among the constraints. */
    public int addConstraint(int body, int lower, int upper) {
        bodies.add(body);
        constraintLowers.add(lower);
        constraintUppers.add(upper);
        return bodies.size() - 1;
    }

    public void setObjective(Sense newSense, int expression) {
        sense = newSense;
        objective = expression;
    }

    /** Sets a starting shadow price for each constraint. */
    public void setStartDuals(double[] duals) {
        startDuals = duals.clone();
    }

    /** Names variables by position, on demand and from any thread. The function must always give the same answers. */
    public void nameVariables(IntFunction<String> names) {
        variableNames = names;
    }

    /** Names constraints as {@link #nameVariables} does variables. */
    public void nameConstraints(IntFunction<String> names) {
        constraintNames = names;
    }

    /** The model as it stands. The builder and the graph may grow on without affecting it. */
    public CompiledModel build() {
        return new CompiledModel(this, Kernel.PATIENCE);
    }

    /** See {@link CompiledModel#settings}. */
    int[] settings() {
        int[] all = new int[3 * variables.size() + 2 * bodies.size()];
        int length = 0;
        for (IntList part : List.of(variableLowers, variableUppers, starts, constraintLowers, constraintUppers)) {
            System.arraycopy(part.toArray(), 0, all, length, part.size());
            length += part.size();
        }
        return all;
    }
}
