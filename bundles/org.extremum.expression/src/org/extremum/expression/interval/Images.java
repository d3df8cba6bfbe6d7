package org.extremum.expression.interval;

import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;

/**
 * Interval arithmetic for the operators. An image holds the exact value at every point of the operands where there is
 * one, and is empty only if there is none.
 */
public final class Images {
    private static final Interval TRUTHS = new Interval(0, 1);
    private static final Interval UNIT = new Interval(-1, 1);
    private static final Interval FROM_ONE = new Interval(1, Double.POSITIVE_INFINITY);
    private static final double PI_UP = Math.nextUp(Math.PI);

    /** The library's functions promise at most 2.5 ulps, and the inverse hyperbolic ones add a few roundings. */
    private static final int LIBRARY_ULPS = 8;

    /** Far more than the relative error in a count of periods. */
    private static final double PERIOD_SLACK = 1e-14;

    private Images() {}

    /** The closure of the operands that an operator with one operand takes. The poles of tan are not left out. */
    public static Interval domain(Operator operator) {
        return switch (operator) {
            case SQRT, LOG, LOG10 -> Interval.NONNEGATIVE;
            case ASIN, ACOS, ATANH -> UNIT;
            case ACOSH -> FROM_ONE;
            default -> Interval.ALL;
        };
    }

    public static Interval of(Operator operator, Interval operand) {
        Interval domain = domain(operator);
        Interval a = domain == Interval.ALL ? operand : operand.intersect(domain);
        if (a.isEmpty()) {
            return Interval.EMPTY;
        }
        return switch (operator) {
            case NEGATE -> a.negate();
            case ABS -> a.abs();
            case FLOOR, CEIL -> new Interval(operator.apply(a.lower()), operator.apply(a.upper()));
            case SQRT -> a.sqrt();
            case EXP -> monotone(operator, a).intersect(Interval.NONNEGATIVE);
            case LOG, LOG10, ASIN, ACOS, ATAN, SINH, ASINH, ACOSH, ATANH -> monotone(operator, a);
            case COSH -> monotone(operator, a.abs()).intersect(FROM_ONE);
            case TANH -> monotone(operator, a).intersect(UNIT);
            case SIN -> wave(operator, a, Math.PI / 2);
            case COS -> wave(operator, a, 0);
            case TAN -> meets(a, Math.PI / 2, Math.PI) ? Interval.ALL : monotone(operator, a);
            case NOT -> truth(a.isZero(), !a.contains(0));
            default -> throw new IllegalArgumentException(operator + " does not take one operand.");
        };
    }

