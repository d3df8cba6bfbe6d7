package org.extremum.ampl.internal.parse;

import org.extremum.core.text.Characters;
import org.extremum.core.text.Numerals;

/** Reads one token at a time, and keeps none, so that a huge file costs no more than its text. */
public final class Lexer {
    /** What the current token is. */
    public enum Kind {
        NAME,
        NUMBER,
        STRING,
        SIGN,
        COMMENT,
        INVALID,
        END
    }

    private static final String[] LONG_SIGNS = {
        "<==>", "==>", "<==", ":=", "<=", ">=", "==", "!=", "<>", "<<", ">>", "..", "**", "&&", "||"
    };

    private final String source;
    private boolean data;
    private boolean comments;
    private Kind kind = Kind.END;
    private String text = "";
    private double number;
    private int start;
    private int end;

    public Lexer(String source) {
        this.source = source;
    }

    /** Chooses the rules of data statements, where a word needs no quotes and a sign belongs to its number. */
    public void setData(boolean data) {
        this.data = data;
    }

    /** Makes comments tokens too. */
    public void keepComments() {
        comments = true;
    }

    public Kind kind() {
        return kind;
    }

    /** A name, a string without its quotes, a sign as a keyboard has it, or why the token is invalid. */
    public String text() {
        return text;
    }

    public double number() {
        return number;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Reads the first token at or after an offset. */
    public void readFrom(int offset) {
        end = offset;
        do {
            start = end;
            while (start < source.length() && Characters.isSpace(source.charAt(start))) {
                start++;
            }
            end = start;
            text = "";
            kind = read();
        } while (kind == Kind.COMMENT && !comments);
    }

    private Kind read() {
        if (start >= source.length()) {
            return Kind.END;
        }
        char first = at(start);
        if (first == '#' || (first == '/' && at(start + 1) == '*')) {
            return comment();
        }
        if (first == '"' || first == '\'') {
            return string(first);
        }
        if (data && Alphabet.isDataPart(source.codePointAt(start))) {
            return dataWord();
        }
        if (Characters.isDigit(first) || (first == '.' && Characters.isDigit(at(start + 1)))) {
            end = Numerals.end(source, start);
            // AMPL lets a name such as 2nd begin with digits.
            if (Alphabet.isNameStart(at(end))
                    && source.substring(start, end).chars().allMatch(Characters::isDigit)) {
                return name();
            }
            number = Numerals.parse(source, start, end);
            return Kind.NUMBER;
        }
        return Alphabet.isNameStart(source.codePointAt(start)) ? name() : sign();
    }

    private Kind comment() {
        if (at(start) == '#') {
            while (end < source.length() && !Characters.isLineBreak(source.charAt(end))) {
                end++;
            }
            return Kind.COMMENT;
        }
        int close = source.indexOf("*/", start + 2);
        end = close < 0 ? source.length() : close + 2;
        return close < 0 ? invalid("This comment has no closing */.") : Kind.COMMENT;
    }

    private Kind string(char quote) {
        StringBuilder value = new StringBuilder();
        boolean typographic = source.charAt(start) != quote;
        end = start + 1;
        while (end < source.length() && !Characters.isLineBreak(source.charAt(end))) {
            char c = source.charAt(end++);
            if (c == '\\' && Characters.isLineBreak(at(end))) {
                end += source.startsWith("\r\n", end) ? 2 : 1;
            } else if ((typographic ? Characters.plain(c) : c) != quote) {
                value.append(c);
            } else if (at(end) == quote) {
                value.append(quote);
                end++;
            } else {
                text = Characters.composed(value.toString());
                return Kind.STRING;
            }
        }
        return invalid("This string has no closing quote.");
    }

    private Kind name() {
        if (source.startsWith("s.t.", start)) {
            end = start + 4;
        } else {
            while (end < source.length() && Alphabet.isNamePart(source.codePointAt(end))) {
                end += Character.charCount(source.codePointAt(end));
            }
        }
        text = Characters.composed(source.substring(start, end));
        return Kind.NAME;
    }

    private Kind dataWord() {
        while (end < source.length() && Alphabet.isDataPart(source.codePointAt(end))) {
            end += Character.charCount(source.codePointAt(end));
        }
        number = Numerals.parseSigned(source, start, end);
        if (!Double.isNaN(number)) {
            return Kind.NUMBER;
        }
        text = end == start + 1 ? String.valueOf(at(start)) : Characters.composed(source.substring(start, end));
        return text.equals(".") ? Kind.SIGN : Kind.NAME;
    }

    private Kind sign() {
        char first = at(start);
        for (String sign : LONG_SIGNS) {
            if (sign.charAt(0) == first && source.startsWith(sign, start)) {
                end = start + sign.length();
                text = sign;
                return Kind.SIGN;
            }
        }
        int character = source.codePointAt(start);
        end = start + Character.charCount(character);
        text = Alphabet.sign(first);
        if (text.isEmpty()) {
            return invalid(Alphabet.objection(character));
        }
        return text.equals("Infinity") ? Kind.NAME : Kind.SIGN;
    }

    /** Turns the current token into an invalid one. */
    void reject(String cause) {
        kind = invalid(cause);
    }

    private Kind invalid(String cause) {
        text = cause;
        return Kind.INVALID;
    }

    private char at(int offset) {
        return offset < source.length() ? Characters.plain(source.charAt(offset)) : '\0';
    }
}
