package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.editing.TextPiece.Gap;
import org.extremum.ampl.internal.parse.Keywords;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.core.text.Characters;

/**
 * Divides a text into statements and blocks for the formatter. Unlike the parser it needs no declarations and no other
 * files. A table of data, and a statement that it cannot read, each become one piece.
 */
final class Phrasing {
    private static final int DEEPEST_BLOCK = 100;

    private final String text;
    private final Lexer lexer;
    private final List<TextPiece> pieces = new ArrayList<>();
    /** Those between the last piece and the next. */
    private final List<TextPiece> comments = new ArrayList<>();

    private TextPiece next;
    private boolean inData;
    private int depth;

    private Phrasing(String text, boolean data) {
        this.text = text;
        inData = data;
        lexer = new Lexer(text);
        lexer.keepComments();
        next = readFrom(0);
    }

    /** All the pieces in order. The last is the empty one at the end of the text. */
    static List<TextPiece> of(String text, boolean data) {
        Phrasing phrasing = new Phrasing(text, data);
        while (!phrasing.atEnd()) {
            phrasing.statement(0);
        }
        phrasing.take(0, Gap.NONE);
        return phrasing.pieces;
    }

    private void statement(int level) {
        int first = pieces.size() + comments.size();
        TextPiece head = next;
        depth++;
        boolean read = depth > DEEPEST_BLOCK ? skipAll(level) : readStatement(level);
        depth--;
        if (!read) {
            keep(first);
        } else if (!head.is(";")) {
            head.gap = Gap.SPACE;
        }
    }

    /** Takes at least one token. False if what it took is to be left as it is. */
    private boolean readStatement(int level) {
        if (next.is(";")) {
            take(level, Gap.NONE);
            return true;
        }
        if (inData && next.is("set", "param", "var")) {
            return data(level);
        }
        return switch (next.word) {
            case "for" -> loop(level);
            case "repeat" -> repetition(level);
            case "if" -> choice(level);
            case "data", "model", "include", "commands" -> inclusion(level);
            case "end" -> ending(level);
            default -> plain(level);
        };
    }

    private boolean plain(int level) {
        if (next.is("}")) {
            take(level, Gap.SPACE);
            return false;
        }
        Spacing phrase = new Spacing();
        boolean whole = phrase(phrase, level, () -> false);
        if (!whole || phrase.isCutShort()) {
            return phrase.isCutShort();
        }
        accept(";", level + 1, Gap.NONE);
        return phrase.isReadable();
    }

    /**
     * Takes tokens up to the end of a statement, or until a condition holds outside all brackets. False if the next
     * statement begins first.
     */
    private boolean phrase(Spacing phrase, int level, BooleanSupplier stop) {
        int first = pieces.size();
        while (!atEnd() && !phrase.endsAt(next)) {
            boolean begun = pieces.size() > first;
            if (begun && phrase.isOutsideBrackets() && stop.getAsBoolean()) {
                break;
            }
            if (begun && startsLine() && phrase.lacksSemicolonBefore(next)) {
                return false;
            }
            phrase.add(take(begun && !phrase.awaitsName() ? level + 1 : level, Gap.AS_WRITTEN));
            if (phrase.isLiteral() && takeSheetName()) {
                phrase.cutShort();
                break;
            }
        }
        return true;
    }

    /** In {@code book.xlsx#Sheet;} the lexer sees a comment, where the parser sees the rest of the statement. */
    private boolean takeSheetName() {
        if (comments.isEmpty() || comments.get(0).start != last().end || !text.startsWith("#", last().end)) {
            return false;
        }
        TextPiece comment = comments.remove(0);
        TextPiece name = new TextPiece(Lexer.Kind.STRING, "", comment.start, comment.end);
        pieces.add(name);
        return true;
    }

    private boolean loop(int level) {
        Spacing heading = new Spacing();
        boolean whole = phrase(heading, level, () -> last().is("}"));
        accept(":", level, Gap.NONE);
        return whole && heading.isReadable() && body(level);
    }

    private boolean repetition(int level) {
        Spacing heading = new Spacing();
        boolean whole = phrase(heading, level, () -> next.is("{") && heading.mayOpenBlock());
        if (!whole || !heading.isReadable() || !body(level)) {
            return false;
        }
        if (!next.is("while", "until")) {
            return true;
        }
        TextPiece word = next;
        boolean read = plain(level);
        word.gap = Gap.SPACE;
        return read;
    }

    private boolean choice(int level) {
        Spacing heading = new Spacing();
        boolean whole = phrase(heading, level, () -> next.is("then") && heading.awaitsOneThen());
        if (!whole || !heading.isReadable() || !accept("then", level, Gap.SPACE) || !body(level)) {
            return false;
        }
        accept(";", level, Gap.NONE);
        return !accept("else", level, Gap.SPACE) || body(level);
    }

