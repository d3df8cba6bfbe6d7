package org.extremum.expression;

import org.extremum.core.Result;
import org.extremum.expression.model.ModelBuilder;
import org.extremum.linalg.arrays.Vectors;

/** An unknown of a model. */
public final class Variable extends Expression {
    private final String name;
    private int lower;
    private int upper;
    private int start;
    private boolean whole;
    private double[] choices = {};

    Variable(ExpressionModel model, String name) {
        super(model, model.graph.variable(), true);
        this.name = name;
        lower = model.graph.constant(Double.NEGATIVE_INFINITY);
        upper = model.graph.constant(Double.POSITIVE_INFINITY);
        start = model.graph.constant(0);
    }

    public String name() {
        return name;
    }

    /** Sets the least value allowed. Returns this variable. */
    public Variable withLowerBound(double value) {
        return withLowerBound(model.constant(value));
    }

    /** The same from an expression in the parameters. */
    public Variable withLowerBound(Expression value) {
        lower = fixedNode(value, "The lower bound of " + name);
        model.changed();
        return this;
    }

    /** Sets the greatest value allowed. Returns this variable. */
    public Variable withUpperBound(double value) {
        return withUpperBound(model.constant(value));
    }

    /** The same from an expression in the parameters. */
    public Variable withUpperBound(Expression value) {
        upper = fixedNode(value, "The upper bound of " + name);
        model.changed();
        return this;
    }

    /** Sets where the search begins. Returns this variable. */
    public Variable startingAt(double value) {
        return startingAt(model.constant(value));
    }

    /** The same from an expression in the parameters. */
    public Variable startingAt(Expression value) {
        start = fixedNode(value, "The start of " + name);
        model.changed();
        return this;
    }

    /** Sets both bounds; equal ones fix the variable. Returns this variable. */
    public Variable withBounds(double least, double greatest) {
        return withLowerBound(least).withUpperBound(greatest);
    }

    /** Allows only whole numbers within the bounds, in place of any list of values. Returns this variable. */
    public Variable integer() {
        whole = true;
        choices = new double[0];
        model.changed();
        return this;
    }

    /** Makes this an {@link #integer()} with the bounds 0 and 1. Returns this variable. */
    public Variable binary() {
        return integer().withBounds(0, 1);
    }

    /**
     * Allows only those of these values that are within the bounds, such as the sizes in a catalogue. Returns this
     * variable.
     *
     * @throws IllegalArgumentException if there are none, or one is not finite
     */
    public Variable oneOf(double... values) {
        if (values.length == 0 || !Vectors.isFinite(values)) {
            throw new IllegalArgumentException(name + " needs at least one value to choose from, each finite.");
        }
        whole = false;
        choices = values.clone();
        model.changed();
        return this;
    }

    @Override
    public double valueIn(Result result) {
        return result.value(name);
    }

    /**
     * The change in the optimal objective per unit rise of the bound that holds this variable; zero if none does.
     *
     * @throws org.extremum.core.NotOptimalException if the result is not optimal
     */
    public double dualIn(Result result) {
        return result.solution().variables().dual(name);
    }

    int addTo(ModelBuilder builder) {
        int position = builder.addVariable(node, lower, upper, start);
        if (whole) {
            builder.requireInteger(position);
        } else if (choices.length > 0) {
            builder.requireOneOf(position, choices);
        }
        return position;
    }

    @Override
    public String toString() {
        return name;
    }
}
