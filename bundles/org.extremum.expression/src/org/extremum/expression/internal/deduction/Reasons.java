package org.extremum.expression.internal.deduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;

/**
 * Why each end of a range moved, so that a deduction can be traced to the constraints and bounds that it rests on. An
 * event is one move. Each end's state before any move counts as an event too.
 */
final class Reasons {
    /** The cause of a move that follows from the node's operands. A cause that is a node handed the limit down. */
    static final int OPERANDS = -1;

    private final Ranges ranges;
    private final Nodes nodes;
    private final int[] owners;
    private final double[] firstLower;
    private final double[] firstUpper;

    /** The latest event of each end. The first events have the numbers of their ends, and the others follow. */
    private final int[] latest;

    private final List<Move> moves = new ArrayList<>();
    private int stepStart;

    /** @param time the first event that the step which made this one did not know of */
    private record Move(int end, double value, int cause, int previous, int time) {}

    Reasons(Ranges ranges, int[] owners) {
        this.ranges = ranges;
        this.owners = owners;
        nodes = ranges.nodes;
        firstLower = ranges.lower.clone();
        firstUpper = ranges.upper.clone();
        latest = new int[2 * nodes.size()];
        for (int end = 0; end < latest.length; end++) {
            latest[end] = end;
        }
    }

    /** The cause of a move that a constraint's bound makes. */
    static int row(int constraint) {
        return OPERANDS - 1 - constraint;
    }

    static int end(int node, boolean upper) {
        return 2 * node + (upper ? 1 : 0);
    }

    void beginStep() {
        stepStart = latest.length + moves.size();
    }

    /** Notes that an end has just moved. */
    void add(int end, int cause) {
        double value = end % 2 == 1 ? ranges.upper[end / 2] : ranges.lower[end / 2];
        moves.add(new Move(end, value, cause, latest[end], stepStart));
        latest[end] = latest.length + moves.size() - 1;
    }

    /** What leaves a node with no value. */
    Contradiction ofEmpty(int node) {
        Trace trace = new Trace();
        trace.follow(end(node, false));
        trace.follow(end(node, true));
        if (Double.isInfinite(ranges.lower[node]) || trace.constraints.isEmpty()) {
            trace.constraints.add(owners[node]);
        }
        return trace.found();
    }

    private Move event(int number) {
        if (number >= latest.length) {
            return moves.get(number - latest.length);
        }
        double value = number % 2 == 1 ? firstUpper[number / 2] : firstLower[number / 2];
        return new Move(number, value, OPERANDS, -1, latest.length);
    }

    private int eventBefore(int end, int time) {
        int number = latest[end];
        while (number >= time) {
            number = event(number).previous;
        }
        return number;
    }

    /** Gathers the constraints and bounds behind some ends, the nearest first. */
    final class Trace {
        final Set<Integer> constraints = new LinkedHashSet<>();
        final Set<Integer> variables = new LinkedHashSet<>();
        private final BitSet seen = new BitSet();
        private final Deque<Move> pending = new ArrayDeque<>();

        /** How often each step of a sum was opened. Twice brings in all its terms. */
        private final Map<Long, Integer> openings = new HashMap<>();

        /** Adds what the end, as it stands, rests on. */
        void follow(int end) {
            need(end, Integer.MAX_VALUE);
            while (!pending.isEmpty()) {
                explain(pending.removeFirst());
            }
        }

        Contradiction found() {
            return new Contradiction(List.copyOf(constraints), List.copyOf(variables));
        }

        private void need(int end, int time) {
            int number = eventBefore(end, time);
            Move move = event(number);
            boolean open = move.value == (end % 2 == 1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
            if (!seen.get(number) && !open) {
                seen.set(number);
                pending.add(move);
            }
        }

        private void explain(Move move) {
            int moved = move.end / 2;
            int node = move.cause == OPERANDS ? moved : move.cause;
            if (move.cause < OPERANDS) {
                constraints.add(row(move.cause));
            } else if (ranges.varies[node]) {
                switch (nodes.operator(node)) {
                    case VARIABLE -> variables.add(ranges.position(node));
                    case SUM -> explainSum(move, node);
                    case IF -> explainChoice(move, node);
                    default -> explainLink(move, node);
                }
            }
        }

        private void explainSum(Move move, int sum) {
            boolean upper = move.end % 2 == 1;
            boolean downward = move.cause != OPERANDS;
            if (downward) {
                need(end(sum, upper), move.time);
                if (openings.merge(2L * move.time + move.end % 2, 1, Integer::sum) > 2) {
                    return;
                }
            }
            int own = move.end / 2;
            for (int k = 0; k < nodes.operandCount(sum); k++) {
                if (nodes.operand(sum, k) == own) {
                    own = -1;
                } else {
                    need(end(nodes.operand(sum, k), upper != downward), move.time);
                }
            }
        }

        private void explainChoice(Move move, int choice) {
            boolean upper = move.end % 2 == 1;
            int taken = ranges.takenBranch(choice);
            if (taken >= 0) {
                need(end(move.cause == OPERANDS ? taken : choice, upper), move.time);
                return;
            }
            need(end(nodes.operand(choice, 0), !upper), move.time);
            for (int k = 0; k < nodes.operandCount(choice); k++) {
                need(end(nodes.operand(choice, k), upper), move.time);
            }
        }

        /** Repeats the step with each end in turn left open. One that makes no difference was not used. */
        private void explainLink(Move move, int node) {
            Link link = Link.of(ranges, node);
            boolean downward = move.cause != OPERANDS;
            int[] linked = {link.first(), link.second(), downward ? node : -1};
            double[] ends = new double[2 * linked.length];
            for (int k = 0; k < ends.length; k++) {
                int input = linked[k / 2];
                ends[k] = input < 0 ? open(k) : event(eventBefore(2 * input + k % 2, move.time)).value;
            }
            int target = !downward ? Link.RESULT : link.first() == move.end / 2 ? 0 : 1;
            boolean twice = link.first() == link.second();
            double reached = reach(link, target, ends, move);
            boolean domainOnly = downward;
            for (int k = 0; k < ends.length; k++) {
                int input = linked[k / 2];
                if (input >= 0 && ranges.varies[input]) {
                    double held = ends[k];
                    ends[k] = open(k);
                    if (twice || Double.isInfinite(held) || !(reach(link, target, ends, move) >= reached)) {
                        ends[k] = held;
                        need(2 * input + k % 2, move.time);
                        domainOnly &= input != node || Double.isInfinite(held);
                    }
                }
            }
            if (domainOnly) {
                constraints.add(owners[node]);
            }
        }

        /** How far inward the step puts the end that moved. */
        private double reach(Link link, int target, double[] ends, Move move) {
            Interval deduced = link.deduce(
                    target,
                    new Interval(ends[0], ends[1]),
                    new Interval(ends[2], ends[3]),
                    new Interval(ends[4], ends[5]));
            return move.end % 2 == 1 ? -deduced.upper() : deduced.lower();
        }

        private double open(int end) {
            return end % 2 == 1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
    }
}