    private boolean body(int level) {
        if (!accept("{", level, Gap.SPACE)) {
            if (atEnd() || next.is("}")) {
                return false;
            }
            statement(startsLine() ? level + 1 : level);
            return true;
        }
        while (!atEnd() && !next.is("}")) {
            next.breakCost = next.is(";") ? TextPiece.UNBREAKABLE : 0;
            statement(level + 1);
        }
        List<TextPiece> inside = List.copyOf(comments);
        boolean closed = accept("}", level, Gap.SPACE);
        inside.forEach(comment -> comment.level = level + 1);
        return closed;
    }

    /** A file's name runs up to a space, and needs no semicolon. */
    private boolean inclusion(int level) {
        TextPiece word = take(level, Gap.SPACE);
        if (accept(";", level, Gap.NONE)) {
            inData = word.is("data") || (inData && word.is("include"));
            return true;
        }
        while (!atEnd() && !next.is(";", "}") && !startsLine()) {
            take(level + 1, Gap.AS_WRITTEN);
            if (takeSheetName()) {
                return true;
            }
        }
        accept(";", level, Gap.NONE);
        return true;
    }

    /** The parser reads nothing after it. */
    private boolean ending(int level) {
        boolean read = plain(level);
        if (read && depth == 1 && !atEnd()) {
            int first = pieces.size() + comments.size();
            skipAll(level);
            keep(first);
        }
        return read;
    }

    /** Only a statement of one line is touched, and its values are not. */
    private boolean data(int level) {
        int first = pieces.size() + comments.size();
        take(level, Gap.SPACE);
        while (!atEnd() && !next.is(";", ":=") && !startsLine()) {
            take(level + 1, Gap.AS_WRITTEN);
        }
        if (accept(":=", level + 1, Gap.SPACE) && !atEnd() && !next.is(";")) {
            skipValues(level + 1).gap = Gap.SPACE;
        } else if (!atEnd() && !next.is(";")) {
            skipValues(level + 1);
        }
        return accept(";", level + 1, Gap.NONE) && !hasLineBreak(text, pieces.get(first).start, last().end);
    }

    private TextPiece skipValues(int level) {
        int end = next.end;
        for (lexer.readFrom(end); lexer.kind() != Lexer.Kind.END; lexer.readFrom(lexer.end())) {
            if (lexer.kind() == Lexer.Kind.SIGN && lexer.text().equals(";")) {
                break;
            }
            end = lexer.end();
        }
        next = new TextPiece(Lexer.Kind.STRING, "", next.start, end);
        return take(level, Gap.AS_WRITTEN);
    }

    private boolean skipAll(int level) {
        while (!atEnd()) {
            take(level, Gap.AS_WRITTEN);
        }
        return false;
    }

    /** Makes one piece of all from an index on. */
    private void keep(int first) {
        TextPiece kept = new TextPiece(Lexer.Kind.INVALID, "", pieces.get(first).start, last().end);
        kept.level = pieces.get(first).level;
        kept.gap = Gap.ANCHORED;
        pieces.subList(first, pieces.size()).clear();
        pieces.add(kept);
    }

    private boolean accept(String word, int level, Gap gap) {
        boolean found = next.is(word);
        if (found) {
            take(level, gap);
        }
        return found;
    }

    private TextPiece take(int level, Gap gap) {
        TextPiece taken = next;
        if (!pieces.isEmpty() && last().is(";") && Keywords.STATEMENTS.contains(taken.word)) {
            taken.breakCost = 0;
        }
        taken.level = level;
        taken.gap = gap;
        comments.forEach(comment -> comment.level = level);
        pieces.addAll(comments);
        comments.clear();
        pieces.add(taken);
        next = readFrom(taken.end);
        return taken;
    }

    private TextPiece readFrom(int offset) {
        for (lexer.readFrom(offset); lexer.kind() == Lexer.Kind.COMMENT; lexer.readFrom(lexer.end())) {
            TextPiece comment = new TextPiece(Lexer.Kind.COMMENT, "", lexer.start(), lexer.end());
            comment.gap = hasLineBreak(text, comment.start, comment.end) ? Gap.ANCHORED : Gap.AS_WRITTEN;
            comments.add(comment);
        }
        boolean worded = lexer.kind() == Lexer.Kind.NAME || lexer.kind() == Lexer.Kind.SIGN;
        return new TextPiece(lexer.kind(), worded ? lexer.text() : "", lexer.start(), lexer.end());
    }

    private TextPiece last() {
        return pieces.get(pieces.size() - 1);
    }

    private boolean atEnd() {
        return next.kind == Lexer.Kind.END;
    }

    private boolean startsLine() {
        return hasLineBreak(text, last().end, next.start);
    }

    static boolean hasLineBreak(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (Characters.isLineBreak(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
