package org.extremum.core.text;

import java.text.Normalizer;

/** Classes of characters, with the typographic ones that come with text pasted from a paper. */
public final class Characters {
    private static final char LAST_ASCII = 127;
    private static final char END_OF_FILE_MARK = 26;
    private static final char FIRST_FULL_WIDTH = '\uFF01';
    private static final char LAST_FULL_WIDTH = '\uFF5E';

    private Characters() {}

    /**
     * The keyboard's character for a typographic minus, multiplication or division sign, a quote or a full-width form.
     */
    public static char plain(char c) {
        if (c <= LAST_ASCII) {
            return c;
        }
        return switch (c) {
            case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\uFE63' -> '-';
            case '\u00D7', '\u00B7', '\u22C5', '\u2217', '\u2219' -> '*';
            case '\u00F7', '\u2215', '\u2044' -> '/';
            case '\u2018', '\u2019' -> '\'';
            case '\u201C', '\u201D', '\u201E' -> '"';
            default -> c >= FIRST_FULL_WIDTH && c <= LAST_FULL_WIDTH ? (char) (c - FIRST_FULL_WIDTH + '!') : c;
        };
    }

    /** White space, with its non-breaking and invisible kinds. */
    public static boolean isSpace(char c) {
        if (c <= LAST_ASCII) {
            return c == ' ' || (c >= '\t' && c <= '\r') || c == END_OF_FILE_MARK;
        }
        return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    /** Makes an accented letter the same name whether it was saved as one character or as two. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > LAST_ASCII) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
