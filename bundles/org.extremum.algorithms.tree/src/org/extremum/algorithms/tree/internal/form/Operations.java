package org.extremum.algorithms.tree.internal.form;

import java.util.Arrays;
import java.util.BitSet;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.algorithms.tree.internal.term.Univariate;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Powers;

/**
 * The operators of the language on polynomials. No operand is changed. An operation is <em>guarded</em> if it lies in
 * a branch that a feasible point need not take, so that its domain must restrict nothing.
 */
final class Operations {
    private final ColumnMaker columns;
    private final Lowering lowering;
    private final BitSet nonnegative = new BitSet();

    Operations(ColumnMaker columns, Lowering lowering) {
        this.columns = columns;
        this.lowering = lowering;
    }

    /** The columns of which a root is taken, although a later power may hide that. */
    BitSet nonnegative() {
        return nonnegative;
    }

    Polynomial constant(double value) {
        return Double.isFinite(value) ? Polynomial.constant(value) : Polynomial.of(columns.undefined());
    }

    Polynomial apply(Operator operator, Polynomial a, boolean guarded) {
        if (a.isConstant()) {
            return constant(operator.apply(a.constant));
        }
        return switch (operator) {
            case ABS -> curve(new Univariate.Bend(-1), a, false);
            case FLOOR -> floor(a);
            case CEIL -> floor(a.times(-1)).times(-1);
            case SQRT -> power(a, 0.5, guarded);
            case LOG -> logarithm(a, guarded);
            case LOG10 -> logarithm(a, guarded).times(1 / Math.log(10));
            case NOT -> not(truth(a));
            default -> curve(new Univariate.Elementary(operator), a, guarded);
        };
    }

    Polynomial apply(Operator operator, Polynomial a, Polynomial b, boolean guarded) {
        if (a.isConstant() && b.isConstant()) {
            return constant(operator.apply(a.constant, b.constant));
        }
        return switch (operator) {
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> divide(a, b, guarded);
            case POWER -> b.isConstant() ? power(a, b.constant, guarded) : exponential(a, b, guarded);
            case MAX -> greater(a, b);
            case MIN -> greater(a.times(-1), b.times(-1)).times(-1);
            case DIV -> towardZero(divide(a, b, guarded), 0);
            case MOD -> Polynomial.difference(a, multiply(b, towardZero(divide(a, b, guarded), 0)));
            case ROUND, TRUNC -> b.isConstant() ? toPlaces(operator, a, b.constant) : opaque(operator, a, b, false);
            case LESS_OR_EQUAL -> atMost(a, b);
            case GREATER_OR_EQUAL -> atMost(b, a);
            case LESS -> not(atMost(b, a));
            case GREATER -> not(atMost(a, b));
            case EQUAL -> atMost(a, b).times(1).add(1, atMost(b, a)).add(-1);
            case NOT_EQUAL -> not(apply(Operator.EQUAL, a, b, guarded));
            case AND -> choose(a, truth(b), Polynomial.constant(0));
            case OR -> choose(a, Polynomial.constant(1), truth(b));
            default -> opaque(operator, a, b, false);
        };
    }

    Polynomial choose(Polynomial condition, Polynomial whenTrue, Polynomial whenFalse) {
        if (condition.isConstant()) {
            return condition.constant != 0 ? whenTrue : whenFalse;
        }
        Polynomial truth = truth(condition);
        if (whenTrue.isConstant() && whenFalse.isConstant()) {
            return truth.times(whenTrue.constant - whenFalse.constant).add(whenFalse.constant);
        }
        return Polynomial.of(
                columns.choice(lowering.column(truth), lowering.column(whenTrue), lowering.column(whenFalse)));
    }

    private Polynomial curve(Univariate curve, Polynomial argument, boolean guarded) {
        return argument.isConstant()
                ? constant(curve.value(argument.constant))
                : Polynomial.of(lowering.curve(curve, argument, guarded));
    }

    private Polynomial opaque(Operator operator, Polynomial a, Polynomial b, boolean guarded) {
        return Polynomial.of(columns.operation(operator, lowering.column(a), lowering.column(b), guarded));
    }

    /** Multiplying out shares products and shows what is convex, but two long sums are better left as they are. */
    private Polynomial multiply(Polynomial a, Polynomial b) {
        if (a.isConstant() || b.isConstant() || spreadsOver(a, b) || spreadsOver(b, a)) {
            return a.times(b);
        }
        double ratio = a.ratioTo(b);
        if (a.constant == ratio * b.constant) {
            return power(b, 2, false).times(ratio);
        }
        boolean lines = a.isLinear() && b.isLinear();
        if (lines && !a.isSingle() && !b.isSingle() && Math.min(a.size(), b.size()) == 1) {
            return a.times(b);
        }
        return lowering.factored(a).times(lowering.factored(b));
    }

    /** A monomial is multiplied into a sum, unless it is that sum's logarithm. */
    private boolean spreadsOver(Polynomial single, Polynomial sum) {
        if (!single.isSingle() || sum.isSingle()) {
            return single.isSingle();
        }
        int argument = single.first().isLinear() ? columns.antilogarithm(single.first().columns[0]) : -1;
        return argument < 0
                || columns.isVariable(argument)
                || !(columns.term(argument) instanceof SumTerm term && term.operands().length == sum.size())
                || lowering.factored(sum).first().columns[0] != argument;
    }

