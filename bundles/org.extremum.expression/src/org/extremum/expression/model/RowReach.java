package org.extremum.expression.model;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;

/**
 * Which variables a formula depends on in one row of a table. A zero in the data cuts some off: sqrt(d * t) is zero at
 * t = 0 whatever d is, though the chain rule makes its slope infinity times zero.
 *
 * @param value that of the formula
 * @param variables a bit for each, by its ordinal
 */
record RowReach(double value, long variables) {
    static RowReach of(Nodes nodes, int node, double[] x, double[][] columns, int row) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.VARIABLE) {
            return new RowReach(x[nodes.ordinal(node)], 1L << nodes.ordinal(node));
        }
        if (operator.arity() == 0) {
            return new RowReach(
                    operator == Operator.CONSTANT ? nodes.constant(node) : columns[nodes.ordinal(node)][row], 0);
        }
        RowReach a = of(nodes, nodes.operand(node, 0), x, columns, row);
        if (operator.arity() == 1) {
            return new RowReach(operator.apply(a.value), a.variables);
        }
        if (operator == Operator.IF) {
            RowReach chosen = of(nodes, nodes.operand(node, a.value == 0 ? 2 : 1), x, columns, row);
            return new RowReach(chosen.value, a.variables | chosen.variables);
        }
        RowReach b = of(nodes, nodes.operand(node, 1), x, columns, row);
        double value = operator.apply(a.value, b.value);
        return new RowReach(value, isCutOff(operator, a, b) ? 0 : a.variables | b.variables);
    }

    /** An infinite constant, such as log(0) or 1 / 0, swallows its partner as a zero does. */
    private static boolean isCutOff(Operator operator, RowReach a, RowReach b) {
        return switch (operator) {
            case ADD, SUBTRACT -> a.isInfinite() || b.isInfinite();
            case MULTIPLY -> a.isZero() || b.isZero() || a.swallows(b) || b.swallows(a);
            case DIVIDE -> a.swallows(b) || b.swallows(a);
            case POWER -> a.swallows(b);
            default -> false;
        };
    }

    private boolean isZero() {
        return variables == 0 && value == 0;
    }

    private boolean isInfinite() {
        return variables == 0 && Double.isInfinite(value);
    }

    private boolean swallows(RowReach other) {
        return (isZero() || isInfinite()) && other.value != 0 && Double.isFinite(other.value);
    }

    /** Whether the formula is defined, and stays as it is when the variable moves a little. */
    boolean ignores(int variable) {
        return Double.isFinite(value) && (variables & 1L << variable) == 0;
    }
}
