package org.extremum.expression.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** The value of every node at one point, by a plain pass over the graph. For reports and bounds, not for solving. */
public final class NodeValues {
    private NodeValues() {}

    /**
     * One value for each node.
     *
     * @param variables the value of a variable, by its {@link Nodes#ordinal ordinal}
     * @param parameters the value of each parameter, by its ordinal
     */
    public static double[] of(Nodes nodes, IntToDoubleFunction variables, double[] parameters) {
        double[] values = new double[nodes.size()];
        for (int node = 0; node < values.length; node++) {
            values[node] = switch (nodes.operator(node)) {
                case VARIABLE -> variables.applyAsDouble(nodes.ordinal(node));
                case PARAMETER -> parameters[nodes.ordinal(node)];
                default -> compute(nodes, node, values);
            };
        }
        return values;
    }

    /** The value of one node. Only the nodes beneath it are visited, each once. */
    public static double ofOne(Nodes nodes, int wanted, IntToDoubleFunction variables, IntToDoubleFunction parameters) {
        SortedMap<Integer, Double> values = new TreeMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(wanted));
        while (!open.isEmpty()) {
            int node = open.pop();
            if (!values.containsKey(node)) {
                values.put(node, Double.NaN);
                for (int k = 0; k < nodes.operandCount(node); k++) {
                    open.push(nodes.operand(node, k));
                }
            }
        }
        values.replaceAll((node, unknown) -> switch (nodes.operator(node)) {
            case VARIABLE -> variables.applyAsDouble(nodes.ordinal(node));
            case PARAMETER -> parameters.applyAsDouble(nodes.ordinal(node));
            default -> fromOperands(nodes, node, values::get);
        });
        return values.get(wanted);
    }

    /** The values of some nodes that depend on no variable. If all are constants, the graph is not passed over. */
    public static double[] ofFixed(Nodes nodes, int[] wanted, double[] parameters) {
        double[] values = new double[wanted.length];
        double[] all = {};
        for (int k = 0; k < wanted.length; k++) {
            if (nodes.operator(wanted[k]) == Operator.CONSTANT) {
                values[k] = nodes.constant(wanted[k]);
            } else {
                all = all.length > 0 ? all : of(nodes, ordinal -> Double.NaN, parameters);
                values[k] = all[wanted[k]];
            }
        }
        return values;
    }

    /** The value of a constant, or of an operation whose operands have theirs in {@code values}. */
    public static double compute(Nodes nodes, int node, double[] values) {

        return fromOperands(nodes, node, operand -> values[operand]);
    }

    private static double fromOperands(Nodes nodes, int node, IntToDoubleFunction values) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.CONSTANT) {
            return nodes.constant(node);
        }
        double first = values.applyAsDouble(nodes.operand(node, 0));
        if (operator == Operator.SUM) {
            for (int k = 1; k < nodes.operandCount(node); k++) {
                first += values.applyAsDouble(nodes.operand(node, k));
            }
            return first;
        }
        if (operator == Operator.IF) {
            return Double.isNaN(first) ? first : values.applyAsDouble(nodes.operand(node, first != 0 ? 1 : 2));
        }
        return operator.arity() == 1
                ? operator.apply(first)
                : operator.apply(first, values.applyAsDouble(nodes.operand(node, 1)));
    }
}
