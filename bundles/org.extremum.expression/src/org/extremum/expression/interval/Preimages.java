package org.extremum.expression.interval;

import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;

/** Interval arithmetic backwards: where an operand must lie for the result to be defined and within an interval. */
public final class Preimages {
    private Preimages() {}

    /** @param a where the operand is known to lie, which picks among branches */
    public static Interval of(Operator operator, Interval result, Interval a) {
        Interval z = result.intersect(Images.of(operator, Interval.ALL));
        if (z.isEmpty()) {
            return z;
        }
        Interval operand =
                switch (operator) {
                    case NEGATE -> z.negate();
                    case ABS -> eitherSign(z, a);
                    case FLOOR -> z.plus(new Interval(0, 1));
                    case CEIL -> z.minus(new Interval(0, 1));
                    case SQRT -> z.square();
                    case EXP -> Images.of(Operator.LOG, z);
                    case LOG -> Images.of(Operator.EXP, z);
                    case LOG10 -> Powers.of(Interval.of(10), z);
                    case ASIN -> Images.of(Operator.SIN, z);
                    case ACOS -> Images.of(Operator.COS, z);
                    case ATAN -> Images.of(Operator.TAN, z);
                    case SINH -> Images.of(Operator.ASINH, z);
                    case COSH -> eitherSign(Images.of(Operator.ACOSH, z), a);
                    case TANH -> Images.of(Operator.ATANH, z);
                    case ASINH -> Images.of(Operator.SINH, z);
                    case ACOSH -> Images.of(Operator.COSH, z);
                    case ATANH -> Images.of(Operator.TANH, z);
                    default -> Interval.ALL;
                };
        return operand.intersect(Images.domain(operator));
    }

    public static Interval ofFirst(Operator operator, Interval z, Interval a, Interval b) {
        return switch (operator) {
            case ADD -> z.minus(b);
            case SUBTRACT -> z.plus(b);
            case MULTIPLY -> factor(z, b, a);
            case DIVIDE -> b.isZero() ? Interval.ALL : z.times(b);
            case POWER -> b.isPoint() ? base(z, b.lower(), a) : Interval.ALL;
            case MIN -> new Interval(z.lower(), b.lower() > z.upper() ? z.upper() : Double.POSITIVE_INFINITY);
            case MAX -> new Interval(b.upper() < z.lower() ? z.lower() : Double.NEGATIVE_INFINITY, z.upper());
            default -> Interval.ALL;
        };
    }

    public static Interval ofSecond(Operator operator, Interval z, Interval a, Interval b) {
        return switch (operator) {
            case ADD, MULTIPLY, MIN, MAX -> ofFirst(operator, z, b, a);
            case SUBTRACT -> a.minus(z);
            case DIVIDE -> factor(a, z, b);
            case POWER ->
                a.lower() > 0 ? factor(Images.of(Operator.LOG, z), Images.of(Operator.LOG, a), b) : Interval.ALL;
            default -> Interval.ALL;
        };
    }

    /** The members of {@code known} that some member of {@code other} multiplies into {@code product}. */
    public static Interval factor(Interval product, Interval other, Interval known) {
        if (product.contains(0) && other.contains(0)) {
            return Interval.ALL;
        }
        if (!other.changesSign()) {
            return product.dividedBy(other);
        }
        return product.dividedBy(other.intersect(Interval.NONNEGATIVE))
                .intersect(known)
                .hull(product.dividedBy(other.intersect(Interval.NONPOSITIVE)).intersect(known));
    }

    public static Interval base(Interval power, double exponent, Interval known) {
        if (exponent == 0) {
            return Interval.ALL;
        }
        Interval right = Powers.root(power, exponent);
        if (!Powers.isWhole(exponent)) {
            return right;
        }
        Interval left = Powers.isEven(exponent) ? right : Powers.root(power.negate(), exponent);
        return right.intersect(known).hull(left.negate().intersect(known));
    }

    private static Interval eitherSign(Interval magnitude, Interval known) {
        return magnitude.intersect(known).hull(magnitude.negate().intersect(known));
    }
}
