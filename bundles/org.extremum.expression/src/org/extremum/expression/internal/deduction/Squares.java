package org.extremum.expression.internal.deduction;

import java.util.BitSet;
import java.util.Optional;
import org.extremum.core.toolkit.Observations;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.DoubleList;
import org.extremum.expression.internal.IntList;

/** Reads a function as a constant plus squares with weights that are not negative. */
public final class Squares {
    /** Shared sums can stand for exponentially many terms, so the walk may take only so many steps a node. */
    private static final int STEPS_PER_NODE = 4;

    /** How far down two factors are compared, and an observed value is looked for. */
    private static final int DEPTH = 8;

    private static final int LONGEST_SUM = 32;

    private final Nodes nodes;
    private final double[] parameters;
    private final BitSet varying = new BitSet();
    private final IntList bases = new IntList();
    private final DoubleList multipliers = new DoubleList();
    private final DoubleList observed = new DoubleList();
    private final DoubleList factors = new DoubleList();
    private double[] fixedValues = {};
    private double constant;

    /** The residuals whose datum is added, and the sum of the signs of their first terms that vary. */
    private final BitSet added = new BitSet();

    private double leadingSigns;

    /** A node times a number. */
    private record Multiple(int node, double factor) {}

    private Squares(Nodes nodes, double[] parameters) {
        this.nodes = nodes;
        this.parameters = parameters;
        // Without parameters, all that is fixed has been folded into constants.
        for (int node = 0; parameters.length > 0 && node < nodes.size(); node++) {
            boolean varies = nodes.operator(node) == Operator.VARIABLE;
            for (int k = 0; k < nodes.operandCount(node) && !varies; k++) {
                varies = varying.get(nodes.operand(node, k));
            }
            varying.set(node, varies);
        }
    }

    /** The squares of {@code sign} times a node, if it has some and nothing else that varies. */
    public static Optional<Squares> of(Nodes nodes, int root, double sign, double[] parameters) {
        Squares squares = new Squares(nodes, parameters);
        return squares.read(root, sign) ? Optional.of(squares) : Optional.empty();
    }

    /** The nodes of which the residuals are multiples. They do not depend on the parameters' values. */
    public int[] bases() {
        return bases.toArray();
    }

    /** What each base is multiplied by. */
    public double[] multipliers() {
        return oriented(multipliers.toArray());
    }

    public double constant() {
        return constant;
    }

    public Observations observations() {
        return new Observations(oriented(observed.toArray()), factors.toArray());
    }

    /** A sum with a constant added is y + (-f) or f + (-y). The way that most such sums begin decides for all. */
    private double[] oriented(double[] values) {
        if (leadingSigns > 0) {
            added.stream().forEach(i -> values[i] = 0 - values[i]);
        }
        return values;
    }

