package org.extremum.ampl.internal.parse;

import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Span;

/** The parser's place in one file. As a place, it is the current token. */
final class Cursor implements Located {
    /** A place to come back to after looking ahead. */
    record Mark(int offset, int previousEnd, int braces) {}

    private static final int LONGEST_QUOTED = 30;

    private final SourceFile file;
    private final Lexer lexer;
    private int previousEnd;
    private int braces;
    private int depth;

    Cursor(SourceFile file) {
        this.file = file;
        this.lexer = new Lexer(file.text());
        lexer.readFrom(0);
    }

    SourceFile file() {
        return file;
    }

    Lexer.Kind kind() {
        return lexer.kind();
    }

    String text() {
        return lexer.text();
    }

    /** The current name or sign; empty for any other token. */
    String word() {
        return kind() == Lexer.Kind.NAME || kind() == Lexer.Kind.SIGN ? lexer.text() : "";
    }

    double number() {
        return lexer.number();
    }

    @Override
    public int start() {
        return file.base() + lexer.start();
    }

    @Override
    public int end() {
        return file.base() + lexer.end();
    }

    Span span() {
        return new Span(start(), end());
    }

    /** The end of the token before this one. */
    int previousEnd() {
        return file.base() + previousEnd;
    }

    /** How many braces are open. */
    int braces() {
        return braces;
    }

    boolean isName() {
        return kind() == Lexer.Kind.NAME;
    }

    boolean atEnd() {
        return kind() == Lexer.Kind.END;
    }

    boolean is(String word) {
        return word().equals(word);
    }

    void advance() {
        braces += is("{") ? 1 : is("}") ? -1 : 0;
        previousEnd = lexer.end();
        lexer.readFrom(previousEnd);
    }

    boolean accept(String word) {
        boolean found = is(word);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw expected("'" + word + "'");
        }
    }

    /** The name or sign after the current token. */
    String peek() {
        Mark mark = mark();
        advance();
        String next = word();
        reset(mark);
        return next;
    }

    Mark mark() {
        return new Mark(lexer.start(), previousEnd, braces);
    }

    void reset(Mark mark) {
        lexer.readFrom(mark.offset());
        previousEnd = mark.previousEnd();
        braces = mark.braces();
    }

    /** Reads the current token again under the rules for data, or for models. */
    void setData(boolean data) {
        lexer.setData(data);
        lexer.readFrom(lexer.start());
    }

    /** Takes a file name or an option's value, which without quotes runs up to a space or a semicolon. */
    String rawWord() {
        String text = file.text();
        if (kind() == Lexer.Kind.STRING) {
            String word = text();
            advance();
            return word;
        }
        int from = lexer.start();
        previousEnd = from;
        while (previousEnd < text.length() && text.charAt(previousEnd) > ' ' && text.charAt(previousEnd) != ';') {
            previousEnd++;
        }
        if (previousEnd == from) {
            throw expected("a name");
        }
        lexer.readFrom(previousEnd);
        return text.substring(from, previousEnd);
    }

    boolean startsLine() {
        for (int i = previousEnd; i < lexer.start(); i++) {
            if (Characters.isLineBreak(file.text().charAt(i))) {
                return true;
            }
        }
        return previousEnd == 0;
    }

    /** Goes one level deeper. */
    void enter() {
        if (++depth > Limits.NESTING) {
            throw Fault.limit(this, "This is nested more than " + Numbers.count(Limits.NESTING) + " levels deep.");
        }
    }

    void leave() {
        depth--;
    }

    int depth() {
        return depth;
    }

    /** Forgets the levels that a failed statement left open. */
    void unwind(int toDepth, int toBraces) {
        depth = toDepth;
        braces = toBraces;
    }

    Fault expected(String what) {
        if (kind() == Lexer.Kind.INVALID) {
            return new Fault(this, text());
        }
        Span last = new Span(Math.max(file.base(), previousEnd() - 1), previousEnd());
        if (atEnd()) {
            return new Fault(last, "Expected " + what + ", but the file ends here.");
        }
        String found = file.text().substring(lexer.start(), Math.min(lexer.end(), lexer.start() + LONGEST_QUOTED));
        if (startsLine() && previousEnd > 0 && (Keywords.startsStatement(word()) || what.equals("';'"))) {
            return new Fault(last, "Expected " + what + " after this, before '" + found + "'.");
        }
        return new Fault(this, "Expected " + what + ", but found '" + found + "'.");
    }
}
