package org.extremum.expression.internal.deduction;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Outward;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.structure.ModelFunctions;
import org.extremum.expression.interval.Images;
import org.extremum.expression.interval.Powers;

/**
 * Narrows the ranges of all nodes to what feasible points allow, by sweeps down from the constraints and up from the
 * variables (the HC4 method of Benhamou and others). A sweep passes over what has not changed.
 */
final class Propagation {
    /** A sweep is worth another if it takes this share off the range of a variable. */
    private static final double PROGRESS = 1e-2;

    private static final int NO_ROW = -1;

    final Ranges ranges;
    private final ModelFunctions functions;
    private final Nodes nodes;
    private final int[] used;
    private final Bounds constraintBounds;
    private final double tolerance;

    /** For each node, a row that is undefined without it. Other nodes stand in branches, and take no limits. */
    private final int[] owners;

    /** Whether a node has limits from above, or a domain, to hand down. */
    private final boolean[] limited;

    private final boolean[] toHandDown;
    private final boolean[] toHandUp;
    private @Nullable Reasons reasons;
    private double[] leastTerms = {};
    private boolean progress;
    private int emptyNode = -1;

    /** @param tolerance how far every limit may be missed, relative to the terms that meet it */
    Propagation(
            Outline outline, double[] parameters, Bounds variableBounds, Bounds constraintBounds, double tolerance) {
        this.constraintBounds = constraintBounds;
        this.tolerance = tolerance;
        functions = outline.functions();
        nodes = functions.nodes();
        used = outline.used();
        ranges = new Ranges(outline, parameters, variableBounds);
        for (int variable : functions.variables()) {
            Interval range = loosen(ranges.of(variable), 0);
            ranges.lower[variable] = range.lower();
            ranges.upper[variable] = range.upper();
        }
        for (int node : used) {
            ranges.ensure(node);
        }
        owners = new int[nodes.size()];
        limited = new boolean[nodes.size()];
        toHandDown = new boolean[nodes.size()];
        toHandUp = new boolean[nodes.size()];
    }

    /** Notes why each range narrows from now on. */
    Reasons keepReasons() {
        Reasons kept = new Reasons(ranges, owners);
        reasons = kept;
        return kept;
    }

    /**
     * Returns a node that is left with no value, which proves that no point is feasible, or else -1.
     *
     * @param rowCount the number of constraints, or one more if the objective must be defined too
     */
    int run(int rowCount, int sweeps) {
        findOwners(rowCount);
        leastTerms = tolerance > 0 ? findLeastTerms() : leastTerms;
        for (int i = 0; i < functions.constraintCount(); i++) {
            int root = functions.roots()[i];
            Interval limits = new Interval(constraintBounds.lower(i), constraintBounds.upper(i));
            beginStep();
            narrow(root, loosen(limits, leastTerms(root)), Reasons.row(i));
        }
        progress = true;
        for (int sweep = 0; sweep < sweeps && progress && emptyNode < 0; sweep++) {
            progress = false;
            sweepDown();
            sweepUp();
        }
        return emptyNode;
    }

    Bounds box() {
        int[] variables = functions.variables();
        double[] lower = new double[variables.length];
        double[] upper = new double[variables.length];
        for (int j = 0; j < variables.length; j++) {
            lower[j] = ranges.lower[variables[j]];
            upper[j] = ranges.upper[variables[j]];
        }
        return new Bounds(lower, upper);
    }

    private void findOwners(int rowCount) {
        Arrays.fill(owners, NO_ROW);
        for (int i = rowCount - 1; i >= 0; i--) {
            owners[functions.roots()[i]] = i;
        }
        for (int k = used.length - 1; k >= 0; k--) {
            int node = used[k];
            if (owners[node] == NO_ROW) {
                continue;
            }
            if (ranges.lower[node] > ranges.upper[node]) {
                emptyNode = node;
            }
            Operator operator = nodes.operator(node);
            limited[node] = operator == Operator.POWER && !Powers.isWhole(ranges.lower[nodes.operand(node, 1)])
                    || Images.domain(operator) != Interval.ALL;
            toHandDown[node] = limited[node];
            for (int position = nodes.operandCount(node) - 1; position >= 0; position--) {
                int operand = nodes.operand(node, position);
                if (owners[operand] == NO_ROW && isNeeded(node, operator, position)) {
                    owners[operand] = owners[node];
                }
            }
        }
    }

    private boolean isNeeded(int node, Operator operator, int position) {
        return switch (operator) {
            case IF -> position == 0 || nodes.operand(node, position) == ranges.takenBranch(node);
            case AND, OR -> position == 0;
            case MULTIPLY -> !ranges.known(nodes.operand(node, 1 - position)).isZero();
            case POWER -> position == 1 || !ranges.known(nodes.operand(node, 1)).contains(0);
            default -> true;
        };
    }

    /** The least that the magnitudes of a node's terms can add up to; zero if there is no tolerance to apply it to. */
    double leastTerms(int node) {
        return tolerance > 0 ? leastTerms[node] : 0;
    }

