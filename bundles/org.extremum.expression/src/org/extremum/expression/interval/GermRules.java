package org.extremum.expression.interval;

import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Germ.Regularity;

/**
 * The germ of each operation from those of its operands. An edge that belongs to a domain, as that of a root does,
 * blocks variables. One that does not, as that of a logarithm, leaves the slopes true wherever there is a value.
 */
final class GermRules {
    private static final Interval MINUS_ONE = Interval.of(-1);
    private static final Interval SIGNS = new Interval(-1, 1);

    private GermRules() {}

    static Germ of(Operator operator, Germ a) {
        Interval value = Images.of(operator, a.value());
        if (value.isEmpty()) {
            return Germ.UNDEFINED;
        }
        return switch (operator) {
            case NEGATE -> new Germ(value).along(a, MINUS_ONE);
            case ABS ->
                a.value().contains(0) && !a.isConstant()
                        ? new Germ(value).along(a, SIGNS).atBest(Regularity.KINKED)
                        : new Germ(value).along(a, a.value().lower() > 0 ? Interval.ONE : MINUS_ONE);
            case FLOOR, CEIL, NOT -> step(value, Images.of(operator, around(a)), a, a);
            default -> function(operator, value, a);
        };
    }

    static Germ of(Operator operator, Germ a, Germ b) {
        Interval x = a.value();
        Interval y = b.value();
        Interval value = Images.of(operator, x, y);
        if (value.isEmpty() || y.isZero() && divides(operator)) {
            return Germ.UNDEFINED;
        }
        return switch (operator) {
            case ADD -> new Germ(value).along(a, Interval.ONE).along(b, Interval.ONE);
            case SUBTRACT -> new Germ(value).along(a, Interval.ONE).along(b, MINUS_ONE);
            case MULTIPLY -> product(value, a, b);
            case DIVIDE -> quotient(value, a, b);
            case POWER -> b.isConstant() && y.isPoint() ? power(a, y.lower()).needing(b) : exponential(value, a, b);
            case ATAN2 -> angle(value, a, b);
            case MOD -> remainder(value, a, b);
            case MIN -> extreme(value, a, b, x.upper() < y.lower(), y.upper() < x.lower());
            case MAX -> extreme(value, a, b, x.lower() > y.upper(), y.lower() > x.upper());
            default -> step(value, Images.of(operator, around(a), around(b)), a, b);
        };
    }

    static Germ sum(Germ[] terms) {
        Interval value = Interval.ZERO;
        for (Germ term : terms) {
            value = value.plus(term.value());
        }
        Germ sum = new Germ(value);
        for (Germ term : terms) {
            sum.along(term, Interval.ONE);
        }
        return sum;
    }

    static Germ choice(Germ condition, Germ whenTrue, Germ whenFalse) {
        Interval value = Images.ofChoice(condition.value(), whenTrue.value(), whenFalse.value());
        Interval truth = around(condition);
        if (truth.isZero() || !truth.contains(0)) {
            return new Germ(value)
                    .along(truth.isZero() ? whenFalse : whenTrue, Interval.ONE)
                    .needing(condition);
        }
        return new Germ(value).either(whenTrue, whenFalse).blockedBy(condition);
    }

    /** a log a. The product rule would divide a by itself, and so lose the sign of the slope near zero. */
    static Germ entropy(Germ a, Germ logarithm) {
        Germ germ = new Germ(a.value().times(logarithm.value()));
        return germ.along(a, logarithm.value().plus(Interval.ONE))
                .bent(a, Slopes.first(Operator.LOG, a.value()))
                .needing(logarithm);
    }

    private static Germ function(Operator operator, Interval value, Germ a) {
        Interval x = a.value();
        Interval domain = Images.domain(operator);
        boolean open = operator == Operator.LOG || operator == Operator.LOG10 || operator == Operator.ATANH;
        if (open && (x.upper() <= domain.lower() || x.lower() >= domain.upper())) {
            return Germ.UNDEFINED;
        }
        Germ germ = new Germ(value).along(a, Slopes.first(operator, x)).bent(a, Slopes.second(operator, x));
        if (operator == Operator.TAN) {
            return Double.isFinite(value.upper()) ? germ : germ.atBest(Regularity.BROKEN);
        }
        return isInside(a, domain) ? germ : open ? germ.atBest(Regularity.BROKEN) : germ.blockedBy(a);
    }

    private static boolean isInside(Germ a, Interval domain) {
        Interval x = around(a);
        return x.lower() >= domain.lower() && x.upper() <= domain.upper();
    }

    private static boolean divides(Operator operator) {
        return operator == Operator.DIVIDE || operator == Operator.DIV || operator == Operator.MOD;
    }

