package org.extremum.expression.internal.kinks;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;

/** Multiplies out sums and constant factors. What is too large or too deep stays a node, which is always right. */
class LinearReader {
    /** The nodes to visit for one kink. */
    static final int USUAL_EFFORT = 1000;

    private static final int DEEPEST = 200;

    final Nodes nodes;
    private int effort;
    private int depth;

    LinearReader(Nodes nodes, int effort) {
        this.nodes = nodes;
        this.effort = effort;
    }

    /** The constant by which a linear operation multiplies an operand that varies; NaN for any other operation. */
    static double factor(Nodes nodes, int node, int position) {
        return switch (nodes.operator(node)) {
            case SUM, ADD -> 1;
            case NEGATE -> -1;
            case SUBTRACT -> position == 0 ? 1 : -1;
            case MULTIPLY -> constant(nodes, nodes.operand(node, 1 - position));
            case DIVIDE -> position == 0 ? 1 / constant(nodes, nodes.operand(node, 1)) : Double.NaN;
            default -> Double.NaN;
        };
    }

    /** NaN unless the node is a constant. */
    static double constant(Nodes nodes, int node) {
        return nodes.operator(node) == Operator.CONSTANT ? nodes.constant(node) : Double.NaN;
    }

    final int effortLeft() {
        return effort;
    }

    final Linear read(int node) {
        Linear form = new Linear();
        read(node, 1, form);
        return form;
    }

    final void read(int node, double weight, Linear into) {
        Operator operator = nodes.operator(node);
        int count = nodes.operandCount(node);
        if (operator == Operator.CONSTANT) {
            into.add(Linear.ONE, weight * nodes.constant(node));
            return;
        }
        if (count == 0 || count > effort || depth == DEEPEST) {
            into.add(node, weight);
            return;
        }
        effort -= count;
        depth++;
        if (operator == Operator.MULTIPLY || operator == Operator.DIVIDE) {
            readProduct(node, weight, into);
        } else if (Double.isNaN(factor(nodes, node, 0))) {
            readNonlinear(node, weight, into);
        } else {
            for (int k = 0; k < count; k++) {
                read(nodes.operand(node, k), weight * factor(nodes, node, k), into);
            }
        }
        depth--;
    }

    private void readProduct(int node, double weight, Linear into) {
        int position = Double.isFinite(factor(nodes, node, 0)) ? 0 : 1;
        double factor = factor(nodes, node, position);
        if (Double.isFinite(factor)) {
            read(nodes.operand(node, position), weight * factor, into);
        } else {
            readNonlinear(node, weight, into);
        }
    }

    void readNonlinear(int node, double weight, Linear into) {
        into.add(node, weight);
    }
}
