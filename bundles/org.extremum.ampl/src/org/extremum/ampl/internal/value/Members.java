package org.extremum.ampl.internal.value;

import org.extremum.core.text.Numbers;

/**
 * A number or a string in one {@code long}. A number is its IEEE bits, and a string is its place in {@link Strings}
 * inside a NaN that arithmetic never produces. Equal members have equal bits.
 */
public final class Members {
    private static final long STRING_TAG = 0x7FF9L;
    private static final int TAG_SHIFT = 48;
    private static final double LARGEST_WHOLE = 1e15;

    private Members() {}

    public static long of(double number) {
        // Adding zero turns -0 into 0.
        return Double.doubleToLongBits(number + 0.0);
    }

    public static long of(boolean truth) {
        return of(truth ? 1 : 0);
    }

    public static boolean isString(long member) {
        return member >>> TAG_SHIFT == STRING_TAG;
    }

    /** NaN for a string. */
    public static double number(long member) {
        return Double.longBitsToDouble(member);
    }

    static long ofString(int index) {
        return STRING_TAG << TAG_SHIFT | index;
    }

    /** The shortest text that reads back as the same number. */
    public static String text(double number) {
        if (number == Math.rint(number) && Math.abs(number) < LARGEST_WHOLE) {
            return Long.toString((long) number);
        }
        return Double.isFinite(number) ? Numbers.asPrintf(number, 0) : Double.toString(number);
    }

    /** A {@link Double} or a {@link String} as it would be written in a subscript. */
    public static String quote(Object cell) {
        return cell instanceof Double number
                ? text(number)
                : "'" + cell.toString().replace("'", "''") + "'";
    }
}