    /** A factor that is always zero may stand beside one that has no value, as in a graph. */
    private static Germ product(Interval value, Germ a, Germ b) {
        if (a.isConstant() && a.value().isZero() || b.isConstant() && b.value().isZero()) {
            return new Germ(Interval.ZERO).needing(a).needing(b);
        }
        if (a.isUndefined() || b.isUndefined()) {
            return Germ.UNDEFINED;
        }
        return a == b
                ? power(a, 2)
                : new Germ(value).along(a, b.value()).along(b, a.value()).twisted(a, b, Interval.ONE);
    }

    private static Germ quotient(Interval value, Germ a, Germ b) {
        Interval reciprocal = Interval.ONE.dividedBy(b.value());
        Germ germ = new Germ(value).along(a, reciprocal);
        if (b.isConstant()) {
            germ.needing(b);
        } else {
            Interval inverseSquare = Interval.ONE.dividedBy(b.value().square());
            Interval slope = a.value().times(inverseSquare).negate();
            germ.along(b, slope)
                    .twisted(a, b, inverseSquare.negate())
                    .bent(b, slope.times(reciprocal).times(-2));
        }
        return b.value().contains(0) ? germ.atBest(Regularity.BROKEN) : germ;
    }

    private static Germ power(Germ base, double exponent) {
        Interval x = base.value();
        boolean whole = Powers.isWhole(exponent);
        if (exponent == 0) {
            return new Germ(Interval.ONE);
        }
        if (exponent < 0 && (whole ? x.isZero() : x.upper() <= 0)) {
            return new Germ(Interval.EMPTY);
        }
        Jet jet = new Jet(x, Interval.ONE, Interval.ZERO).power(exponent);
        Germ germ = new Germ(jet.value()).along(base, jet.slope()).bent(base, jet.curvature());
        if (exponent < 0) {
            return (whole ? x.contains(0) : x.lower() <= 0) ? germ.atBest(Regularity.BROKEN) : germ;
        }
        return whole || isInside(base, Interval.NONNEGATIVE) ? germ : germ.blockedBy(base);
    }

    /** A power whose exponent varies, which is smooth only for a positive base. */
    private static Germ exponential(Interval value, Germ a, Germ b) {
        if (a.value().lower() <= 0 || a.isUndefined()) {
            return new Germ(value).blockedBy(a).blockedBy(b);
        }
        Interval logarithm = Images.of(Operator.LOG, a.value());
        Interval y = b.value();
        Interval less = y.minus(Interval.ONE);
        Interval lower = Powers.of(a.value(), less);
        return new Germ(value)
                .along(a, y.times(lower))
                .along(b, value.times(logarithm))
                .bent(a, y.times(less).times(Powers.of(a.value(), less.minus(Interval.ONE))))
                .bent(b, value.times(logarithm.square()))
                .twisted(a, b, lower.times(Interval.ONE.plus(y.times(logarithm))));
    }

    /** The angle jumps along the negative half of the horizontal axis. */
    private static Germ angle(Interval value, Germ rise, Germ run) {
        Interval y = rise.value();
        Interval x = run.value();
        if (x.lower() <= 0 && y.contains(0)) {
            return new Germ(value).blockedBy(rise).blockedBy(run);
        }
        Interval distance = x.square().plus(y.square());
        Interval bend = x.times(y).times(2).dividedBy(distance.square());
        return new Germ(value)
                .along(rise, x.dividedBy(distance))
                .along(run, y.dividedBy(distance).negate())
                .bent(rise, bend.negate())
                .bent(run, bend)
                .twisted(rise, run, y.square().minus(x.square()).dividedBy(distance.square()));
    }

    private static Germ remainder(Interval value, Germ a, Germ b) {
        Interval times = Images.of(Operator.DIV, around(a), around(b));
        if (!times.isPoint() || b.value().contains(0)) {
            return new Germ(value).blockedBy(a).blockedBy(b);
        }
        Interval rest = a.value().minus(times.times(b.value()));
        return new Germ(rest).along(a, Interval.ONE).along(b, times.negate());
    }

    private static Germ extreme(Interval value, Germ a, Germ b, boolean isFirst, boolean isSecond) {
        if (isFirst || isSecond || a.isConstant() && b.isConstant()) {
            return new Germ(value).along(isFirst ? a : b, Interval.ONE).needing(isFirst ? b : a);
        }
        return new Germ(value).either(a, b);
    }

    /**
     * An operator that is constant between its jumps.
     *
     * @param nearby its values for operands just around the given ones
     */
    private static Germ step(Interval value, Interval nearby, Germ a, Germ b) {
        boolean steady = nearby.isPoint() && (a.isConstant() || !b.isUndefined());
        return steady
                ? new Germ(value).needing(a).needing(b)
                : new Germ(value).blockedBy(a).blockedBy(b);
    }

    /** The values that a continuous function takes on the box and just around it. */
    private static Interval around(Germ a) {
        Interval x = a.value();
        return a.isConstant() || x.isEmpty() ? x : new Interval(Math.nextDown(x.lower()), Math.nextUp(x.upper()));
    }
}
