package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.deduction.Ranges;

/** What the ranges over a box tell: the sides that each switch can take, and which nodes bear on optimality there. */
final class Surroundings {
    /** A constraint counts as active if a relative change of this size in the variables takes it to a bound. */
    private static final double ACTIVE = 1e-3;

    private static final int NO_TIE = -1;
    private static final int SEVERAL_TIES = -2;

    final Bounds box;
    final Ranges ranges;
    private final KinkedModel model;
    private final Nodes nodes;
    private final Switches switches;
    private final int[][] sides;
    private final boolean[] relevant;
    private final boolean[] jumps;

    /** @param nearness the box's width, relative to the variables */
    Surroundings(KinkedModel model, Bounds box, double nearness) {
        this.model = model;
        this.box = box;
        nodes = model.nodes;
        switches = model.switches();
        ranges = model.over(box);
        sides = new int[switches.count()][];
        Arrays.setAll(sides, number -> switches.sides(number, range(number)));
        relevant = new boolean[nodes.size()];
        for (int i = 0; i < model.roots.length - 1; i++) {
            relevant[model.roots[i]] |= model.isKinked(model.roots[i]) && isActive(i, ACTIVE / nearness);
        }
        relevant[model.objective()] = true;
        for (int k = model.used.length - 1; k >= 0; k--) {
            if (relevant[model.used[k]] && model.isKinked(model.used[k])) {
                markOperands(model.used[k]);
            }
        }
        jumps = Jumps.find(model, ranges, relevant);
    }

    Interval range(int number) {
        return Switches.difference(nodes, switches.firstKink(number), ranges);
    }

    int[] sides(int number) {
        return sides[number];
    }

    boolean allows(int number, int side) {
        return Arrays.binarySearch(sides[number], side) >= 0;
    }

    boolean isTie(int number) {
        return sides[number].length > 1;
    }

    boolean isJump(int number) {
        return isTie(number) && jumps[number];
    }

    /** Whether a node can change the objective, or a constraint that is active or violated. */
    boolean isRelevant(int node) {
        return relevant[node];
    }

    private boolean isActive(int constraint, double stretch) {
        Interval range = ranges.of(model.roots[constraint]);
        Interval limits = model.limits(constraint);
        double spread = stretch * (range.upper() - range.lower());
        boolean clear = (limits.lower() == Double.NEGATIVE_INFINITY || range.lower() - spread > limits.lower())
                && (limits.upper() == Double.POSITIVE_INFINITY || range.upper() + spread < limits.upper());
        return range.isEmpty() || !clear;
    }

    /** A kink or a condition that is settled in the box passes on only its branch. */
    private void markOperands(int node) {
        Operator operator = nodes.operator(node);
        int only = -1;
        if (operator.isLogical() && ranges.of(node).isPoint()) {
            return;
        } else if (operator == Operator.IF && ranges.of(nodes.operand(node, 0)).isPoint()) {
            only = ranges.of(nodes.operand(node, 0)).isZero() ? 2 : 1;
        } else if (operator == Operator.MIN || operator == Operator.MAX) {
            Interval difference = Switches.difference(nodes, node, ranges);
            boolean settled = !difference.isEmpty() && !difference.contains(0);
            only = !settled ? -1 : difference.lower() > 0 == (operator == Operator.MAX) ? 0 : 1;
        }
        for (int k = 0; k < nodes.operandCount(node); k++) {
            relevant[nodes.operand(node, k)] |= only < 0 || k == only;
        }
    }

    /** Whether none of these ties lies within another kink that is tied, or shares a condition with one. */
    boolean areSeparate(int[] ties) {
        boolean[] chosen = new boolean[switches.count()];
        Arrays.stream(ties).forEach(tie -> chosen[tie] = true);
        int[] within = new int[nodes.size()];
        for (int node : model.used) {
            int number = switches.of(node);
            within[node] = number >= 0 && chosen[number] ? number : NO_TIE;
            for (int k = 0; k < nodes.operandCount(node); k++) {
                int below = within[nodes.operand(node, k)];
                boolean agree = within[node] == NO_TIE || below == NO_TIE || below == within[node];
                within[node] = !agree ? SEVERAL_TIES : below == NO_TIE ? within[node] : below;
            }
            boolean tied = number >= 0
                    ? isTie(number)
                    : nodes.operator(node) == Operator.IF
                            && !ranges.of(nodes.operand(node, 0)).isPoint();
            if (tied && within[node] == SEVERAL_TIES) {
                return false;
            }
        }
        return true;
    }
}
