package org.extremum.expression;

import java.util.List;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.graph.Operator;

/**
 * A function of one model's variables and parameters. Each operation returns a new expression; {@link Functions} has
 * the elementary functions and sums. An expression that is used twice is computed once.
 */
public sealed class Expression permits Variable, Parameter {
    final ExpressionModel model;
    final int node;
    final boolean hasVariables;

    Expression(ExpressionModel model, int node, boolean hasVariables) {
        this.model = model;
        this.node = node;
        this.hasVariables = hasVariables;
    }

    public final Expression plus(Expression addend) {
        return combine(Operator.ADD, addend);
    }

    public final Expression plus(double addend) {
        return plus(model.constant(addend));
    }

    public final Expression minus(Expression subtrahend) {
        return combine(Operator.SUBTRACT, subtrahend);
    }

    public final Expression minus(double subtrahend) {
        return minus(model.constant(subtrahend));
    }

    public final Expression times(Expression factor) {
        return combine(Operator.MULTIPLY, factor);
    }

    public final Expression times(double factor) {
        return times(model.constant(factor));
    }

    public final Expression dividedBy(Expression divisor) {
        return combine(Operator.DIVIDE, divisor);
    }

    public final Expression dividedBy(double divisor) {
        return dividedBy(model.constant(divisor));
    }

    public final Expression pow(Expression exponent) {
        return combine(Operator.POWER, exponent);
    }

    public final Expression pow(double exponent) {
        return pow(model.constant(exponent));
    }

    public final Expression squared() {
        return pow(2);
    }

    public final Expression negated() {
        return apply(Operator.NEGATE);
    }

    public final Relation atLeast(Expression other) {
        return Relation.of(this, true, false, other);
    }

    public final Relation atLeast(double value) {
        return atLeast(model.constant(value));
    }

    public final Relation atMost(Expression other) {
        return Relation.of(this, false, true, other);
    }

    public final Relation atMost(double value) {
        return atMost(model.constant(value));
    }

    public final Relation equalTo(Expression other) {
        return Relation.of(this, true, true, other);
    }

    public final Relation equalTo(double value) {
        return equalTo(model.constant(value));
    }

    /** @throws IllegalArgumentException if a limit depends on a variable */
    public final Relation between(Expression lower, Expression upper) {
        return new Relation(this, fixedNode(lower, "A limit of a range"), fixedNode(upper, "A limit of a range"));
    }

    public final Relation between(double lower, double upper) {
        return between(model.constant(lower), model.constant(upper));
    }

    /**
     * The value at a solution, with the parameters as they were in the problem that was solved. For a result of any
     * problem but this model's own, they are as they are now.
     *
     * @throws org.extremum.core.NotOptimalException if the result is not optimal
     */
    public double valueIn(Result result) {
        Quantities solution = result.solution().variables();
        List<Variable> variables = model.allVariables();
        return NodeValues.ofOne(
                model.graph.snapshot(),
                node,
                position -> solution.value(variables.get(position).name()),
                model.parametersBehind(solution));
    }

    final Expression apply(Operator operator) {
        return new Expression(model, model.graph.apply(operator, node), hasVariables);
    }

    final Expression combine(Operator operator, Expression other) {
        int combined = model.graph.apply(operator, node, model.nodeOf(other));
        return new Expression(model, combined, hasVariables || other.hasVariables);
    }

    /** The node of an expression that must stay the same throughout a solve. */
    final int fixedNode(Expression expression, String role) {
        if (expression.hasVariables) {
            throw new IllegalArgumentException(role + " cannot depend on a variable. Write a constraint instead.");
        }
        return model.nodeOf(expression);
    }
}