    private boolean read(int root, double sign) {
        IntList open = new IntList();
        DoubleList weights = new DoubleList();
        open.add(root);
        weights.add(sign);
        for (long steps = (long) STEPS_PER_NODE * nodes.size(); !open.isEmpty(); steps--) {
            Multiple term = withoutFactors(open.removeLast());
            double weight = weights.removeLast() * term.factor();
            int node = term.node();
            if (steps == 0) {
                return false;
            } else if (isFixed(node)) {
                constant += weight * value(node);
            } else if (isSum(node)) {
                for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
                    open.add(nodes.operand(node, k));
                    weights.add(weight * sign(node, k));
                }
            } else if (!takeSquare(node, weight)) {
                return false;
            }
        }
        return !bases.isEmpty() && Double.isFinite(constant);
    }

    private boolean takeSquare(int node, double weight) {
        Operator operator = nodes.operator(node);
        if (operator != Operator.POWER && operator != Operator.MULTIPLY) {
            return false;
        }
        Multiple base = withoutFactors(nodes.operand(node, 0));
        int second = nodes.operand(node, 1);
        Multiple other = operator == Operator.POWER ? base : withoutFactors(second);
        boolean square = operator == Operator.POWER
                ? nodes.operator(second) == Operator.CONSTANT && nodes.constant(second) == 2
                : areAlike(base.node(), other.node(), DEPTH);
        double factor = Math.sqrt(weight * base.factor() * other.factor());
        if (!square || !Double.isFinite(factor)) {
            return false;
        }
        Optional<Multiple> datum = datum(base.node());
        double leadingSign = leadingSign(base.node());
        if (datum.isPresent() && datum.get().factor() > 0) {
            added.set(bases.size());
            leadingSigns += leadingSign;
        }
        bases.add(base.node());
        factors.add(factor);
        observed.add(datum.isPresent() ? value(datum.get().node()) : 0);
        multipliers.add(factor * (datum.isPresent() ? datum.get().factor() : -leadingSign));
        return true;
    }

    private double leadingSign(int base) {
        double sign = 1;
        int node = base;
        for (int depth = 0; depth < DEPTH && (isSum(node) || nodes.operator(node) == Operator.NEGATE); depth++) {
            int first = isSum(node) && isFixed(nodes.operand(node, 0)) ? 1 : 0;
            sign *= isSum(node) ? sign(node, first) : -1;
            node = nodes.operand(node, first);
        }
        return sign;
    }

    /** The fixed term of a sum that lies nearest the top, with its sign. */
    private Optional<Multiple> datum(int base) {
        for (int depth = 0; depth < DEPTH && isSum(base); depth++) {
            Optional<Multiple> found = fixedTerm(base, depth);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Multiple> fixedTerm(int sum, int depth) {
        int count = isSum(sum) ? nodes.operandCount(sum) : 0;
        // A long sum has its constant last.
        for (int k = count - 1; k >= Math.max(0, count - LONGEST_SUM); k--) {
            int operand = nodes.operand(sum, k);
            double sign = sign(sum, k);
            if (depth == 0 && isFixed(operand)) {
                return Optional.of(new Multiple(operand, sign));
            }
            Optional<Multiple> deeper = depth == 0 || count > 2 ? Optional.empty() : fixedTerm(operand, depth - 1);
            if (deeper.isPresent()) {
                return Optional.of(
                        new Multiple(deeper.get().node(), sign * deeper.get().factor()));
            }
        }
        return Optional.empty();
    }

    private Multiple withoutFactors(int start) {
        int node = start;
        double factor = 1;
        while (!isFixed(node)) {
            Operator operator = nodes.operator(node);
            boolean product = operator == Operator.MULTIPLY;
            if (operator == Operator.NEGATE) {
                factor = -factor;
                node = nodes.operand(node, 0);
            } else if ((product || operator == Operator.DIVIDE) && isFixed(nodes.operand(node, 1))) {
                factor = operator.apply(factor, value(nodes.operand(node, 1)));
                node = nodes.operand(node, 0);
            } else if (product && isFixed(nodes.operand(node, 0))) {
                factor *= value(nodes.operand(node, 0));
                node = nodes.operand(node, 1);
            } else {
                break;
            }
        }
        return new Multiple(node, factor);
    }

    private boolean areAlike(int first, int second, int depth) {
        Operator operator = nodes.operator(first);
        int count = nodes.operandCount(first);
        if (first == second || operator != nodes.operator(second) || count != nodes.operandCount(second)) {
            return first == second;
        }
        if (count == 0) {
            return operator == Operator.CONSTANT && nodes.constant(first) == nodes.constant(second);
        }
        boolean alike = depth > 0;
        for (int k = 0; k < count && alike; k++) {
            alike = areAlike(nodes.operand(first, k), nodes.operand(second, k), depth - 1);
        }
        return alike;
    }

    private boolean isSum(int node) {
        Operator operator = nodes.operator(node);
        return operator == Operator.SUM || operator == Operator.ADD || operator == Operator.SUBTRACT;
    }

    private double sign(int sum, int position) {
        return position == 1 && nodes.operator(sum) == Operator.SUBTRACT ? -1 : 1;
    }

    private boolean isFixed(int node) {
        return parameters.length == 0 ? nodes.operator(node) == Operator.CONSTANT : !varying.get(node);
    }

    private double value(int fixed) {
        if (nodes.operator(fixed) == Operator.CONSTANT) {
            return nodes.constant(fixed);
        }
        if (fixedValues.length == 0) {
            fixedValues = NodeValues.of(nodes, ordinal -> Double.NaN, parameters);
        }
        return fixedValues[fixed];
    }
}
