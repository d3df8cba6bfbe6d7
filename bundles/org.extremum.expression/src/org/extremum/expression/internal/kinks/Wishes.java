package org.extremum.expression.internal.kinks;

import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.deduction.Ranges;

/** Which way the objective and the constraints would have a node move, as bits that add up over its uses. */
final class Wishes {
    static final int SMALL = 1;
    static final int LARGE = 2;
    static final int BOTH = SMALL | LARGE;

    /** Some use may not gain by it, as a factor may be zero. */
    static final int WEAK = 4;

    /** Some use is not linear, so the wish holds only within the node's range. */
    static final int CURVED = 8;

    private Wishes() {}

    static int reverse(int wish) {
        return wish & ~BOTH | (wish & SMALL) << 1 | (wish & LARGE) >> 1;
    }

    static int times(int wish, double factor) {
        return factor < 0 ? reverse(wish) : wish;
    }

    /** What a wish for a node means for an operand, given the operands' ranges. */
    static int pass(Nodes nodes, int node, int position, int wish, Ranges ranges) {
        double factor = LinearReader.factor(nodes, node, position);
        if (!Double.isNaN(factor)) {
            return times(wish, factor);
        }
        Interval own = ranges.of(nodes.operand(node, position));
        int other = nodes.operandCount(node) == 2 ? nodes.operand(node, 1 - position) : node;
        int passed =
                switch (nodes.operator(node)) {
                    case MULTIPLY -> bySign(wish, ranges.of(other), other != nodes.operand(node, position));
                    case DIVIDE ->
                        position == 0
                                ? bySign(wish, ranges.of(other), false)
                                : own.changesSign() ? BOTH : bySign(reverse(wish), ranges.of(other), true);
                    case POWER -> ofPower(wish, position, own, LinearReader.constant(nodes, other));
                    case SQRT, LOG, LOG10 -> withinDomain(wish, own);
                    case EXP, ATAN, SINH, TANH, ASINH -> wish;
                    case COSH, ABS -> bySign(wish, own, false);
                    case MIN, MAX -> wish | WEAK;
                    default -> BOTH;
                };
        return passed | CURVED;
    }

    /** The wish that puts a kink in convex position. */
    static int convex(Operator kink) {
        return kink == Operator.MIN ? LARGE : SMALL;
    }

    private static int bySign(int wish, Interval slope, boolean zeroIsFlat) {
        if (slope.isEmpty() || slope.changesSign()) {
            return BOTH;
        }
        return (slope.lower() < 0 ? reverse(wish) : wish) | (zeroIsFlat && slope.contains(0) ? WEAK : 0);
    }

    private static int ofPower(int wish, int position, Interval own, double other) {
        if (Double.isNaN(other)) {
            return BOTH;
        }
        if (position == 1) {
            return other > 0 ? times(wish, other - 1) : BOTH;
        }
        int signed = times(wish, other);
        if (other != Math.rint(other)) {
            return withinDomain(signed, own);
        }
        if (other % 2 == 0) {
            return bySign(signed, own, false);
        }
        return other < 0 && own.changesSign() ? BOTH : signed;
    }

    /** A stand-in that is larger than the true operand may be in the domain when that is not. */
    private static int withinDomain(int wish, Interval operand) {
        return (wish & SMALL) != 0 && operand.lower() < 0 ? BOTH : wish;
    }
}
