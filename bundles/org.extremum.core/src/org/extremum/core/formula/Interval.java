package org.extremum.core.formula;

/**
 * The numbers from {@code lower} to {@code upper}, either of which may be infinite. The result of an operation holds
 * the exact result for all operands at which that is defined.
 */
public record Interval(double lower, double upper) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    public static final Interval NONNEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);
    public static final Interval NONPOSITIVE = new Interval(Double.NEGATIVE_INFINITY, 0);
    public static final Interval ZERO = new Interval(0, 0);
    public static final Interval ONE = new Interval(1, 1);

    /** One number. An infinite one stands for all beyond the largest double, and NaN for none. */
    public static Interval of(double value) {
        return Double.isNaN(value)
                ? EMPTY
                : new Interval(Math.min(value, Double.MAX_VALUE), Math.max(value, -Double.MAX_VALUE));
    }

    public boolean isEmpty() {
        return lower > upper;
    }

    public boolean isPoint() {
        return lower == upper;
    }

    public boolean isZero() {
        return lower == 0 && upper == 0;
    }

    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    /** Whether there are both negative and positive members. */
    public boolean changesSign() {
        return lower < 0 && upper > 0;
    }

    public double leastMagnitude() {
        return lower > 0 ? lower : upper < 0 ? -upper : 0;
    }

    public double greatestMagnitude() {
        return Math.max(-lower, upper);
    }

    public Interval intersect(Interval other) {
        double from = Math.max(lower, other.lower);
        double to = Math.min(upper, other.upper);
        return from > to ? EMPTY : new Interval(from, to);
    }

    /** The least interval that holds both. */
    public Interval hull(Interval other) {
        return isEmpty()
                ? other
                : other.isEmpty() ? this : new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    public Interval negate() {
        return new Interval(0 - upper, 0 - lower);
    }

    public Interval abs() {
        return isEmpty() ? EMPTY : new Interval(leastMagnitude(), greatestMagnitude());
    }

    public Interval plus(Interval other) {
        return isEmpty() || other.isEmpty()
                ? EMPTY
                : new Interval(Outward.addDown(lower, other.lower), Outward.addUp(upper, other.upper));
    }

    public Interval minus(Interval other) {
        return plus(other.negate());
    }

    public Interval times(double factor) {
        if (isEmpty()) {
            return EMPTY;
        }
        return factor >= 0
                ? new Interval(Outward.multiplyDown(lower, factor), Outward.multiplyUp(upper, factor))
                : new Interval(Outward.multiplyDown(upper, factor), Outward.multiplyUp(lower, factor));
    }

    public Interval times(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return EMPTY;
        }
        if (isPoint()) {
            return other.times(lower);
        }
        return other.isPoint() ? times(other.lower) : times(other.lower).hull(times(other.upper));
    }

    /** Division by zero alone gives every number, since evaluation may carry on from an infinite quotient. */
    public Interval dividedBy(Interval divisor) {
        if (isEmpty() || divisor.isEmpty()) {
            return EMPTY;
        }
        if (divisor.isZero() || divisor.changesSign()) {
            return isZero() ? ZERO : ALL;
        }
        if (divisor.lower < 0) {
            return negate().dividedBy(divisor.negate());
        }
        return new Interval(
                Outward.divideDown(lower, lower < 0 ? divisor.lower : divisor.upper),
                Outward.divideUp(upper, upper > 0 ? divisor.lower : divisor.upper));
    }

    public Interval square() {
        if (isEmpty()) {
            return EMPTY;
        }
        double least = leastMagnitude();
        double greatest = greatestMagnitude();
        return new Interval(Outward.multiplyDown(least, least), Outward.multiplyUp(greatest, greatest));
    }

    public Interval sqrt() {
        return isEmpty() || upper < 0
                ? EMPTY
                : new Interval(Outward.sqrtDown(Math.max(lower, 0)), Outward.sqrtUp(upper));
    }
}
