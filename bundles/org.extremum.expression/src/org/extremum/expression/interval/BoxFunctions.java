package org.extremum.expression.interval;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.ModelGraph;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.deduction.Narrowing;
import org.extremum.expression.internal.deduction.Outline;
import org.extremum.expression.internal.structure.ModelFunctions;

/**
 * The functions of a small model on boxes, with their derivatives. What depends on no variable is a datum, with the
 * value that evaluation gives it. For one thread at a time.
 */
public final class BoxFunctions {
    private final ModelGraph graph;
    private final Nodes nodes;
    private final Outline outline;
    private final Bounds declared;

    /** The germ of each datum, and of each other node on the latest box. */
    private final Germ[] germs;

    /** The nodes to work out for each box, in order. */
    private final int[] operations;

    /** @param declared tells which variables are fixed, and so have no slope */
    public BoxFunctions(ModelGraph graph, Bounds declared) {
        if (graph.variables().length > Germ.MOST_VARIABLES) {
            throw new IllegalArgumentException("A germ has at most " + Germ.MOST_VARIABLES + " variables.");
        }
        this.graph = graph;
        this.declared = declared;
        nodes = graph.nodes();
        outline = new Outline(new ModelFunctions(nodes, graph.variables(), graph.roots()));
        germs = new Germ[nodes.size()];
        double[] data = NodeValues.of(nodes, ordinal -> Double.NaN, graph.parameters());
        boolean[] varies = new boolean[nodes.size()];
        for (int node : outline.used()) {
            varies[node] = nodes.operator(node) == Operator.VARIABLE;
            for (int k = 0; k < nodes.operandCount(node); k++) {
                varies[node] |= varies[nodes.operand(node, k)];
            }
            germs[node] = new Germ(Interval.of(data[node]));
        }
        operations = Arrays.stream(outline.used())
                .filter(node -> varies[node] && nodes.operator(node) != Operator.VARIABLE)
                .toArray();
    }

    /** The part of a box where the constraints can be within limits, by propagation. Empty if there is none. */
    public Optional<Interval[]> narrow(Interval[] box, Interval[] limits) {
        return Narrowing.of(outline, graph.parameters(), Boxes.bounds(box), Boxes.bounds(limits))
                .map(Boxes::of);
    }

    /**
     * The germ of each constraint, and last the objective's. The edge of one function's domain limits them all, so a
     * variable that has no slope in one has none in any.
     */
    public Germ[] over(Interval[] box, boolean withHessians) {
        for (int j = 0; j < box.length; j++) {
            germs[graph.variables()[j]] =
                    declared.isFixed(j) ? new Germ(box[j]) : Germ.variable(box[j], j, box.length, withHessians);
        }
        for (int node : operations) {
            Germ germ = compute(node);
            germs[node] = germ.isUndefined() ? Germ.UNDEFINED : germ;
        }
        Germ[] functions = new Germ[graph.roots().length];
        Arrays.setAll(functions, i -> germs[graph.roots()[i]]);
        Germ domain = new Germ(Interval.ZERO);
        for (Germ function : functions) {
            domain.needing(function);
        }
        for (int i = 0; i < functions.length && !domain.isSmooth(); i++) {
            functions[i] = new Germ(functions[i].value())
                    .along(functions[i], Interval.ONE)
                    .needing(domain);
        }
        return functions;
    }

    private Germ compute(int node) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.SUM) {
            Germ[] terms = new Germ[nodes.operandCount(node)];
            Arrays.setAll(terms, k -> operand(node, k));
            return GermRules.sum(terms);
        }
        if (operator == Operator.IF) {
            return GermRules.choice(operand(node, 0), operand(node, 1), operand(node, 2));
        }
        for (int k = 0; k < 2 && operator == Operator.MULTIPLY; k++) {
            int factor = nodes.operand(node, k);
            if (nodes.operator(factor) == Operator.LOG && nodes.operand(factor, 0) == nodes.operand(node, 1 - k)) {
                return GermRules.entropy(operand(node, 1 - k), germs[factor]);
            }
        }
        return operator.arity() == 1
                ? GermRules.of(operator, operand(node, 0))
                : GermRules.of(operator, operand(node, 0), operand(node, 1));
    }

    private Germ operand(int node, int position) {
        return germs[nodes.operand(node, position)];
    }
}
