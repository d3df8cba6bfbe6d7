package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.core.text.Characters;

/**
 * Formats models, scripts and data. It changes only the white space between tokens, and keeps the author's line breaks.
 * Tables of data and statements that it cannot read stay as they are.
 */
public final class Formatting {
    private static final String LABEL = "Format";

    /** @param indent the white space of one level */
    public record Style(String indent, int tabWidth, String lineEnd) {}

    private Formatting() {}

    /**
     * The edits for the lines that a selection reaches, in order.
     *
     * @param data whether the text begins as data, not as a model
     */
    public static List<Fix> edits(String text, boolean data, Region selection, Style style) {
        List<TextPiece> pieces = Phrasing.of(text, data);
        List<String> gaps = LineLayout.gaps(text, pieces, style);
        Region lines = wholeLines(text, selection);
        List<Fix> edits = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            int start = i == 0 ? 0 : pieces.get(i - 1).end;
            int end = pieces.get(i).start;
            String gap = gaps.get(i);
            if (start < lines.start()) {
                start = lines.start();
                gap = gap.substring(
                        wholeLines(gap, new Region(gap.length(), gap.length())).start());
            }
            if (start <= end
                    && end <= lines.end()
                    && !text.substring(start, end).equals(gap)) {
                edits.add(new Fix(LABEL, new Region(start, end), gap));
            }
        }
        // However odd the text, formatting must not change what it means.
        return hasSameTokens(text, applied(text, edits)) ? edits : List.of();
    }

    static String applied(String text, List<Fix> edits) {
        if (edits.isEmpty()) {
            return text;
        }
        Fix whole = Fix.joined(text, edits);
        return text.substring(0, whole.region().start())
                + whole.text()
                + text.substring(whole.region().end());
    }

    /** A line that the selection ends just before is not reached. */
    private static Region wholeLines(String text, Region selection) {
        int start = selection.start();
        while (start > 0 && !Characters.isLineBreak(text.charAt(start - 1))) {
            start--;
        }
        int end = selection.end() == text.length() ? text.length() : Math.max(selection.start(), selection.end() - 1);
        while (end < text.length() && !Characters.isLineBreak(text.charAt(end))) {
            end++;
        }
        return new Region(start, end);
    }

    private static boolean hasSameTokens(String text, String formatted) {
        Lexer one = new Lexer(text);
        Lexer other = new Lexer(formatted);
        one.keepComments();
        other.keepComments();
        do {
            one.readFrom(one.end());
            other.readFrom(other.end());
            int length = one.end() - one.start();
            if (length != other.end() - other.start()
                    || !text.regionMatches(one.start(), formatted, other.start(), length)) {
                return false;
            }
        } while (one.kind() != Lexer.Kind.END);
        return true;
    }
}
