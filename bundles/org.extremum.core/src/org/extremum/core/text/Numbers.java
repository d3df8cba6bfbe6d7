package org.extremum.core.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers alike in every locale. It avoids {@code String.format}, which is slow to start. */
public final class Numbers {
    private static final int GENERAL_DIGITS = 8;
    private static final int BRIEF_DIGITS = 3;
    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final int LEAST_PLAIN_WIDTH = 6;

    private Numbers() {}

    /** Eight significant digits, for values. */
    public static String general(double value) {
        return significant(value, GENERAL_DIGITS);
    }

    /** Three significant digits, for residuals. */
    public static String brief(double value) {
        return significant(value, BRIEF_DIGITS);
    }

    /** At most that many significant digits, with an exponent only for the very large or small. */
    public static String significant(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return exact(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= LEAST_PLAIN_EXPONENT && exponent < Math.max(digits, LEAST_PLAIN_WIDTH)) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Exactly that many digits and an exponent, such as {@code 1.50e-03}, so that a column keeps its shape. */
    public static String scientific(double value, int digits) {
        if (!Double.isFinite(value)) {
            return exact(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        String mantissa =
                rounded.scaleByPowerOfTen(-exponent).setScale(digits - 1).toPlainString();
        return mantissa + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    /** Enough digits to read the same number back. */
    public static String exact(double value) {
        long whole = (long) value;
        if (whole == value && Math.abs(value) < 1e15) {
            return Long.toString(whole);
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** A duration with its unit. */
    public static String seconds(double seconds) {
        return seconds < 1 ? brief(1000 * seconds) + " ms" : brief(seconds) + " s";
    }

    /** A count with its thousands set off by commas. */
    public static String count(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A count with its noun, such as "1 variable" or "1,200 variables". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
