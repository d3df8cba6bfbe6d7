package org.extremum.expression.internal.deduction;

import org.extremum.core.Bounds;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.graph.Operator;

/** How each node depends on the variables that a box leaves free. Parameters and fixed variables are constants. */
final class Dependence extends NodePass {
    static final int CONSTANT = 0;
    static final int AFFINE = 1;
    static final int QUADRATIC = 2;
    static final int OTHER = 3;

    private static final int UNSET = -2;

    private final int[] positions;
    private final double[] parameters;
    private final Bounds box;
    private final byte[] degrees;
    private final boolean[] combinations;
    private final double[] values;
    private final int[] arguments;

    Dependence(Outline outline, double[] parameters, Bounds box) {
        super(outline.functions().nodes());
        positions = outline.positions();
        this.parameters = parameters;
        this.box = box;
        degrees = new byte[nodes.size()];
        combinations = new boolean[nodes.size()];
        values = new double[nodes.size()];
        arguments = new int[nodes.size()];
    }

    int degree(int node) {
        ensure(node);
        return degrees[node];
    }

    boolean isConstant(int node) {
        return degree(node) == CONSTANT;
    }

    boolean isAffine(int node) {
        return degree(node) <= AFFINE;
    }

    /** The value of a constant. */
    double value(int node) {
        return values[node];
    }

    /** Whether a node varies and is a sum of its operands, each with a {@link #coefficient}. */
    boolean isCombination(int node) {
        ensure(node);
        return combinations[node];
    }

    /** The one affine node that a node which varies is a function of, or -1. Copies of it count as one. */
    int argument(int node) {
        ensure(node);
        return arguments[node];
    }

    /** Zero for an operand that is not a term of the combination, such as the factor of one. */
    double coefficient(int combination, int position) {
        Operator operator = nodes.operator(combination);
        if (operator == Operator.SUM || operator == Operator.ADD) {
            return 1;
        }
        int first = nodes.operand(combination, 0);
        return switch (operator) {
            case NEGATE -> -1;
            case SUBTRACT -> position == 0 ? 1 : -1;
            case MULTIPLY -> {
                int other = nodes.operand(combination, 1 - position);
                yield degrees[other] == CONSTANT ? values[other] : 0;
            }
            case DIVIDE -> position == 0 ? 1 / values[nodes.operand(combination, 1)] : 0;
            case POWER -> position == 0 ? 1 : 0;
            default -> position == (values[first] != 0 ? 1 : 2) ? 1 : 0;
        };
    }

    @Override
    void compute(int node) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.VARIABLE) {
            int j = positions[nodes.ordinal(node)];
            degrees[node] = (byte) (box.isFixed(j) ? CONSTANT : AFFINE);
            values[node] = box.lower(j);
            arguments[node] = node;
        } else if (operator == Operator.PARAMETER) {
            values[node] = parameters[nodes.ordinal(node)];
        } else if (hasConstantOperands(node)) {
            values[node] = NodeValues.compute(nodes, node, values);
        } else if (combines(node, operator)) {
            combine(node);
        } else if (operator == Operator.POWER && is(nodes.operand(node, 1), 0)) {
            values[node] = 1;
        } else {
            degrees[node] = (byte) (isQuadratic(node, operator) ? QUADRATIC : OTHER);
            arguments[node] = UNSET;
            for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
                joinArgument(node, nodes.operand(node, k));
            }
        }
    }

    private boolean hasConstantOperands(int node) {
        for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
            if (degrees[nodes.operand(node, k)] != CONSTANT) {
                return false;
            }
        }
        return true;
    }

    private boolean combines(int node, Operator operator) {
        return switch (operator) {
            case SUM, ADD, SUBTRACT, NEGATE -> true;
            case MULTIPLY -> isNumber(nodes.operand(node, 0)) || isNumber(nodes.operand(node, 1));
            case DIVIDE -> isNumber(nodes.operand(node, 1)) && !is(nodes.operand(node, 1), 0);
            case POWER -> is(nodes.operand(node, 1), 1);
            case IF -> isNumber(nodes.operand(node, 0));
            default -> false;
        };
    }

    /** A zero factor or a fixed condition may leave a constant. */
    private void combine(int node) {
        int degree = CONSTANT;
        double constant = 0;
        arguments[node] = UNSET;
        for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
            double coefficient = coefficient(node, k);
            if (coefficient != 0) {
                int term = nodes.operand(node, k);
                degree = Math.max(degree, degrees[term]);
                constant += coefficient * values[term];
                joinArgument(node, term);
            }
        }
        degrees[node] = (byte) degree;
        values[node] = constant;
        combinations[node] = degree != CONSTANT;
        if (degree == AFFINE && arguments[node] < 0) {
            arguments[node] = node;
        }
    }

    private void joinArgument(int node, int operand) {
        int known = arguments[node];
        if (degrees[operand] != CONSTANT && known != -1) {
            int argument = arguments[operand];
            boolean agrees = known == UNSET || argument >= 0 && Repeats.isSame(nodes, known, argument);
            arguments[node] = agrees ? argument : -1;
        }
    }

    private boolean isQuadratic(int node, Operator operator) {
        if (operator != Operator.MULTIPLY && operator != Operator.POWER) {
            return false;
        }
        int second = nodes.operand(node, 1);
        return degrees[nodes.operand(node, 0)] == AFFINE
                && (operator == Operator.POWER ? is(second, 2) : degrees[second] == AFFINE);
    }

    private boolean isNumber(int node) {
        return degrees[node] == CONSTANT && Double.isFinite(values[node]);
    }

    private boolean is(int node, double value) {
        return degrees[node] == CONSTANT && values[node] == value;
    }
}
