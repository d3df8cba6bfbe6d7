package org.extremum.expression.internal.kinks;

import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;

/** Carries an operation over from one graph to another. */
final class Copies {
    private Copies() {}

    /** @param images the node in the new graph for each node of the old */
    static int[] operands(Nodes nodes, int node, int[] images) {
        int[] operands = new int[nodes.operandCount(node)];
        for (int k = 0; k < operands.length; k++) {
            operands[k] = images[nodes.operand(node, k)];
        }
        return operands;
    }

    /** A constant or an operation, whose operands have their images already. */
    static int of(Nodes nodes, int node, int[] images, Graph into) {
        Operator operator = nodes.operator(node);
        return operator == Operator.CONSTANT
                ? into.constant(nodes.constant(node))
                : make(into, operator, operands(nodes, node, images));
    }

    static int make(Graph graph, Operator operator, int[] operands) {
        return switch (operator) {
            case SUM -> graph.sum(operands);
            case IF -> graph.choose(operands[0], operands[1], operands[2]);
            default ->
                operands.length == 1
                        ? graph.apply(operator, operands[0])
                        : graph.apply(operator, operands[0], operands[1]);
        };
    }
}
