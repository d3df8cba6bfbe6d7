package org.extremum.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers alike in every locale. It avoids {@code String.format}, which is slow to start. */
public final class Numbers {
    private static final int GENERAL_DIGITS = 8;
    private static final int BRIEF_DIGITS = 3;
    private static final int ALL_DIGITS = 17;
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
        if (!Double.isFinite(value)) {
            return exact(value);
        }
        BigDecimal number = rounded(value, digits).stripTrailingZeros();
        return isPlain(number, Math.max(digits, LEAST_PLAIN_WIDTH))
                ? number.toPlainString()
                : mantissa(number, number.precision()) + "e" + exponent(number);
    }

    /** Exactly that many digits and an exponent, such as {@code 1.50e-03}, so that a column keeps its shape. */
    public static String scientific(double value, int digits) {
        return Double.isFinite(value) ? scientific(rounded(value, digits), digits) : exact(value);
    }

    /** A finite number with that many places after the point. */
    public static String fixed(double value, int places) {
        return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** A finite number as AMPL's printf has it under %g, where no digits at all means as many as it takes. */
    public static String asPrintf(double value, int digits) {
        BigDecimal number = (digits == 0 ? BigDecimal.valueOf(value) : rounded(value, digits)).stripTrailingZeros();
        return isPlain(number, digits == 0 ? ALL_DIGITS : digits)
                ? number.toPlainString()
                : scientific(number, number.precision());
    }

    /** Enough digits to read the same number back. */
    public static String exact(double value) {
        return exact(value, 1e15);
    }

    /** The same, with an exponent even for a whole number once it reaches a size. */
    public static String exact(double value, double size) {
        long whole = (long) value;
        if (whole == value && Math.abs(value) < size) {
            return Long.toString(whole);
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** A share in per cent, or "unknown" for NaN. */
    public static String percent(double share) {
        return Double.isNaN(share) ? "unknown" : brief(100 * share) + "%";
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

    private static String scientific(BigDecimal number, int digits) {
        int exponent = exponent(number);
        return mantissa(number, digits)
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static String mantissa(BigDecimal number, int digits) {
        return number.scaleByPowerOfTen(-exponent(number))
                .setScale(digits - 1, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    private static boolean isPlain(BigDecimal number, int width) {
        return exponent(number) >= LEAST_PLAIN_EXPONENT && exponent(number) < width;
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }
}
