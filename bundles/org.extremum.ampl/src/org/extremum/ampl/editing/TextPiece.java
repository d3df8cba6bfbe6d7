package org.extremum.ampl.editing;

import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.parse.Lexer;

/** A token, or a stretch that is kept as it is, with what the formatter has decided about the space before it. */
final class TextPiece {
    /** What stands between a piece and the one before it on the same line. */
    enum Gap {
        NONE,
        SPACE,
        /** One space if there was any. */
        AS_WRITTEN,
        /** The piece stays in its column, since its further lines cannot move with it. */
        ANCHORED
    }

    static final int UNBREAKABLE = Integer.MAX_VALUE;

    final Lexer.Kind kind;
    /** A name or a sign; empty for anything else. */
    final String word;

    final int start;
    final int end;

    Gap gap = Gap.AS_WRITTEN;
    /** How far it is indented if it begins a line outside all brackets. */
    int level;
    /** What it costs to break a long line before it. */
    int breakCost = UNBREAKABLE;
    /** The bracket that it stands in, or closes. */
    @Nullable
    TextPiece opener;

    boolean closes;
    /** How far its line is indented, once that is laid out. */
    int lineLevel;

    TextPiece(Lexer.Kind kind, String word, int start, int end) {
        this.kind = kind;
        this.word = word;
        this.start = start;
        this.end = end;
    }

    boolean is(String... words) {
        for (String other : words) {
            if (word.equals(other)) {
                return true;
            }
        }
        return false;
    }

    boolean isComment() {
        return kind == Lexer.Kind.COMMENT;
    }
}
