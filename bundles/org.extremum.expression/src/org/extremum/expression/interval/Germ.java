package org.extremum.expression.interval;

import java.util.Arrays;
import org.extremum.core.formula.Interval;

/**
 * The ranges of a function, its gradient and its Hessian on a box, wherever it is defined there. At a kink the gradient
 * holds Clarke's generalised one. A set of variables is a bit for each, by its position.
 */
public final class Germ {
    /** The most variables that a set can hold. */
    public static final int MOST_VARIABLES = Long.SIZE;

    static final Germ UNDEFINED = new Germ(Interval.EMPTY);

    /** How well a function behaves on a box and just around it, from best to worst. */
    enum Regularity {
        SMOOTH,
        /** Continuous, with bounded slopes. */
        KINKED,
        /** It may jump, or be undefined somewhere. */
        BROKEN
    }

    private final Interval value;
    private Interval[] gradient = {};

    /** The lower triangle by rows, or nothing if that is all zero. */
    private Interval[] hessian = {};

    private boolean keepsHessian;
    private Regularity regularity = Regularity.SMOOTH;

    /** The variables that the function changes with. */
    private long moving;

    /** The variables that may cross a jump, or leave the domain from a point on its edge. They have no slope. */
    private long blocked;

    /** A constant, until the methods that return this germ have built on it. */
    Germ(Interval value) {
        this.value = value;
    }

    static Germ variable(Interval range, int position, int count, boolean keepsHessian) {
        Germ germ = new Germ(range);
        germ.gradient = zeros(count);
        germ.gradient[position] = Interval.ONE;
        germ.moving = 1L << position;
        germ.keepsHessian = keepsHessian;
        return germ;
    }

    /** Empty if the function is defined nowhere in the box. */
    public Interval value() {
        return value;
    }

    /** Every number, if a step in the variable may cross a jump or the edge of the domain. */
    public Interval slope(int variable) {
        if ((blocked >>> variable & 1) != 0) {
            return Interval.ALL;
        }
        return gradient.length == 0 ? Interval.ZERO : gradient[variable];
    }

    /** Has a meaning only if the function {@link #isSmooth is smooth}, and the Hessian was asked for. */
    public Interval curvature(int first, int second) {
        return hessian.length == 0 ? Interval.ZERO : hessian[entry(first, second)];
    }

    /** Whether the function is defined and twice differentiable on all of the box, and just around it. */
    public boolean isSmooth() {
        return regularity == Regularity.SMOOTH && !isUndefined();
    }

    public boolean isUndefined() {
        return value.isEmpty();
    }

    boolean isConstant() {
        return moving == 0;
    }

    /** The chain rule's first-order part, for one operand and the derivative with respect to it. */
    Germ along(Germ operand, Interval derivative) {
        follow(operand);
        Interval factor = orAll(derivative);
        for (long rest = operand.moving; rest != 0; rest &= rest - 1) {
            int j = Long.numberOfTrailingZeros(rest);
            gradient[j] = sum(gradient[j], operand.gradient[j], factor);
        }
        for (int k = 0; k < operand.hessian.length; k++) {
            addCurvature(k, operand.hessian[k], factor);
        }
        return this;
    }

    /** The part from the second derivative with respect to one operand. It follows {@link #along}. */
    Germ bent(Germ operand, Interval derivative) {
        Interval factor = orAll(derivative);
        for (long rows = keepsHessian ? operand.moving : 0; rows != 0; rows &= rows - 1) {
            int i = Long.numberOfTrailingZeros(rows);
            addCurvature(entry(i, i), operand.gradient[i].square(), factor);
            for (long columns = rows & rows - 1; columns != 0; columns &= columns - 1) {
                int j = Long.numberOfTrailingZeros(columns);
                addCurvature(entry(i, j), operand.gradient[i].times(operand.gradient[j]), factor);
            }
        }
        return this;
    }

    /** The part from the mixed derivative with respect to two operands. It follows {@link #along}. */
    Germ twisted(Germ a, Germ b, Interval derivative) {
        Interval factor = orAll(derivative);
        for (long rows = keepsHessian ? a.moving : 0; rows != 0; rows &= rows - 1) {
            int i = Long.numberOfTrailingZeros(rows);
            for (long columns = b.moving; columns != 0; columns &= columns - 1) {
                int j = Long.numberOfTrailingZeros(columns);
                Interval product = a.gradient[i].times(b.gradient[j]);
                addCurvature(entry(i, j), i == j ? product.times(2) : product, factor);
            }
        }
        return this;
    }

    /** Makes this a function that is one of two others at each point. */
    Germ either(Germ a, Germ b) {
        follow(a);
        follow(b);
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] = a.slope(j).hull(b.slope(j));
        }
        return atBest(Regularity.KINKED);
    }

    /** Notes an operand that must be defined, but whose changes on the box do not show. */
    Germ needing(Germ operand) {
        blocked |= operand.blocked;
        return operand.regularity == Regularity.BROKEN ? atBest(Regularity.BROKEN) : this;
    }

    /** Notes that an operand may be at a jump of the operator, or at an edge that belongs to its domain. */
    Germ blockedBy(Germ operand) {
        follow(operand);
        blocked |= operand.moving;
        return atBest(Regularity.BROKEN);
    }

    Germ atBest(Regularity limit) {
        regularity = limit.compareTo(regularity) > 0 ? limit : regularity;
        return this;
    }

    private void follow(Germ operand) {
        if (gradient.length < operand.gradient.length) {
            gradient = zeros(operand.gradient.length);
        }
        keepsHessian |= operand.keepsHessian;
        moving |= operand.moving;
        blocked |= operand.blocked;
        atBest(operand.regularity);
    }

    private void addCurvature(int entry, Interval term, Interval factor) {
        if (!term.isZero()) {
            hessian = hessian.length == 0 ? zeros(entry(gradient.length, 0)) : hessian;
            hessian[entry] = sum(hessian[entry], term, factor);
        }
    }

    private static Interval sum(Interval total, Interval term, Interval factor) {
        Interval product = factor == Interval.ONE ? term : term == Interval.ONE ? factor : term.times(factor);
        return total.isZero() ? product : total.plus(product);
    }

    /** A derivative that exists nowhere on the box rules nothing out. */
    private static Interval orAll(Interval derivative) {
        return derivative.isEmpty() ? Interval.ALL : derivative;
    }

    private static int entry(int i, int j) {
        int row = Math.max(i, j);
        return row * (row + 1) / 2 + Math.min(i, j);
    }

    private static Interval[] zeros(int count) {
        Interval[] zeros = new Interval[count];
        Arrays.fill(zeros, Interval.ZERO);
        return zeros;
    }
}
