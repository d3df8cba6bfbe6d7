package org.extremum.core.text;

/** Reads numbers as AMPL and spreadsheets write them, such as 12, .5, 1.e3 and Fortran's 1d-3. */
public final class Numerals {
    /** Whole numbers of up to this many digits are exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private Numerals() {}

    /** The value of a whole text, which may have a sign; NaN if it is not a number. */
    public static double parse(String text) {
        return parseSigned(text, 0, text.length());
    }

    public static double parseSigned(String text, int start, int end) {
        char first = at(text, start);
        int from = first == '-' || first == '+' ? start + 1 : start;
        double magnitude = Double.NaN;
        if (Characters.isDigit(at(text, at(text, from) == '.' ? from + 1 : from))) {
            magnitude = end(text, from) == end ? parse(text, from, end) : Double.NaN;
        } else if (text.startsWith("Infinity", from)
                ? end - from == 8
                : at(text, from) == '\u221E' && end - from == 1) {
            magnitude = Double.POSITIVE_INFINITY;
        }
        return first == '-' ? -magnitude : magnitude;
    }

    /** Where the number that begins at {@code start} ends. */
    public static int end(String text, int start) {
        int end = afterDigits(text, start);
        // The dots of 1..n are not a decimal point.
        if (at(text, end) == '.' && at(text, end + 1) != '.') {
            end = afterDigits(text, end + 1);
        }
        if (isExponentMark(at(text, end))) {
            int digits = at(text, end + 1) == '-' || at(text, end + 1) == '+' ? end + 2 : end + 1;
            if (Characters.isDigit(at(text, digits))) {
                end = afterDigits(text, digits);
            }
        }
        return end;
    }

    public static double parse(String text, int start, int end) {
        if (end - start <= EXACT_DIGITS && afterDigits(text, start) == end) {
            return Long.parseLong(text, start, end, 10);
        }
        char[] plain = new char[end - start];
        for (int i = 0; i < plain.length; i++) {
            char c = at(text, start + i);
            plain[i] = isExponentMark(c) ? 'e' : c;
        }
        return Double.parseDouble(new String(plain));
    }

    private static boolean isExponentMark(char c) {
        return c == 'e' || c == 'E' || c == 'd' || c == 'D';
    }

    private static int afterDigits(String text, int start) {
        int end = start;
        while (Characters.isDigit(at(text, end))) {
            end++;
        }
        return end;
    }

    private static char at(String text, int offset) {
        return offset < text.length() ? Characters.plain(text.charAt(offset)) : '\0';
    }
}
