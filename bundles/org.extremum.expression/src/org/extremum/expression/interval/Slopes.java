package org.extremum.expression.interval;

import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;

/** The ranges of the derivatives of the smooth functions of one operand, where those are defined. */
public final class Slopes {
    private static final Interval LOG10_E = Images.around(1 / Math.log(10));

    private Slopes() {}

    public static boolean isSmooth(Operator operator) {
        return switch (operator) {
            case ABS, FLOOR, CEIL, MOD, DIV, ATAN2, MIN, MAX, ROUND, TRUNC, PRECISION, IF -> false;
            default -> !operator.isLogical();
        };
    }

    public static Interval first(Operator operator, Interval operand) {
        Interval a = operand.intersect(Images.domain(operator));
        return switch (operator) {
            case SQRT -> power(a, -0.5).times(0.5);
            case EXP -> Images.of(operator, a);
            case LOG -> power(a, -1);
            case LOG10 -> power(a, -1).times(LOG10_E);
            case SIN -> Images.of(Operator.COS, a);
            case COS -> Images.of(Operator.SIN, a).negate();
            case TAN -> Interval.ONE.plus(Images.of(operator, a).square());
            case ASIN -> power(Interval.ONE.minus(a.square()), -0.5);
            case ACOS -> first(Operator.ASIN, a).negate();
            case ATAN -> power(Interval.ONE.plus(a.square()), -1);
            case SINH -> Images.of(Operator.COSH, a);
            case COSH -> Images.of(Operator.SINH, a);
            case TANH -> Interval.ONE.minus(Images.of(operator, a).square());
            case ASINH -> power(Interval.ONE.plus(a.square()), -0.5);
            case ACOSH -> power(a.square().minus(Interval.ONE), -0.5);
            case ATANH -> power(Interval.ONE.minus(a.square()), -1);
            default -> throw new IllegalArgumentException(operator + " is not a smooth function of one operand.");
        };
    }

    public static Interval second(Operator operator, Interval operand) {
        Interval a = operand.intersect(Images.domain(operator));
        Interval slope = first(operator, a);
        return switch (operator) {
            case SQRT -> power(a, -1.5).times(-0.25);
            case EXP, SINH, COSH -> Images.of(operator, a);
            case LOG, LOG10 -> slope.times(power(a, -1)).negate();
            case SIN, COS -> Images.of(operator, a).negate();
            case TAN -> Images.of(operator, a).times(slope).times(2);
            case TANH -> Images.of(operator, a).times(slope).times(-2);
            case ASIN, ACOS -> a.times(power(slope, 3));
            case ASINH, ACOSH -> a.times(power(slope, 3)).negate();
            case ATAN -> a.times(slope.square()).times(-2);
            default -> a.times(slope.square()).times(2);
        };
    }

    private static Interval power(Interval base, double exponent) {
        return Powers.of(base, Interval.of(exponent));
    }
}