    public static Interval of(Operator operator, Interval a, Interval b) {
        if (a.isEmpty() || b.isEmpty()) {
            return despiteUndefined(operator, a, b);
        }
        return switch (operator) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.dividedBy(b);
            case POWER -> Powers.of(a, b);
            case MOD -> remainder(a, b);
            case DIV -> truncate(a.dividedBy(b));
            case ATAN2 -> angle(a, b);
            case MIN -> new Interval(Math.min(a.lower(), b.lower()), Math.min(a.upper(), b.upper()));
            case MAX -> new Interval(Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper()));
            case ROUND, TRUNC, PRECISION -> rounded(operator, a, b);
            case LESS -> truth(a.upper() < b.lower(), a.lower() >= b.upper());
            case LESS_OR_EQUAL -> truth(a.upper() <= b.lower(), a.lower() > b.upper());
            case GREATER -> of(Operator.LESS, b, a);
            case GREATER_OR_EQUAL -> of(Operator.LESS_OR_EQUAL, b, a);
            case EQUAL -> truth(a.hull(b).isPoint(), a.intersect(b).isEmpty());
            case NOT_EQUAL -> truth(a.intersect(b).isEmpty(), a.hull(b).isPoint());
            case AND -> truth(!a.contains(0) && !b.contains(0), a.isZero() || b.isZero());
            case OR -> truth(!a.contains(0) || !b.contains(0), a.isZero() && b.isZero());
            default -> throw new IllegalArgumentException(operator + " does not take two operands.");
        };
    }

    /** If-then-else. */
    public static Interval ofChoice(Interval condition, Interval whenTrue, Interval whenFalse) {
        if (condition.isEmpty()) {
            return Interval.EMPTY;
        }
        return condition.isZero() ? whenFalse : condition.contains(0) ? whenTrue.hull(whenFalse) : whenTrue;
    }

    /** Holds the exact value of which a library function gave this one. */
    public static Interval around(double value) {
        if (Double.isInfinite(value)) {
            return Interval.of(value);
        }
        double error = LIBRARY_ULPS * Math.ulp(value);
        return new Interval(value - error, value + error);
    }

    /** A few operations have a value although an operand has none. A zero factor counts, as it does in a graph. */
    private static Interval despiteUndefined(Operator operator, Interval a, Interval b) {
        return switch (operator) {
            case AND -> a.contains(0) ? Interval.ZERO : Interval.EMPTY;
            case OR -> a.isEmpty() || a.isZero() ? Interval.EMPTY : Interval.ONE;
            case MULTIPLY -> a.contains(0) || b.contains(0) ? Interval.ZERO : Interval.EMPTY;
            case POWER -> b.contains(0) ? Interval.ONE : Interval.EMPTY;
            default -> Interval.EMPTY;
        };
    }

    private static Interval monotone(Operator operator, Interval a) {
        return at(operator, a.lower()).hull(at(operator, a.upper()));
    }

    private static Interval at(Operator operator, double a) {
        double value = operator.apply(a);
        boolean exact = a == 0 ? operator != Operator.ACOS : a == 1 && value == 0;
        return exact ? Interval.of(value) : around(value);
    }

    private static Interval wave(Operator operator, Interval a, double crest) {
        boolean top = meets(a, crest, 2 * Math.PI);
        boolean bottom = meets(a, crest + Math.PI, 2 * Math.PI);
        if (top && bottom) {
            return UNIT;
        }
        Interval ends = monotone(operator, a).intersect(UNIT);
        return new Interval(bottom ? -1 : ends.lower(), top ? 1 : ends.upper());
    }

    /** Whether the interval may hold the phase plus a whole number of periods. */
    private static boolean meets(Interval a, double phase, double period) {
        double from = (a.lower() - phase) / period;
        double to = (a.upper() - phase) / period;
        double slack = PERIOD_SLACK * (1 + Math.abs(from) + Math.abs(to));
        return Math.floor(to + slack) >= from - slack;
    }

    private static Interval remainder(Interval a, Interval b) {
        double limit = b.greatestMagnitude();
        if (b.isPoint() && !a.changesSign() && a.upper() - a.lower() < limit) {
            Interval unwrapped = new Interval(a.lower() % limit, a.upper() % limit);
            if (!unwrapped.isEmpty()) {
                return unwrapped;
            }
        }
        return a.hull(Interval.ZERO).intersect(new Interval(-limit, limit));
    }

    private static Interval truncate(Interval a) {
        return new Interval(Operator.DIV.apply(a.lower(), 1), Operator.DIV.apply(a.upper(), 1));
    }

    private static Interval angle(Interval y, Interval x) {
        if (x.lower() > 0) {
            return monotone(Operator.ATAN, y.dividedBy(x));
        }
        if (y.contains(0)) {
            return new Interval(-PI_UP, PI_UP);
        }
        return around(Math.copySign(Math.PI / 2, y.lower())).minus(monotone(Operator.ATAN, x.dividedBy(y)));
    }

    /** To whatever place a number is rounded, it keeps its sign and at most doubles. */
    private static Interval rounded(Operator operator, Interval a, Interval places) {
        if (!places.isPoint()) {
            return a.times(Math.nextUp(2.0)).hull(Interval.ZERO);
        }
        return Interval.of(operator.apply(a.lower(), places.lower()))
                .hull(Interval.of(operator.apply(a.upper(), places.lower())));
    }

    private static Interval truth(boolean always, boolean never) {
        return always ? Interval.ONE : never ? Interval.ZERO : TRUTHS;
    }
}
