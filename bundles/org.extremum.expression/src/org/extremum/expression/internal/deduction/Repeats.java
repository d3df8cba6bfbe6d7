package org.extremum.expression.internal.deduction;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;

/** Recognises an expression that was written twice, for which a graph has two nodes. */
final class Repeats {
    /** The most pairs of nodes compared, which also limits the depth of the calls. */
    private static final int EFFORT = 200;

    private Repeats() {}

    /** False may also mean that the expressions are too large to compare. */
    static boolean isSame(Nodes nodes, int a, int b) {
        return compare(nodes, a, b, EFFORT) >= 0;
    }

    /** The u of a product u * u, (c * u) * u or u * (c * u), where c is a constant or a parameter; otherwise -1. */
    static int squared(Nodes nodes, int product) {
        int left = nodes.operand(product, 0);
        int right = nodes.operand(product, 1);
        if (isSame(nodes, left, right) || isMultiple(nodes, left, right)) {
            return right;
        }
        return isMultiple(nodes, right, left) ? left : -1;
    }

    /** The c of a product that is {@link #squared}, or -1 if it has none. */
    static int factorOfSquare(Nodes nodes, int product, int squared) {
        int other = nodes.operand(product, nodes.operand(product, 1) == squared ? 0 : 1);
        return isSame(nodes, other, squared) ? -1 : nodes.operand(other, isNumber(nodes, other, 0) ? 0 : 1);
    }

    private static boolean isMultiple(Nodes nodes, int node, int base) {
        if (nodes.operator(node) != Operator.MULTIPLY) {
            return false;
        }
        return isNumber(nodes, node, 0)
                ? isSame(nodes, nodes.operand(node, 1), base)
                : isNumber(nodes, node, 1) && isSame(nodes, nodes.operand(node, 0), base);
    }

    private static boolean isNumber(Nodes nodes, int node, int position) {
        Operator operator = nodes.operator(nodes.operand(node, position));
        return operator == Operator.CONSTANT || operator == Operator.PARAMETER;
    }

    /** The effort left, or a negative number if the two differ. */
    private static int compare(Nodes nodes, int a, int b, int effort) {
        if (a == b) {
            return effort;
        }
        Operator operator = nodes.operator(a);
        if (operator != nodes.operator(b)) {
            return -1;
        }
        if (operator.arity() == 0) {
            return operator == Operator.CONSTANT && nodes.constant(a) == nodes.constant(b) ? effort : -1;
        }
        int count = nodes.operandCount(a);
        int left = count == nodes.operandCount(b) ? effort - 1 : -1;
        for (int k = 0; k < count && left >= 0; k++) {
            left = compare(nodes, nodes.operand(a, k), nodes.operand(b, k), left);
        }
        return left;
    }
}
