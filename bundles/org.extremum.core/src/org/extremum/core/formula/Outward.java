package org.extremum.core.formula;

/**
 * Arithmetic rounded down or up, and left alone where it is exact. The rounding error is found as by Knuth and Dekker.
 * Operands are the ends of intervals, so zero times infinity is zero.
 */
public final class Outward {
    private static final double SPLITTER = 0x1p27 + 1;

    /** Below this the error of a product may underflow, and above its inverse the splitting may overflow. */
    private static final double TINY = 0x1p-960;

    private Outward() {}

    public static double addDown(double a, double b) {
        double sum = a + b;
        if (!Double.isFinite(sum)) {
            return sum > 0 ? Double.MAX_VALUE : Double.NEGATIVE_INFINITY;
        }
        return errorOfSum(a, b) >= 0 ? sum : Math.nextDown(sum);
    }

    /** The exact sum less the rounded one. */
    public static double errorOfSum(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return a - (sum - part) + (b - part);
    }

    public static double addUp(double a, double b) {
        return 0 - addDown(-a, -b);
    }

    public static double multiplyDown(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = a * b;
        return productError(a, b, product) >= 0 ? product : below(product, a > 0 == b > 0);
    }

    public static double multiplyUp(double a, double b) {
        return 0 - multiplyDown(-a, b);
    }

    /** A divisor of zero stands for a small positive number, and an infinite one gives zero. */
    public static double divideDown(double a, double b) {
        if (a == 0 || Double.isInfinite(b)) {
            return 0;
        }
        if (b < 0) {
            return divideDown(-a, -b);
        }
        double quotient = a / Math.abs(b);
        return excess(quotient, b, a) <= 0 ? quotient : below(quotient, a > 0);
    }

    public static double divideUp(double a, double b) {
        return 0 - divideDown(-a, b);
    }

    public static double sqrtDown(double a) {
        double root = Math.sqrt(a);
        return a == 0 || excess(root, root, a) <= 0 ? root : Math.nextDown(root);
    }

    public static double sqrtUp(double a) {
        double root = Math.sqrt(a);
        return a == 0 || excess(root, root, a) >= 0 ? root : Math.nextUp(root);
    }

    private static double below(double rounded, boolean positive) {
        return positive && rounded == 0 ? 0 : Math.nextDown(rounded);
    }

    /** Has the sign of a b - c, for c near a b. NaN if that cannot be told. */
    private static double excess(double a, double b, double c) {
        double product = a * b;
        return product - c + productError(a, b, product);
    }

    /** The exact product less the rounded one. NaN if that cannot be told. */
    private static double productError(double a, double b, double product) {
        double size = Math.abs(product);
        if (!(size > TINY && size < 1 / TINY)) {
            return Double.NaN;
        }
        double highA = SPLITTER * a - (SPLITTER * a - a);
        double highB = SPLITTER * b - (SPLITTER * b - b);
        double lowA = a - highA;
        double lowB = b - highB;
        return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
    }
}