    private Polynomial divide(Polynomial a, Polynomial b, boolean guarded) {
        if (b.isConstant()) {
            return b.constant == 0 ? constant(Double.NaN) : a.times(1 / b.constant);
        }
        if (a.isConstant()) {
            return power(b, -1, guarded).times(a.constant);
        }
        double ratio = a.ratioTo(b);
        if (!Double.isNaN(ratio)) {
            // A ratio of two lines names its argument once.
            return power(b, -1, guarded).times(a.constant - ratio * b.constant).add(ratio);
        }
        if (guarded) {
            return Polynomial.of(columns.quotient(lowering.column(a), lowering.column(b), true));
        }
        Polynomial divisor = b.isSingle() ? b : lowering.factored(b);
        PowerProduct monomial = divisor.first();
        boolean cancels =
                b.isSingle() && a.terms.keySet().stream().anyMatch(term -> term.exponent(monomial.columns[0]) != 0);
        return (a.isSingle() || cancels ? a : lowering.factored(a)).times(power(divisor, -1, false));
    }

    private Polynomial power(Polynomial base, double exponent, boolean guarded) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? Polynomial.constant(1) : base;
        }
        boolean whole = Powers.isWhole(exponent);
        boolean partial = !whole || exponent < 0;
        Polynomial single = base.size() > 1 ? lowering.factored(base) : base;
        if (!single.isSingle() || guarded && partial) {
            return curve(new Univariate.Power(exponent), single, guarded);
        }
        PowerProduct monomial = single.first();
        double factor = single.coefficient(monomial);
        if (!whole && !(factor > 0 && hasNoNegativeFactor(monomial))) {
            return curve(new Univariate.Power(exponent), single, false);
        }
        if (!whole && monomial.isLinear()) {
            nonnegative.set(monomial.columns[0]);
        }
        return new Polynomial().add(Math.pow(factor, exponent), monomial.power(exponent));
    }

    /** Given that the monomial itself is not negative. */
    private boolean hasNoNegativeFactor(PowerProduct monomial) {
        return monomial.isLinear()
                || Arrays.stream(monomial.columns)
                        .allMatch(j -> columns.range(j).lower() >= 0);
    }

    private Polynomial logarithm(Polynomial argument, boolean guarded) {
        Polynomial single = argument.size() > 1 ? lowering.factored(argument) : argument;
        if (!single.isSingle() || single.coefficient(single.first()) < 0 || !hasNoNegativeFactor(single.first())) {
            return curve(Univariate.LOG, single, guarded);
        }
        PowerProduct monomial = single.first();
        Polynomial sum = Polynomial.constant(Math.log(single.coefficient(monomial)));
        for (int k = 0; k < monomial.size(); k++) {
            sum.add(monomial.exponents[k], curve(Univariate.LOG, Polynomial.of(monomial.columns[k]), guarded));
        }
        return sum;
    }

    private Polynomial exponential(Polynomial base, Polynomial exponent, boolean guarded) {
        if (base.isConstant()
                ? base.constant <= 0
                : columns.range(lowering.column(base)).lower() < 0) {
            return opaque(Operator.POWER, base, exponent, guarded);
        }
        return apply(Operator.EXP, multiply(exponent, apply(Operator.LOG, base, guarded)), false);
    }

    private Polynomial greater(Polynomial a, Polynomial b) {
        Polynomial simpler = a.size() < b.size() ? a : b;
        Polynomial excess = Polynomial.difference(simpler == a ? b : a, simpler);
        return curve(new Univariate.Bend(0), excess, false).add(1, simpler);
    }

    private Polynomial floor(Polynomial a) {
        Affine affine = lowering.affine(a);
        double denominator = denominator(affine);
        return Polynomial.of(
                denominator > 0
                        ? columns.floor(columns.sum(affine.whole(denominator)), denominator)
                        : columns.floor(columns.sum(affine), 1));
    }

    /** What makes a sum of integers whole, so that a jump's two sides lie a full step apart. Otherwise zero. */
    private double denominator(Affine affine) {
        return Arrays.stream(affine.columns()).allMatch(columns::isWhole) ? affine.denominator(true) : 0;
    }

    /** Truncates after moving away from zero by the offset. */
    private Polynomial towardZero(Polynomial a, double offset) {
        Polynomial up = floor(a.times(1).add(offset));
        if (columns.range(lowering.column(a)).lower() >= 0) {
            return up;
        }
        return choose(
                atMost(a, Polynomial.constant(0)),
                floor(a.times(-1).add(offset)).times(-1),
                up);
    }

    private Polynomial toPlaces(Operator operator, Polynomial a, double places) {
        double scale = Math.pow(10, (int) places);
        if (scale == 0 || Double.isInfinite(scale)) {
            return opaque(operator, a, Polynomial.constant(places), false);
        }
        return towardZero(a.times(scale), operator == Operator.ROUND ? 0.5 : 0).times(1 / scale);
    }

    private Polynomial atMost(Polynomial a, Polynomial b) {
        Affine excess = lowering.affine(Polynomial.difference(a, b));
        double denominator = denominator(excess);
        return Polynomial.of(columns.notPositive(columns.sum(denominator > 0 ? excess.whole(denominator) : excess)));
    }

    private static Polynomial not(Polynomial truth) {
        return truth.times(-1).add(1);
    }

    private Polynomial truth(Polynomial a) {
        if (a.isConstant()) {
            return Polynomial.constant(a.constant != 0 ? 1 : 0);
        }
        return columns.isBinary(lowering.column(a)) ? a : apply(Operator.NOT_EQUAL, a, Polynomial.constant(0), false);
    }
}
