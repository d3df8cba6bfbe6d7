package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;

/** A graph in which an expression that is made twice is one node. */
final class SharingGraph {
    private final Graph graph = new Graph();
    private final Map<Double, Integer> constants = new HashMap<>();
    private final Map<Operation, Integer> operations = new HashMap<>();
    private final Map<Integer, Sharpness> blunted = new HashMap<>();

    private record Operation(Operator operator, Sharpness sharpness, int[] operands) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Operation that
                    && operator == that.operator
                    && sharpness == that.sharpness
                    && Arrays.equals(operands, that.operands);
        }

        @Override
        public int hashCode() {
            int hash = operator.ordinal();
            for (int operand : operands) {
                hash = hash * 1_000_003 + operand;
            }
            return hash;
        }
    }

    Nodes nodes() {
        return graph.snapshot();
    }

    /** The kinks that are not {@link Sharpness#SHARP sharp}. */
    Map<Integer, Sharpness> blunted() {
        return blunted;
    }

    int variable() {
        return graph.variable();
    }

    int constant(double value) {
        return constants.computeIfAbsent(value, graph::constant);
    }

    int make(Operator operator, int... operands) {
        return make(new Operation(operator, Sharpness.SHARP, operands));
    }

    /** A node like this kink, for the uses that take its edge off. */
    int blunt(int kink, Sharpness sharpness) {
        Nodes nodes = nodes();
        int[] operands = new int[nodes.operandCount(kink)];
        Arrays.setAll(operands, k -> nodes.operand(kink, k));
        int node = make(new Operation(nodes.operator(kink), sharpness, operands));
        blunted.put(node, sharpness);
        return node;
    }

    int sum(Linear form) {
        List<Integer> nodes = form.nodes();
        int[] terms = new int[nodes.size() + 1];
        for (int k = 0; k < nodes.size(); k++) {
            terms[k] = make(Operator.MULTIPLY, constant(form.coefficient(nodes.get(k))), nodes.get(k));
        }
        terms[nodes.size()] = constant(form.constant());
        return make(Operator.SUM, terms);
    }

    private int make(Operation operation) {
        int known = operations.getOrDefault(operation, -1);
        if (known >= 0) {
            return known;
        }
        int made = Copies.make(graph, operation.operator(), operation.operands());
        int node = graph.isConstant(made) ? constant(graph.constantValue(made)) : made;
        operations.put(operation, node);
        return node;
    }
}
