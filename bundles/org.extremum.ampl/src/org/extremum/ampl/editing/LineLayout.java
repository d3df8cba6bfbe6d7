package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.editing.TextPiece.Gap;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.core.text.Characters;

/** Turns the decisions about pieces into white space: indents lines, breaks long ones, and aligns their comments. */
final class LineLayout {
    private static final int WIDTH = 120;
    private static final int MOST_BLANK_LINES = 2;
    private static final int COMMENT_MARGIN = 2;
    /** A longer line does not push its neighbours' comments to the right. */
    private static final int LONGEST_ALIGNED = 72;

    private final String text;
    private final List<TextPiece> pieces;
    private final Formatting.Style style;
    private final String[] gaps;
    /** The column at which each piece began, and that at which it now ends. */
    private final int[] oldColumns;

    private final int[] ends;

    private LineLayout(String text, List<TextPiece> pieces, Formatting.Style style) {
        this.text = text;
        this.pieces = pieces;
        this.style = style;
        gaps = new String[pieces.size()];
        ends = new int[pieces.size()];
        oldColumns = new int[pieces.size()];
        for (int i = 1; i <= pieces.size(); i++) {
            int from = i == 1 ? 0 : pieces.get(i - 2).start;
            oldColumns[i - 1] = advance(i == 1 ? 0 : oldColumns[i - 2], text, from, pieces.get(i - 1).start);
        }
    }

    /** The white space that belongs before each piece. */
    static List<String> gaps(String text, List<TextPiece> pieces, Formatting.Style style) {
        LineLayout layout = new LineLayout(text, pieces, style);
        int last = pieces.size() - 1;
        int first = 0;
        while (first < last) {
            first = layout.line(first);
        }
        // An unclosed comment or string reaches the end, and would take in a line break.
        boolean open = last > 0 && pieces.get(last - 1).kind == Lexer.Kind.INVALID;
        layout.gaps[last] = open ? layout.written(last) : last == 0 ? "" : style.lineEnd();
        layout.alignComments();
        return List.of(layout.gaps);
    }

    /** Lays out the line that begins with a piece, and returns the piece that begins the next. */
    private int line(int first) {
        int level = beginLine(first);
        int cheapest = -1;
        int i = first + 1;
        for (; i < pieces.size() - 1 && lineBreaks(i) == 0; i++) {
            TextPiece piece = pieces.get(i);
            piece.lineLevel = level;
            boolean anchored = piece.gap == Gap.ANCHORED && spansLines(piece);
            if (anchored && ends[i - 1] > oldColumns[i] - written(i).length() && ends[i - 1] >= oldColumns[i]) {
                return i;
            }
            gaps[i] = anchored ? " ".repeat(oldColumns[i] - ends[i - 1]) : inlineGap(i);
            ends[i] = advance(advance(ends[i - 1], gaps[i], 0, gaps[i].length()), text, piece.start, piece.end);
            if (spansLines(piece)) {
                cheapest = -1;
            } else if (piece.breakCost < TextPiece.UNBREAKABLE
                    && (cheapest < 0 || piece.breakCost <= pieces.get(cheapest).breakCost)) {
                cheapest = i;
            }
            if (ends[i] > WIDTH && !piece.isComment() && cheapest > 0) {
                return cheapest;
            }
        }
        return i;
    }

    private int beginLine(int first) {
        TextPiece piece = pieces.get(first);
        int code = first;
        while (pieces.get(code).isComment()) {
            code++;
        }
        TextPiece opener = pieces.get(code).opener;
        int level = opener == null ? piece.level : opener.lineLevel + (piece.closes ? 0 : 1);
        String indent = style.indent().repeat(level);
        if (piece.gap == Gap.ANCHORED || (piece.isComment() && standsApart(first, code, indent))) {
            indent = oldIndent(first);
        }
        int breaks = first == 0 ? 0 : Math.max(1, Math.min(lineBreaks(first), MOST_BLANK_LINES + 1));
        gaps[first] = style.lineEnd().repeat(breaks) + indent;
        ends[first] = advance(advance(0, indent, 0, indent.length()), text, piece.start, piece.end);
        piece.lineLevel = level;
        return level;
    }

