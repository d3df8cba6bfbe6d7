package org.extremum.expression.internal.deduction;

import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Images;
import org.extremum.expression.interval.Preimages;

/**
 * A node with one or two operands, as a relation between ranges. A product c u u links to u alone.
 *
 * @param second -1 if there is one operand
 * @param squareFactor c, or null if the node is no such product
 */
record Link(Operator operator, int first, int second, @Nullable Interval squareFactor) {
    /** Stands for the node itself, where 0 and 1 stand for its operands. */
    static final int RESULT = 2;

    static Link of(Ranges ranges, int node) {
        Nodes nodes = ranges.nodes;
        Operator operator = nodes.operator(node);
        int squared = operator == Operator.MULTIPLY ? Repeats.squared(nodes, node) : -1;
        if (squared >= 0) {
            int factor = Repeats.factorOfSquare(nodes, node, squared);
            return new Link(operator, squared, -1, factor < 0 ? Interval.ONE : ranges.known(factor));
        }
        return new Link(operator, nodes.operand(node, 0), operator.arity() == 1 ? -1 : nodes.operand(node, 1), null);
    }

    /** Where the result or an operand lies, given where all three do. */
    Interval deduce(int target, Interval a, Interval b, Interval result) {
        Interval factor = squareFactor;
        if (factor != null) {
            return target == RESULT
                    ? Images.of(operator, factor, a.square())
                    : Preimages.base(Preimages.factor(result, factor, Interval.NONNEGATIVE), 2, a);
        }
        if (second < 0) {
            return target == RESULT ? Images.of(operator, a) : Preimages.of(operator, result, a);
        }
        if (target == RESULT) {
            return Images.of(operator, a, b);
        }
        return target == 0 ? Preimages.ofFirst(operator, result, a, b) : Preimages.ofSecond(operator, result, a, b);
    }
}
