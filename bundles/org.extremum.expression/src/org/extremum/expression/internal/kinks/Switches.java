package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.IntList;
import org.extremum.expression.internal.deduction.Ranges;

/**
 * Numbers the functions whose signs decide the kinks. A kink's own function is its first operand less any second.
 * Kinks whose functions are multiples of each other share a switch, whose side is -1, 0 or 1 as for the first of them.
 */
final class Switches {
    private final Nodes nodes;
    private final int[] numbers;
    private final boolean[] reversed;
    private final IntList firstKinks = new IntList();

    /** Whether some comparison differs between the edge and the negative side; and the same for the positive side. */
    private final boolean[] openBelow;

    private final boolean[] openAbove;

    Switches(Nodes nodes, int[] kinks) {
        this.nodes = nodes;
        numbers = new int[nodes.size()];
        reversed = new boolean[nodes.size()];
        openBelow = new boolean[kinks.length];
        openAbove = new boolean[kinks.length];
        Arrays.fill(numbers, -1);
        boolean[] falling = new boolean[kinks.length];
        Map<List<Long>, Integer> known = new HashMap<>();
        for (int kink : kinks) {
            Linear function = function(kink);
            int number = function.isConstant()
                    ? firstKinks.size()
                    : known.computeIfAbsent(function.key(), key -> firstKinks.size());
            if (number == firstKinks.size()) {
                firstKinks.add(kink);
                falling[number] = function.leading() < 0;
            }
            numbers[kink] = number;
            reversed[kink] = falling[number] != function.leading() < 0;
            if (nodes.operator(kink).isLogical()) {
                openBelow[number] |= truth(kink, -1) != truth(kink, 0);
                openAbove[number] |= truth(kink, 1) != truth(kink, 0);
            }
        }
    }

    static boolean isKink(Operator operator) {
        return switch (operator) {
            case ABS, MIN, MAX, LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL, GREATER_OR_EQUAL, GREATER -> true;
            default -> false;
        };
    }

    /** Whether the operator has a kink or a jump of its own, or tests a condition. */
    static boolean isRough(Operator operator) {
        return isKink(operator) || operator.isLogical() || operator == Operator.IF;
    }

    /** Whether a node is rough or lies above one that is, given the answers for earlier nodes. */
    static boolean hasKink(Nodes nodes, int node, boolean[] earlier) {
        boolean found = isRough(nodes.operator(node));
        for (int k = nodes.operandCount(node) - 1; k >= 0 && !found; k--) {
            found = earlier[nodes.operand(node, k)];
        }
        return found;
    }

    /** The value of not, and or or. */
    static double connect(Operator operator, double first, double second) {
        return operator == Operator.NOT ? operator.apply(first) : operator.apply(first, second);
    }

    /** The range of a kink's own function. */
    static Interval difference(Nodes nodes, int kink, Ranges ranges) {
        Interval first = ranges.of(nodes.operand(kink, 0));
        if (nodes.operandCount(kink) == 1 || first.isEmpty()) {
            return first;
        }
        Interval second = ranges.of(nodes.operand(kink, 1));
        return second.isEmpty() ? second : first.minus(second);
    }

    private Linear function(int kink) {
        LinearReader reader = new LinearReader(nodes, LinearReader.USUAL_EFFORT);
        Linear function = reader.read(nodes.operand(kink, 0));
        if (nodes.operandCount(kink) > 1) {
            reader.read(nodes.operand(kink, 1), -1, function);
        }
        return function;
    }

    int count() {
        return firstKinks.size();
    }

    /** The switch of a kink; -1 for any other node. */
    int of(int node) {
        return numbers[node];
    }

    int firstKink(int number) {
        return firstKinks.get(number);
    }

    /** The sign of a kink's own function on a side of its switch. */
    int sign(int kink, int side) {
        return reversed[kink] ? -side : side;
    }

    /** The value of a comparison on a side of its switch. */
    double truth(int comparison, int side) {
        return nodes.operator(comparison).apply(sign(comparison, side), 0);
    }

    /** Whether a side lacks its edge, where some comparison has another value. */
    boolean isOpen(int number, int side) {
        return side < 0 ? openBelow[number] : side > 0 && openAbove[number];
    }

    /** The side that the edge belongs to, which is one of its own only where both others are open. */
    int sideOfEdge(int number) {
        return !openAbove[number] ? 1 : !openBelow[number] ? -1 : 0;
    }

    /** The sides that a switch can take in a range, in rising order. All, where the range is unknown. */
    int[] sides(int number, Interval range) {
        Interval known = range.isEmpty() ? Interval.ALL : range;
        boolean below = known.lower() < 0;
        boolean above = known.upper() > 0;
        boolean edgeIsCovered = below && !openBelow[number] || above && !openAbove[number];
        IntList sides = new IntList();
        for (int side = -1; side <= 1; side++) {
            boolean forEdge = known.contains(0) && !edgeIsCovered && side == sideOfEdge(number);
            if (forEdge || (side < 0 ? below : side > 0 && above)) {
                sides.add(side);
            }
        }
        return sides.toArray();
    }
}
