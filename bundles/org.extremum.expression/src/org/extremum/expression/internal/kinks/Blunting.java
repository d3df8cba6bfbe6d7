package org.extremum.expression.internal.kinks;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;

/** Makes powers and products, and marks a kink in them that is multiplied by something that vanishes with it. */
final class Blunting {
    private static final int DEEPEST_FACTOR = 4;
    private static final int NONE = -1;

    private final SharingGraph graph;

    Blunting(SharingGraph graph) {
        this.graph = graph;
    }

    int power(int base, int exponent) {
        Nodes nodes = graph.nodes();
        double p = LinearReader.constant(nodes, exponent);
        int plain = base;
        if (p % 2 == 0 && nodes.operator(base) == Operator.ABS) {
            plain = nodes.operand(base, 0);
        } else if (p > 1 && vanishesAtKink(nodes, base)) {
            plain = graph.blunt(base, p == 2 ? Sharpness.GENTLE : Sharpness.HIDDEN);
        }
        return graph.make(Operator.POWER, plain, exponent);
    }

    int product(int left, int right) {
        Nodes nodes = graph.nodes();
        if (left == right && vanishesAtKink(nodes, left)) {
            return power(left, graph.constant(2));
        }
        int bluntLeft = blunt(nodes, left, right, DEEPEST_FACTOR);
        int bluntRight = bluntLeft == NONE ? blunt(nodes, right, left, DEEPEST_FACTOR) : NONE;
        return graph.make(
                Operator.MULTIPLY, bluntLeft == NONE ? left : bluntLeft, bluntRight == NONE ? right : bluntRight);
    }

    private static boolean vanishesAtKink(Nodes nodes, int node) {
        return switch (nodes.operator(node)) {
            case ABS -> true;
            case MIN, MAX ->
                LinearReader.constant(nodes, nodes.operand(node, 0)) == 0
                        || LinearReader.constant(nodes, nodes.operand(node, 1)) == 0;
            default -> false;
        };
    }

    /** The product with a factor abs(u) or abs(u)^p marked, where u is a factor of the other product. */
    private int blunt(Nodes nodes, int product, int other, int depth) {
        Operator operator = nodes.operator(product);
        boolean raised = operator == Operator.POWER && LinearReader.constant(nodes, nodes.operand(product, 1)) > 0;
        int base = raised ? nodes.operand(product, 0) : product;
        if (nodes.operator(base) == Operator.ABS && hasFactor(nodes, other, nodes.operand(base, 0), DEEPEST_FACTOR)) {
            return raised
                    ? graph.make(Operator.POWER, graph.blunt(base, Sharpness.HIDDEN), nodes.operand(product, 1))
                    : graph.blunt(base, Sharpness.GENTLE);
        }
        for (int k = 0; k < factorCount(operator) && depth > 0; k++) {
            int factor = blunt(nodes, nodes.operand(product, k), other, depth - 1);
            if (factor != NONE) {
                return operator == Operator.NEGATE
                        ? graph.make(operator, factor)
                        : graph.make(
                                operator,
                                k == 0 ? factor : nodes.operand(product, 0),
                                k == 1 ? factor : nodes.operand(product, 1));
            }
        }
        return NONE;
    }

    private static boolean hasFactor(Nodes nodes, int product, int factor, int depth) {
        boolean found = product == factor;
        for (int k = 0; k < factorCount(nodes.operator(product)) && depth > 0 && !found; k++) {
            found = hasFactor(nodes, nodes.operand(product, k), factor, depth - 1);
        }
        return found;
    }

    private static int factorCount(Operator operator) {
        return switch (operator) {
            case MULTIPLY -> 2;
            case DIVIDE, NEGATE -> 1;
            default -> 0;
        };
    }
}
