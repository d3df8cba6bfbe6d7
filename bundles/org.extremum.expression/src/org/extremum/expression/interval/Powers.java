package org.extremum.expression.interval;

import org.extremum.core.formula.Interval;

/** Powers and roots of intervals. A negative base takes whole exponents only. */
public final class Powers {
    /** Up to here a whole power is multiplied out, which keeps exact results exact. */
    private static final int MOST_FACTORS = 8;

    private Powers() {}

    public static boolean isWhole(double exponent) {
        return exponent == Math.rint(exponent);
    }

    public static boolean isEven(double exponent) {
        return exponent % 2 == 0;
    }

    public static Interval of(Interval base, Interval exponent) {
        if (exponent.isPoint() && exponent.lower() == 2) {
            return base.square();
        }
        Interval right = ofNonnegative(base.intersect(Interval.NONNEGATIVE), exponent);
        if (base.lower() >= 0 || Math.floor(exponent.upper()) < exponent.lower()) {
            return right;
        }
        Interval left = ofNonnegative(base.negate().intersect(Interval.NONNEGATIVE), exponent);
        if (!exponent.isPoint()) {
            return right.hull(left).hull(left.negate());
        }
        if (isEven(exponent.lower())) {
            return right.hull(left);
        }
        return base.upper() > 0 ? right.hull(left.negate()) : left.negate();
    }

    /** The bases that are not negative and whose power lies in {@code power}, for an exponent that is not zero. */
    public static Interval root(Interval power, double exponent) {
        return exponent == 2
                ? power.sqrt()
                : ofNonnegative(power.intersect(Interval.NONNEGATIVE), Interval.ONE.dividedBy(Interval.of(exponent)));
    }

    /** The power is monotone in each operand, so its extremes lie at corners. */
    private static Interval ofNonnegative(Interval base, Interval exponent) {
        if (base.isEmpty()) {
            return Interval.EMPTY;
        }
        Interval power = at(base.lower(), exponent.lower()).hull(at(base.upper(), exponent.lower()));
        if (!exponent.isPoint()) {
            power = power.hull(at(base.lower(), exponent.upper())).hull(at(base.upper(), exponent.upper()));
        }
        return power.intersect(Interval.NONNEGATIVE);
    }

    private static Interval at(double base, double exponent) {
        if (base == 1 || exponent == 0) {
            return Interval.ONE;
        }
        if (base == 0 || Double.isInfinite(base)) {
            return Interval.of(Math.pow(Math.abs(base), exponent));
        }
        if (exponent == 0.5) {
            return Interval.of(base).sqrt();
        }
        if (!isWhole(exponent) || Math.abs(exponent) > MOST_FACTORS) {
            return Images.around(Math.pow(base, exponent));
        }
        Interval power = Interval.of(base);
        for (int k = 1; k < Math.abs(exponent); k++) {
            power = power.times(base);
        }
        return exponent > 0 ? power : Interval.ONE.dividedBy(power);
    }
}
