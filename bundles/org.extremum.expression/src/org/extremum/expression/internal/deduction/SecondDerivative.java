package org.extremum.expression.internal.deduction;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Images;
import org.extremum.expression.interval.Jet;
import org.extremum.expression.interval.Powers;
import org.extremum.expression.interval.Slopes;

/** Proves a sum of functions of one argument convex, from the range of its second derivative on a few pieces. */
final class SecondDerivative {
    /** The most nodes in a term, which also limits the depth of the calls. */
    private static final int MOST_NODES = 100;

    private static final int MOST_PIECES = 100;

    /** Where to cut a piece that has no end, relative to its start. */
    private static final double REACH = 8;

    private final Dependence dependence;
    private final Nodes nodes;
    private final Allowance allowance;
    private int nodesLeft;

    /** Whether the argument's whole range is being passed over, to see that no singular point lies inside. */
    private boolean checking;

    SecondDerivative(Dependence dependence, Allowance allowance) {
        this.dependence = dependence;
        this.allowance = allowance;
        nodes = dependence.nodes;
    }

    boolean isNonnegative(int[] terms, double[] coefficients, Interval range) {
        Deque<Interval> pieces = new ArrayDeque<>();
        pieces.add(range);
        for (int count = 0; count < MOST_PIECES && !pieces.isEmpty(); count++) {
            checking = count == 0;
            Interval piece = pieces.removeFirst();
            Interval curvature = curvature(terms, coefficients, piece);
            if (curvature == null) {
                return false;
            }
            if (curvature.lower() < 0) {
                checking = false;
                double cut = cut(piece);
                Interval there = curvature(terms, coefficients, Interval.of(cut));
                if (there == null || !there.isEmpty() && there.upper() < 0) {
                    return false;
                }
                pieces.add(new Interval(piece.lower(), cut));
                pieces.add(new Interval(cut, piece.upper()));
            }
        }
        return pieces.isEmpty();
    }

    /** The value and the slope of an affine node where its argument is zero. */
    @Nullable
    Jet line(int affine) {
        nodesLeft = MOST_NODES;
        return jet(affine, Interval.ZERO);
    }

    private static double cut(Interval piece) {
        if (piece.changesSign()) {
            return 0;
        }
        double near = piece.leastMagnitude();
        double far = piece.greatestMagnitude();
        double cut = Double.isInfinite(far)
                ? near == 0 ? 1 : REACH * near
                : near == 0 ? far / REACH : Math.sqrt(near) * Math.sqrt(far);
        return piece.upper() > 0 ? Math.min(Math.max(cut, near), far) : -Math.min(Math.max(cut, near), far);
    }

    private @Nullable Interval curvature(int[] terms, double[] coefficients, Interval piece) {
        Interval sum = Interval.ZERO;
        for (int k = 0; k < terms.length; k++) {
            nodesLeft = MOST_NODES;
            Jet jet = jet(terms[k], piece);
            if (jet == null || !Double.isFinite(coefficients[k]) || !allowance.spend(MOST_NODES - nodesLeft)) {
                return null;
            }
            sum = sum.plus(jet.curvature().times(coefficients[k]));
        }
        return sum;
    }

    /** Null if the node is too large, or may not be smooth on one unbroken interval. */
    private @Nullable Jet jet(int node, Interval piece) {
        if (dependence.isConstant(node)) {
            return Jet.constant(dependence.value(node));
        }
        if (dependence.argument(node) == node) {
            return new Jet(piece, Interval.ONE, Interval.ZERO);
        }
        if (nodesLeft-- <= 0) {
            return null;
        }
        if (dependence.isCombination(node)) {
            return combination(node, piece);
        }
        Operator operator = nodes.operator(node);
        Jet a = Slopes.isSmooth(operator) ? jet(nodes.operand(node, 0), piece) : null;
        if (a == null) {
            return null;
        }
        if (operator.arity() == 1) {
            return apply(operator, a);
        }
        int second = nodes.operand(node, 1);
        if (operator == Operator.POWER && dependence.isConstant(second)) {
            return power(a, dependence.value(second));
        }
        Jet b = jet(second, piece);
        return b == null ? null : binary(node, a, b);
    }

    private @Nullable Jet combination(int node, Interval piece) {
        Jet sum = Jet.constant(0);
        for (int k = 0; k < nodes.operandCount(node); k++) {
            double coefficient = dependence.coefficient(node, k);
            if (coefficient != 0) {
                Jet term = jet(nodes.operand(node, k), piece);
                if (term == null) {
                    return null;
                }
                sum = sum.plus(term.times(coefficient));
            }
        }
        return sum;
    }

    private @Nullable Jet binary(int node, Jet a, Jet b) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.MULTIPLY) {
            return Repeats.isSame(nodes, nodes.operand(node, 0), nodes.operand(node, 1)) ? a.power(2) : a.times(b);
        }
        if (operator == Operator.POWER) {
            Jet logarithm = a.value().lower() >= 0 && !a.value().isZero() ? apply(Operator.LOG, a) : null;
            return logarithm == null ? null : logarithm.times(b).apply(Operator.EXP);
        }
        Jet reciprocal = power(b, -1);
        if (reciprocal == null) {
            return null;
        }
        Jet quotient = a.times(reciprocal);
        boolean ofLines = dependence.isAffine(nodes.operand(node, 0)) && dependence.isAffine(nodes.operand(node, 1));
        return ofLines ? ratioOfLines(node, reciprocal, quotient) : quotient;
    }

    /** A ratio of lines is a constant plus a multiple of the reciprocal, a form that names the argument once. */
    private Jet ratioOfLines(int node, Jet reciprocal, Jet quotient) {
        Jet top = jet(nodes.operand(node, 0), Interval.ZERO);
        Jet bottom = jet(nodes.operand(node, 1), Interval.ZERO);
        if (top == null || bottom == null || bottom.slope().contains(0)) {
            return quotient;
        }
        Interval limit = top.slope().dividedBy(bottom.slope());
        Interval multiple = top.value().minus(limit.times(bottom.value()));
        return new Jet(
                quotient.value().intersect(limit.plus(multiple.times(reciprocal.value()))),
                multiple.times(reciprocal.slope()),
                multiple.times(reciprocal.curvature()));
    }

    private @Nullable Jet power(Jet base, double exponent) {
        boolean smooth = !Powers.isWhole(exponent)
                ? staysInside(base, Interval.NONNEGATIVE)
                : exponent >= 0 || !base.value().changesSign() && (!base.value().contains(0) || isMonotone(base));
        return Double.isFinite(exponent) && (smooth || !checking) ? base.power(exponent) : null;
    }

    private @Nullable Jet apply(Operator operator, Jet a) {
        Interval domain = Images.domain(operator);
        boolean smooth = operator == Operator.TAN
                ? Double.isFinite(Images.of(operator, a.value()).upper())
                : domain == Interval.ALL || staysInside(a, domain);
        return smooth || !checking ? a.apply(operator) : null;
    }

    /** A monotone function reaches the edge of a domain only at an end of what is left of its own. */
    private static boolean staysInside(Jet a, Interval domain) {
        boolean below = a.value().upper() < domain.upper() || Double.isInfinite(domain.upper());
        return below && a.value().lower() > domain.lower() || isMonotone(a);
    }

    private static boolean isMonotone(Jet a) {
        return !a.slope().changesSign();
    }
}
