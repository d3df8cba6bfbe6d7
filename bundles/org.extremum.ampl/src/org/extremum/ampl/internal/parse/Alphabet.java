package org.extremum.ampl.internal.parse;

import java.util.Locale;
import org.extremum.core.text.Characters;

/** The characters of which the language's names and signs are made. */
public final class Alphabet {
    private static final String SIGNS = "+-*/^()[]{},;:<>=!&.$~";
    private static final String[] SIGN_TEXTS = new String[SIGNS.length()];

    static {
        for (int i = 0; i < SIGN_TEXTS.length; i++) {
            SIGN_TEXTS[i] = SIGNS.substring(i, i + 1).intern();
        }
    }

    private Alphabet() {}

    public static boolean isNameStart(int c) {
        return c == '_' || Character.isLetter(c);
    }

    public static boolean isNamePart(int c) {
        return Characters.isDigit(c)
                || isNameStart(c)
                || (c > Byte.MAX_VALUE && Character.getType(c) == Character.NON_SPACING_MARK);
    }

    /** Whether it may stand in a word of data without quotes. */
    public static boolean isDataPart(int c) {
        return isNamePart(c)
                || c == '.'
                || c == '+'
                || c == '\u221E'
                || (c <= Character.MAX_VALUE && Characters.plain((char) c) == '-');
    }

    /** The token that a single character stands for, or empty. */
    static String sign(char c) {
        int index = SIGNS.indexOf(c);
        return switch (c) {
            case '\u2264', '\u2A7D', '\u2266' -> "<=";
            case '\u2265', '\u2A7E', '\u2267' -> ">=";
            case '\u2260' -> "!=";
            case '\u2026' -> "..";
            case '\u2208' -> "in";
            case '\u221E' -> "Infinity";
            default -> index < 0 ? "" : SIGN_TEXTS[index];
        };
    }

    /** Why a character cannot stand in a model. */
    static String objection(int c) {
        String code = String.format(Locale.ROOT, "U+%04X", c);
        String shown = Character.isISOControl(c) ? code : Character.toString(c) + " (" + code + ")";
        String advice =
                switch (c) {
                    case '\u00B2', '\u00B3' -> " Write a power as x^2.";
                    case '%' -> " A comment begins with #, and a remainder is written a mod b.";
                    case '|' -> " Write an absolute value as abs(x), and a condition on an index after a colon.";
                    case '\uFFFD', '?' -> " A character may have been lost when the file was saved; save it as UTF-8.";
                    default -> "";
                };
        return "The character " + shown + " has no meaning here." + advice;
    }
}
