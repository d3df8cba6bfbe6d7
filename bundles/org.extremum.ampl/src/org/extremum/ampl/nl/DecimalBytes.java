package org.extremum.ampl.nl;

import java.nio.charset.StandardCharsets;

/** Reads decimal numbers from bytes, correctly rounded. */
final class DecimalBytes {
    /** So many digits fit a double exactly, so that one division rounds them correctly (Clinger's fast path). */
    private static final int EXACT_DIGITS = 15;

    private DecimalBytes() {}

    /** The number that the bytes spell, or NaN if they spell none. */
    static double parse(byte[] bytes, int from, int to) {
        boolean negative = bytes[from] == '-';
        int first = negative || bytes[from] == '+' ? from + 1 : from;
        long mantissa = 0;
        long divisor = 1;
        int digits = 0;
        boolean fraction = false;
        for (int k = first; k < to; k++) {
            if (bytes[k] >= '0' && bytes[k] <= '9' && digits++ < EXACT_DIGITS) {
                mantissa = 10 * mantissa + bytes[k] - '0';
                divisor *= fraction ? 10 : 1;
            } else if (bytes[k] == '.' && !fraction) {
                fraction = true;
            } else {
                double size = parseUnsigned(new String(bytes, first, to - first, StandardCharsets.ISO_8859_1));
                return negative ? -size : size;
            }
        }
        double size = digits == 0 ? Double.NaN : (double) mantissa / divisor;
        return negative ? -size : size;
    }

    private static double parseUnsigned(String text) {
        if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        // Java would also take a second sign, a type suffix or hexadecimal.
        for (int k = 0; k < text.length(); k++) {
            if ((k == 0 ? "0123456789." : "0123456789.eE+-").indexOf(text.charAt(k)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
