package org.extremum.expression.internal.deduction;

import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Outward;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Images;

/**
 * For each node, an interval that holds its value at every point of a box where it has one. Only the nodes asked for,
 * and those below them, are visited. A node that depends on no variable is a datum, with the value that evaluation
 * gives it.
 */
public final class Ranges extends NodePass {
    private final int[] positions;
    private final double[] parameters;
    private final Bounds box;
    final double[] lower;
    final double[] upper;
    final boolean[] varies;

    /** The value of each node that does not vary. */
    private final double[] data;

    /** @param box limits on the variables, by their position in x */
    public Ranges(Outline outline, double[] parameters, Bounds box) {
        super(outline.functions().nodes());
        positions = outline.positions();
        this.parameters = parameters;
        this.box = box;
        lower = new double[nodes.size()];
        upper = new double[nodes.size()];
        varies = new boolean[nodes.size()];
        data = new double[nodes.size()];
    }

    /** Empty if the node is defined nowhere in the box. */
    public Interval of(int node) {
        ensure(node);
        return known(node);
    }

    Interval known(int node) {
        return new Interval(lower[node], upper[node]);
    }

    @Override
    void compute(int node) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.VARIABLE) {
            int j = position(node);
            varies[node] = true;
            lower[node] = j < 0 ? Double.NEGATIVE_INFINITY : Math.min(box.lower(j), Double.MAX_VALUE);
            upper[node] = j < 0 ? Double.POSITIVE_INFINITY : Math.max(box.upper(j), -Double.MAX_VALUE);
            return;
        }
        for (int k = nodes.operandCount(node) - 1; k >= 0 && !varies[node]; k--) {
            varies[node] = varies[nodes.operand(node, k)];
        }
        if (!varies[node]) {
            data[node] = operator == Operator.PARAMETER
                    ? parameters[nodes.ordinal(node)]
                    : NodeValues.compute(nodes, node, data);
        }
        Interval range = varies[node] ? image(node) : Interval.of(data[node]);
        lower[node] = range.lower();
        upper[node] = range.upper();
    }

    /** The range of an operation from those of its operands as they stand. */
    Interval image(int node) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.SUM) {
            return sum(node);
        }
        if (operator == Operator.IF) {
            return Images.ofChoice(
                    known(nodes.operand(node, 0)), known(nodes.operand(node, 1)), known(nodes.operand(node, 2)));
        }
        Link link = Link.of(this, node);
        return link.deduce(Link.RESULT, known(link.first()), knownOrAll(link.second()), Interval.ALL);
    }

    /** The branch of an if-then-else whose condition is a datum; otherwise -1. */
    int takenBranch(int choice) {
        int condition = nodes.operand(choice, 0);
        return varies[condition] ? -1 : nodes.operand(choice, data[condition] != 0 ? 1 : 2);
    }

    Interval knownOrAll(int node) {
        return node < 0 ? Interval.ALL : known(node);
    }

    /** The position in x of a variable; -1 for one that the model lacks. */
    int position(int variable) {
        int ordinal = nodes.ordinal(variable);
        return ordinal < positions.length ? positions[ordinal] : -1;
    }

    private Interval sum(int node) {
        double from = 0;
        double to = 0;
        for (int k = 0, count = nodes.operandCount(node); k < count; k++) {
            int term = nodes.operand(node, k);
            if (lower[term] > upper[term]) {
                return Interval.EMPTY;
            }
            from = Outward.addDown(from, lower[term]);
            to = Outward.addUp(to, upper[term]);
        }
        return new Interval(from, to);
    }
}
