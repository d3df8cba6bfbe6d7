package org.extremum.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Sense;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.model.CompiledModel;
import org.extremum.expression.model.ModelBuilder;

/**
 * A model built from variables and expressions, which get exact sparse derivatives.
 *
 * <pre>{@code
 * ExpressionModel model = new ExpressionModel();
 * Variable x = model.variable("x").withLowerBound(0);
 * Variable y = model.variable("y");
 * model.minimize(x.squared().plus(y.squared()));
 * model.subjectTo("total", x.plus(y).atLeast(2));
 * double best = x.valueIn(Solver.standard().solve(model.problem()));
 * }</pre>
 *
 * <p>Build and change a model on one thread. While it does not change, any thread may take problems from it. A problem
 * is a snapshot, which later changes do not affect.
 */
public final class ExpressionModel {
    final Graph graph = new Graph();
    private final Set<String> names = new HashSet<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    /** The parameters' values in each problem, under its variables' bounds, which its results hold on to. */
    private final Map<Bounds, double[]> valuesUsed = Collections.synchronizedMap(new WeakHashMap<>());

    private Sense sense = Sense.MINIMIZE;
    private int objective = graph.constant(0);
    private @Nullable CompiledModel compiled;

    /** An empty model. Until it is given an objective, any feasible point solves it. */
    public ExpressionModel() {}

    /**
     * Adds a variable with no bounds that starts at zero.
     *
     * @throws IllegalArgumentException if a variable, parameter or constraint already has that name
     */
    public Variable variable(String name) {
        claim(name);
        Variable variable = new Variable(this, name);
        variables.add(variable);
        return variable;
    }

    /** Adds the variables {@code name[0]} to {@code name[count - 1]}. */
    public List<Variable> variables(String name, int count) {
        List<Variable> added = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            added.add(variable(name + "[" + index + "]"));
        }
        return List.copyOf(added);
    }

    /** Adds a number that can change between solves without the derivatives being prepared again. */
    public Parameter parameter(String name, double value) {
        claim(name);
        Parameter parameter = new Parameter(this, name, parameters.size(), value);
        parameters.add(parameter);
        return parameter;
    }

    public Expression constant(double value) {
        return new Expression(this, graph.constant(value), false);
    }

    /** Sets the objective, in place of any earlier one. */
    public void minimize(Expression expression) {
        setObjective(Sense.MINIMIZE, expression);
    }

    /** Sets the objective, in place of any earlier one. */
    public void maximize(Expression expression) {
        setObjective(Sense.MAXIMIZE, expression);
    }

    private void setObjective(Sense wanted, Expression expression) {
        objective = nodeOf(expression);
        sense = wanted;
        changed();
    }

    /** Adds a constraint, such as {@code x.plus(y).atMost(1)}. */
    public Constraint subjectTo(String name, Relation relation) {
        nodeOf(relation.body);
        claim(name);
        Constraint constraint = new Constraint(name, relation);
        constraints.add(constraint);
        return constraint;
    }

    /** A new problem, for one solve at a time, with the parameters at their present values. */
    public Problem problem() {
        return problem(Map.of());
    }

    /** The same with some parameters at other values. The model keeps its own, so threads can try different ones. */
    public Problem problem(Map<Parameter, Double> values) {
        double[] all = parameterValues();
        values.forEach((parameter, value) -> {
            nodeOf(parameter);
            all[parameter.position] = value;
        });
        Problem problem = compile().problem(all);
        valuesUsed.put(problem.variableBounds(), all);
        return problem;
    }

    private synchronized CompiledModel compile() {
        CompiledModel known = compiled;
        if (known != null) {
            return known;
        }
        ModelBuilder builder = new ModelBuilder(graph);
        builder.setObjective(sense, objective);
        String[] variableNames = new String[variables.size()];
        for (Variable variable : variables) {
            variableNames[variable.addTo(builder)] = variable.name();
        }
        String[] constraintNames = new String[constraints.size()];
        for (Constraint constraint : constraints) {
            constraintNames[constraint.addTo(builder)] = constraint.name();
        }
        builder.nameVariables(index -> variableNames[index]);
        builder.nameConstraints(index -> constraintNames[index]);
        known = builder.build();
        compiled = known;
        return known;
    }

    /** The value of a parameter, by its position, in the problem that has this solution. */
    IntToDoubleFunction parametersBehind(Quantities solution) {
        double[] used = valuesUsed.getOrDefault(solution.bounds(), new double[0]);
        return position -> position < used.length
                ? used[position]
                : parameters.get(position).value();
    }

    private double[] parameterValues() {
        double[] values = new double[parameters.size()];
        for (Parameter parameter : parameters) {
            values[parameter.position] = parameter.value();
        }
        return values;
    }

    List<Variable> allVariables() {
        return variables;
    }

    void changed() {
        compiled = null;
    }

    /** A node means nothing outside its own graph, so every expression passes this check on its way in. */
    int nodeOf(Expression expression) {
        if (expression.model != this) {
            throw new IllegalArgumentException("The expression belongs to another model.");
        }
        return expression.node;
    }

    private void claim(String name) {
        if (name.isBlank() || !names.add(name)) {
            throw new IllegalArgumentException(
                    name.isBlank() ? "A name cannot be blank." : "The name '" + name + "' is already in use.");
        }
        changed();
    }
}