    /** A comment that was set further right than the code after it belongs to what stands above it. */
    private boolean standsApart(int comment, int code, String indent) {
        int column = oldColumns[comment];
        return column > oldColumns[code] && column > advance(0, indent, 0, indent.length());
    }

    private String oldIndent(int index) {
        if (index > 0 && lineBreaks(index) == 0) {
            return " ".repeat(oldColumns[index]);
        }
        String gap = written(index);
        int from = gap.length();
        while (from > 0 && !Characters.isLineBreak(gap.charAt(from - 1))) {
            from--;
        }
        return gap.substring(from);
    }

    private String inlineGap(int index) {
        TextPiece before = pieces.get(index - 1);
        TextPiece piece = pieces.get(index);
        String written = written(index);
        return switch (before.isComment() && piece.gap == Gap.NONE ? Gap.AS_WRITTEN : piece.gap) {
            case NONE -> written.isEmpty() || staysApart(before, piece) ? "" : " ";
            case SPACE -> " ";
            case AS_WRITTEN -> written.isEmpty() ? "" : " ";
            case ANCHORED -> written;
        };
    }

    /** Whether two tokens are still two without a space, as {@code 1.} and {@code ..} are not. */
    private boolean staysApart(TextPiece before, TextPiece piece) {
        if (piece.is(";")) {
            return before.kind != Lexer.Kind.INVALID;
        }
        Lexer lexer = new Lexer(text.substring(before.start, before.end) + text.substring(piece.start, piece.end));
        lexer.readFrom(0);
        return lexer.end() == before.end - before.start;
    }

    /** The comments at the ends of a paragraph's lines share a column: the author's, if there is room. */
    private void alignComments() {
        List<Integer> paragraph = new ArrayList<>();
        for (int i = 1; i < pieces.size(); i++) {
            if (lineBreaks(i) > 1 || i == pieces.size() - 1) {
                align(paragraph);
                paragraph.clear();
            }
            if (endsLine(i) && !beginsLine(i) && pieces.get(i - 1).kind != Lexer.Kind.INVALID) {
                paragraph.add(i);
            }
        }
    }

    private void align(List<Integer> comments) {
        int written = Integer.MAX_VALUE;
        int needed = 0;
        for (int i : comments) {
            if (ends[i - 1] <= LONGEST_ALIGNED) {
                written = Math.min(written, oldColumns[i]);
                needed = Math.max(needed, ends[i - 1] + COMMENT_MARGIN);
            }
        }
        for (int i : comments) {
            int column = ends[i - 1] <= LONGEST_ALIGNED ? Math.max(written, needed) : ends[i - 1] + COMMENT_MARGIN;
            gaps[i] = " ".repeat(column - ends[i - 1]);
            for (int more = i + 1;
                    endsLine(more) && lineBreaks(more) == 1 && oldColumns[more] == oldColumns[i];
                    more++) {
                gaps[more] = style.lineEnd() + " ".repeat(column);
            }
        }
    }

    /** Whether a piece is a comment of one line with nothing after it. */
    private boolean endsLine(int index) {
        TextPiece piece = pieces.get(index);
        return piece.isComment() && piece.gap != Gap.ANCHORED && beginsLine(index + 1);
    }

    private boolean beginsLine(int index) {
        return Phrasing.hasLineBreak(gaps[index], 0, gaps[index].length());
    }

    private boolean spansLines(TextPiece piece) {
        return Phrasing.hasLineBreak(text, piece.start, piece.end);
    }

    private String written(int index) {
        return text.substring(index == 0 ? 0 : pieces.get(index - 1).end, pieces.get(index).start);
    }

    private int lineBreaks(int index) {
        int count = 0;
        for (int i = index == 0 ? 0 : pieces.get(index - 1).end; i < pieces.get(index).start; i++) {
            count += Characters.isLineBreak(text.charAt(i)) && !text.startsWith("\r\n", i) ? 1 : 0;
        }
        return count;
    }

    /** The column after some text that begins at a column. */
    private int advance(int start, String source, int from, int to) {
        int column = start;
        for (int i = from; i < to; i++) {
            char c = source.charAt(i);
            column = Characters.isLineBreak(c)
                    ? 0
                    : column + (c == '\t' ? style.tabWidth() - column % style.tabWidth() : 1);
        }
        return column;
    }
}