    private double[] findLeastTerms() {
        double[] terms = new double[nodes.size()];
        for (int node : used) {
            double sum = 0;
            switch (nodes.operator(node)) {
                case SUM, ADD, SUBTRACT, NEGATE, ABS -> {
                    for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
                        sum += terms[nodes.operand(node, k)];
                    }
                }
                case MULTIPLY -> sum = terms[nodes.operand(node, 0)] * terms[nodes.operand(node, 1)];
                case DIVIDE ->
                    sum = terms[nodes.operand(node, 0)]
                            / ranges.known(nodes.operand(node, 1)).greatestMagnitude();
                default -> sum = 0;
            }
            terms[node] =
                    Math.max(Double.isFinite(sum) ? sum : 0, ranges.known(node).leastMagnitude());
        }
        return terms;
    }

    private Interval loosen(Interval limits, double terms) {
        if (tolerance == 0 || limits.isEmpty()) {
            return limits;
        }
        double lower = limits.lower() - tolerance * (Math.abs(limits.lower()) + terms);
        double upper = limits.upper() + tolerance * (Math.abs(limits.upper()) + terms);
        return new Interval(Double.isNaN(lower) ? limits.lower() : lower, Double.isNaN(upper) ? limits.upper() : upper);
    }

    private void sweepDown() {
        for (int k = used.length - 1; k >= 0 && emptyNode < 0; k--) {
            int node = used[k];
            if (toHandDown[node] && ranges.varies[node]) {
                toHandDown[node] = false;
                beginStep();
                handDown(node);
            }
        }
    }

    private void handDown(int node) {
        switch (nodes.operator(node)) {
            case VARIABLE -> {}
            case SUM -> handDownSum(node);
            case IF -> narrowOperand(ranges.takenBranch(node), ranges.known(node), node);
            default -> {
                Link link = Link.of(ranges, node);
                Interval a = ranges.known(link.first());
                Interval b = ranges.knownOrAll(link.second());
                Interval result = ranges.known(node);
                if (takesLimits(link.first())) {
                    narrow(link.first(), link.deduce(0, a, b, result), node);
                }
                if (takesLimits(link.second())) {
                    narrow(link.second(), link.deduce(1, a, b, result), node);
                }
            }
        }
    }

    /** Infinite ends are counted apart, so that one total serves every term. */
    private void handDownSum(int node) {
        int count = nodes.operandCount(node);
        double above = ranges.upper[node];
        double below = ranges.lower[node];
        int openBelow = 0;
        int openAbove = 0;
        for (int k = 0; k < count; k++) {
            int term = nodes.operand(node, k);
            if (ranges.lower[term] == Double.NEGATIVE_INFINITY) {
                openBelow++;
            } else {
                above = Outward.addUp(above, -ranges.lower[term]);
            }
            if (ranges.upper[term] == Double.POSITIVE_INFINITY) {
                openAbove++;
            } else {
                below = Outward.addDown(below, -ranges.upper[term]);
            }
        }
        for (int k = 0; k < count && (openBelow < 2 || openAbove < 2); k++) {
            int term = nodes.operand(node, k);
            double upper = share(above, ranges.lower[term], openBelow);
            double lower = 0 - share(-below, -ranges.upper[term], openAbove);
            narrowOperand(term, new Interval(lower, upper), node);
        }
    }

    /** The most that a term can be, given the room that the finite lower ends of all terms leave. */
    private static double share(double room, double lower, int open) {
        if (open == 0) {
            return Outward.addUp(room, lower);
        }
        return open == 1 && lower == Double.NEGATIVE_INFINITY ? room : Double.POSITIVE_INFINITY;
    }

    private boolean takesLimits(int node) {
        return node >= 0 && owners[node] != NO_ROW && ranges.varies[node];
    }

    private void narrowOperand(int operand, Interval limits, int node) {
        if (takesLimits(operand)) {
            narrow(operand, limits, node);
        }
    }

    private void sweepUp() {
        for (int k = 0; k < used.length && emptyNode < 0; k++) {
            int node = used[k];
            for (int position = nodes.operandCount(node) - 1; position >= 0; position--) {
                if (toHandUp[nodes.operand(node, position)]) {
                    beginStep();
                    narrow(node, ranges.image(node), Reasons.OPERANDS);
                    toHandDown[node] = limited[node];
                    break;
                }
            }
        }
        Arrays.fill(toHandUp, false);
    }

    private void beginStep() {
        Reasons kept = reasons;
        if (kept != null) {
            kept.beginStep();
        }
    }

    private void narrow(int node, Interval exact, int cause) {
        if (emptyNode >= 0) {
            return;
        }
        boolean variable = nodes.operator(node) == Operator.VARIABLE;
        Interval limits = variable ? loosen(exact, 0) : exact;
        double width = ranges.upper[node] - ranges.lower[node];
        if (limits.lower() > ranges.lower[node]) {
            progress |= variable && isProgress(ranges.lower[node], limits.lower(), width);
            ranges.lower[node] = limits.lower();
            noteChange(node, false, cause);
        }
        if (limits.upper() < ranges.upper[node]) {
            progress |= variable && isProgress(ranges.upper[node], limits.upper(), width);
            ranges.upper[node] = limits.upper();
            noteChange(node, true, cause);
        }
        if (ranges.lower[node] > ranges.upper[node] && owners[node] != NO_ROW) {
            emptyNode = node;
        }
    }

    private static boolean isProgress(double from, double to, double width) {
        return Math.abs(to - from) > PROGRESS * Math.min(width, Math.abs(to));
    }

    private void noteChange(int node, boolean upper, int cause) {
        toHandUp[node] = true;
        if (cause != Reasons.OPERANDS) {
            limited[node] = true;
            toHandDown[node] = true;
        }
        Reasons kept = reasons;
        if (kept != null) {
            kept.add(Reasons.end(node, upper), cause);
        }
    }
}
