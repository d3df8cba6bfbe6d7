package org.extremum.expression.internal.structure;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.IntList;

/** Numbers the nodes that rows read, as {@link Decomposition} lays down. */
final class SourceNumbers {
    private final Nodes nodes;

    /** For each node its number plus one, or zero if it has none. */
    private final int[] numbers;

    private final IntList fixedNodes = new IntList();
    private final int firstFixed;

    SourceNumbers(ModelFunctions functions, int[] intermediates) {
        nodes = functions.nodes();
        numbers = new int[nodes.size()];
        int count = 0;
        for (int variable : functions.variables()) {
            if (nodes.operator(variable) != Operator.VARIABLE || numbers[variable] != 0) {
                throw new IllegalArgumentException("Position " + count + " does not hold a variable of its own.");
            }
            numbers[variable] = ++count;
        }
        for (int intermediate : intermediates) {
            numbers[intermediate] = ++count;
        }
        firstFixed = count + functions.roots().length;
    }

    /** The number of a variable, an intermediate or a fixed node. */
    int of(int node) {
        if (numbers[node] == 0) {
            if (nodes.operator(node) == Operator.VARIABLE) {
                throw new IllegalArgumentException("The model uses a variable that was not added to it.");
            }
            fixedNodes.add(node);
            numbers[node] = firstFixed + fixedNodes.size();
        }
        return numbers[node] - 1;
    }

    boolean isFixed(int source) {
        return source >= firstFixed;
    }

    int[] fixedNodes() {
        return fixedNodes.toArray();
    }
}
