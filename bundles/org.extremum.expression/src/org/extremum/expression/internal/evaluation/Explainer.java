package org.extremum.expression.internal.evaluation;

import java.util.BitSet;
import java.util.Optional;
import org.extremum.core.text.Numbers;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.IntList;
import org.extremum.expression.internal.structure.ModelFunctions;

/** Finds the operation that makes a function or its derivatives undefined at a point, by walking the graph. */
public final class Explainer {
    private static final int SHOWN_DIGITS = 6;

    private final Nodes nodes;
    private final double[] values;
    private final BitSet variable = new BitSet();

    /** The nodes in which no second-order singularity was found, so that shared ones are searched once. */
    private final BitSet smooth = new BitSet();

    public Explainer(ModelFunctions functions, double[] x, double[] parameters) {
        nodes = functions.nodes();
        double[] byOrdinal = new double[nodes.size()];
        for (int position = 0; position < functions.variables().length; position++) {
            byOrdinal[nodes.ordinal(functions.variables()[position])] = x[position];
        }
        values = NodeValues.of(nodes, ordinal -> byOrdinal[ordinal], parameters);
        for (int node = 0; node < nodes.size(); node++) {
            boolean varies = nodes.operator(node) == Operator.VARIABLE;
            for (int k = 0; k < nodes.operandCount(node); k++) {
                varies |= variable.get(nodes.operand(node, k));
            }
            variable.set(node, varies);
        }
    }

    /** Why a function's value is not finite, as in "takes log(-1)". */
    public String explainValue(int root) {
        return Double.isFinite(values[root]) ? "overflows" : describeFailure(origin(root));
    }

    /** Why a function's first derivatives are not finite although its value is. */
    public String explainSlope(int root) {
        return findSingularity(root, 1, new BitSet()).orElse("has a derivative that overflows");
    }

    /** Why a function's second derivatives are not finite, if an operation in it is to blame. */
    public Optional<String> explainCurvature(int root) {
        return findSingularity(root, 2, smooth);
    }

    /** Follows operands that are not finite down to the first operation that went wrong. */
    private int origin(int start) {
        int node = start;
        for (int k = 0; k < nodes.operandCount(node); k++) {
            if (matters(node, k) && !Double.isFinite(values[nodes.operand(node, k)])) {
                node = nodes.operand(node, k);
                k = -1;
            }
        }
        return node;
    }

    private Optional<String> findSingularity(int root, int order, BitSet visited) {
        IntList pending = new IntList();
        pending.add(root);
        while (!pending.isEmpty()) {
            int node = pending.removeLast();
            if (visited.get(node) || !variable.get(node)) {
                continue;
            }
            visited.set(node);
            if (!Double.isFinite(values[node])) {
                return Optional.of(describeFailure(origin(node)));
            }
            if (isSingular(node, order)) {
                String which = order == 1 ? "derivative" : "second derivative";
                return Optional.of("takes " + describe(node) + ", which has no finite " + which);
            }
            for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
                if (matters(node, k)) {
                    pending.add(nodes.operand(node, k));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether an operand has a say in the result, which a branch not taken has not. */
    private boolean matters(int node, int position) {
        double first = values[nodes.operand(node, 0)];
        return position == 0
                || switch (nodes.operator(node)) {
                    case IF -> position == (first != 0 ? 1 : 2);
                    case AND -> first != 0;
                    case OR -> first == 0;
                    default -> true;
                };
    }

    private boolean isSingular(int node, int order) {
        if (nodes.operandCount(node) == 0) {
            return false;
        }
        double a = values[nodes.operand(node, 0)];
        double b = values[nodes.operand(node, nodes.operandCount(node) - 1)];
        return switch (nodes.operator(node)) {
            case SQRT -> a == 0;
            case ASIN, ACOS, ACOSH -> Math.abs(a) == 1;
            case ATAN2 -> a == 0 && b == 0;
            case POWER ->
                variable.get(nodes.operand(node, 1))
                        ? a < 0 || a == 0 && b < order
                        : a == 0 && b < order && b != Math.rint(b);
            default -> false;
        };
    }

    private String describeFailure(int node) {
        return switch (nodes.operator(node)) {
            case CONSTANT -> "contains the number " + format(values[node]);
            case VARIABLE, PARAMETER -> "uses a " + nodes.operator(node).symbol() + " that is " + format(values[node]);
            case SUM -> "takes a sum that overflows";
            case DIVIDE, MOD, DIV ->
                values[nodes.operand(node, 1)] == 0
                        ? "divides " + format(values[nodes.operand(node, 0)]) + " by zero"
                        : "takes " + describe(node) + ", which overflows";
            case ADD, SUBTRACT, MULTIPLY, EXP, SINH, COSH -> "takes " + describe(node) + ", which overflows";
            default -> "takes " + describe(node);
        };
    }

    private String describe(int node) {
        Operator operator = nodes.operator(node);
        double a = values[nodes.operand(node, 0)];
        if (operator.arity() == 1) {
            return operator.symbol() + "(" + format(a) + ")";
        }
        double b = values[nodes.operand(node, 1)];
        if (operator == Operator.ATAN2) {
            return operator.symbol() + "(" + format(a) + ", " + format(b) + ")";
        }
        return bracketed(a) + (operator == Operator.POWER ? "^" : " " + operator.symbol() + " ") + bracketed(b);
    }

    private static String bracketed(double value) {
        return value < 0 ? "(" + format(value) + ")" : format(value);
    }

    private static String format(double value) {
        String rounded = Numbers.significant(value, SHOWN_DIGITS);
        // Domains end at one, and acos(1) would hide what is wrong with acos(1.0000001).
        return "1".equals(rounded) || "-1".equals(rounded) ? Numbers.exact(value) : rounded;
    }
}
