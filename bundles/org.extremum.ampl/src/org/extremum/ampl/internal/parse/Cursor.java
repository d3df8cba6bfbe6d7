package org.extremum.ampl.internal.parse;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import org.eclipse.jdt.annotation.Nullable;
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
    record Mark(Reading reading, int offset, int previousEnd, int braces) {}

    /** A file, and where to go on at its end if a data statement has included it. */
    record Reading(SourceFile file, Lexer lexer, @Nullable Reading outer, int resumption, int depth) {}

    private static final int LONGEST_QUOTED = 30;

    private final ProgramReader reader;
    private Reading reading;
    private SourceFile file;
    private Lexer lexer;
    private boolean data;
    private int previousEnd;
    private int braces;
    private int depth;

    Cursor(SourceFile file, ProgramReader reader) {
        this.reader = reader;
        this.file = file;
        this.lexer = new Lexer(file.text());
        this.reading = new Reading(file, lexer, null, 0, 0);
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
        boolean withinData = data && !is(";");
        previousEnd = lexer.end();
        lexer.readFrom(previousEnd);
        while (leaveIncluded() || (withinData && enterIncluded())) {
            lexer.readFrom(previousEnd);
        }
    }

    private boolean leaveIncluded() {
        Reading outer = reading.outer();
        if (outer == null || !atEnd()) {
            return false;
        }
        previousEnd = reading.resumption();
        switchTo(outer);
        return true;
    }

    /** Inside a data statement, a file's text takes the place of {@code include FILE}. */
    private boolean enterIncluded() {
        if (!isName() || !is("include")) {
            return false;
        }
        Mark word = mark();
        lexer.readFrom(lexer.end());
        String name = atEnd() || is(";") ? "" : rawWord();
        int resumption = previousEnd;
        reset(word);
        try {
            SourceFile included = reader.includeInData(file, name, reading.depth());
            if (included != null) {
                switchTo(new Reading(included, new Lexer(included.text()), reading, resumption, reading.depth() + 1));
                previousEnd = 0;
            }
            return included != null;
        } catch (IOException | InvalidPathException e) {
            lexer.reject("Cannot read " + name + ". " + e.getMessage());
            return false;
        }
    }

    private void switchTo(Reading next) {
        reading = next;
        file = next.file();
        lexer = next.lexer();
        lexer.setData(data);
    }

    /** Whether a statement can end here: at its semicolon, or without one before a block's brace or the file's end. */
    boolean atStatementEnd() {
        return is(";") || atEnd() || (is("}") && braces > 0);
    }

    /** Takes the end of a statement, and returns its position. */
    int endStatement() {
        if (!atStatementEnd()) {
            throw expected("';'");
        }
        if (atEnd()) {
            reader.scope()
                    .warn(
                            new Span(previousEnd() - 1, previousEnd()),
                            "The file ends without a ';'. Check that it is complete.");
        }
        accept(";");
        return previousEnd();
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
        return new Mark(reading, lexer.start(), previousEnd, braces);
    }

    void reset(Mark mark) {
        switchTo(mark.reading());
        lexer.readFrom(mark.offset());
        previousEnd = mark.previousEnd();
        braces = mark.braces();
    }

    /** Reads the current token again under the rules for data, or for models. */
    void setData(boolean data) {
        this.data = data;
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
        if (previousEnd() == start() && (is("<") || is(">")) && file.text().startsWith("=", lexer.start() - 1)) {
            return new Fault(this, "There is no operator =" + text() + ".", text() + "=");
        }
        String found = file.text().substring(lexer.start(), Math.min(lexer.end(), lexer.start() + LONGEST_QUOTED));
        if (startsLine() && previousEnd > 0 && (Keywords.startsStatement(word()) || what.equals("';'"))) {
            return new Fault(last, "Expected " + what + " after this, before '" + found + "'.");
        }
        return new Fault(this, "Expected " + what + ", but found '" + found + "'.");
    }
}
