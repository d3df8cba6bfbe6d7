package org.extremum.algorithms.tree.internal.form;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.Bounds;
import org.extremum.expression.graph.ModelGraph;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;

/** Reads some functions of a graph as polynomials, in one pass and without recursion. */
final class GraphReader {
    private final ModelGraph graph;
    private final Nodes nodes;
    private final Operations operations;
    private final int[] uses;
    private final BitSet unguarded = new BitSet();

    /** The nodes that have a polynomial of their own. The others are sums with one use, and are added up in place. */
    private final BitSet kept = new BitSet();

    private final Map<Integer, Polynomial> polynomials = new HashMap<>();

    GraphReader(ModelGraph graph, Bounds bounds, int[] roots, Operations operations) {
        this.graph = graph;
        this.operations = operations;
        nodes = graph.nodes();
        uses = new int[nodes.size()];
        for (int j = 0; j < bounds.size(); j++) {
            polynomials.put(
                    graph.variables()[j], bounds.isFixed(j) ? Polynomial.constant(bounds.lower(j)) : Polynomial.of(j));
        }
        mark(roots);
        for (int node = kept.nextSetBit(0); node >= 0; node = kept.nextSetBit(node + 1)) {
            if (!polynomials.containsKey(node)) {
                polynomials.put(node, translate(node));
            }
        }
    }

    /** Shared, and not to be changed. */
    Polynomial of(int node) {
        return polynomials.getOrDefault(node, Polynomial.constant(Double.NaN));
    }

    private boolean isSum(int node) {
        return switch (nodes.operator(node)) {
            case SUM, ADD, SUBTRACT, NEGATE -> true;
            case MULTIPLY -> isNumber(nodes.operand(node, 0)) || isNumber(nodes.operand(node, 1));
            default -> false;
        };
    }

    private boolean isNumber(int node) {
        return nodes.operator(node) == Operator.CONSTANT && Double.isFinite(nodes.constant(node));
    }

    private void mark(int[] roots) {
        for (int root : roots) {
            uses[root]++;
            kept.set(root);
            unguarded.set(root);
        }
        for (int node = uses.length - 1; node >= 0; node--) {
            if (uses[node] == 0) {
                continue;
            }
            if (uses[node] > 1 || !isSum(node)) {
                kept.set(node);
            }
            Operator operator = nodes.operator(node);
            boolean lazy = operator == Operator.IF || operator == Operator.AND || operator == Operator.OR;
            for (int k = 0; k < nodes.operandCount(node); k++) {
                int operand = nodes.operand(node, k);
                uses[operand]++;
                if (!isSum(node)) {
                    kept.set(operand);
                }
                if (unguarded.get(node) && (k == 0 || !lazy) && !isVoided(node, 1 - Math.min(k, 1))) {
                    unguarded.set(operand);
                }
            }
        }
    }

    /** Whether this operand is a parameter of zero, which switches off the other factor of a product. */
    private boolean isVoided(int node, int position) {
        if (nodes.operator(node) != Operator.MULTIPLY) {
            return false;
        }
        int factor = nodes.operand(node, position);
        return nodes.operator(factor) == Operator.PARAMETER && graph.parameters()[nodes.ordinal(factor)] == 0;
    }

    private Polynomial translate(int node) {
        if (isSum(node)) {
            return addUp(node);
        }
        Operator operator = nodes.operator(node);
        boolean guarded = !unguarded.get(node);
        return switch (operator) {
            case CONSTANT -> operations.constant(nodes.constant(node));
            case PARAMETER -> operations.constant(graph.parameters()[nodes.ordinal(node)]);
            case VARIABLE -> operations.constant(Double.NaN);
            case IF -> operations.choose(operand(node, 0), operand(node, 1), operand(node, 2));
            default ->
                operator.arity() == 1
                        ? operations.apply(operator, operand(node, 0), guarded)
                        : operations.apply(operator, operand(node, 0), operand(node, 1), guarded);
        };
    }

    private Polynomial operand(int node, int position) {
        return of(nodes.operand(node, position));
    }

    private record Summand(int node, double factor) {}

    private Polynomial addUp(int top) {
        Polynomial sum = new Polynomial();
        Deque<Summand> open = new ArrayDeque<>(List.of(new Summand(top, 1)));
        while (!open.isEmpty()) {
            Summand next = open.pop();
            int node = next.node();
            Operator operator = nodes.operator(node);
            if (node != top && kept.get(node)) {
                sum.add(next.factor(), of(node));
            } else if (operator == Operator.MULTIPLY) {
                int number = isNumber(nodes.operand(node, 0)) ? 0 : 1;
                double factor = nodes.constant(nodes.operand(node, number));
                open.push(new Summand(nodes.operand(node, 1 - number), next.factor() * factor));
            } else {
                for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
                    boolean negative = operator == Operator.NEGATE || operator == Operator.SUBTRACT && k == 1;
                    open.push(new Summand(nodes.operand(node, k), negative ? -next.factor() : next.factor()));
                }
            }
        }
        return sum;
    }
}
