package org.extremum.ampl.internal.source;

import java.nio.CharBuffer;
import java.util.Arrays;
import org.extremum.ampl.SourceRange;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Located;

/** The text of one file, and the position at which it begins among the model's files. */
public final class SourceFile {
    private final String name;
    private final String text;
    private final int base;
    private volatile int[] lineStarts = new int[0];

    SourceFile(String name, String text, int base) {
        this.name = name;
        this.text = text;
        this.base = base;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public int base() {
        return base;
    }

    public boolean contains(int position) {
        return position >= base && position <= base + text.length();
    }

    /** The line, counted from zero, of an offset in this file's text. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found : -found - 2;
    }

    public int lineStart(int line) {
        return lineStarts()[line];
    }

    /** A line without its ending. */
    public CharSequence line(int line) {
        int[] starts = lineStarts();
        int end = line + 1 < starts.length ? starts[line + 1] : text.length();
        while (end > starts[line] && Characters.isLineBreak(text.charAt(end - 1))) {
            end--;
        }
        return CharBuffer.wrap(text, starts[line], end);
    }

    public SourceRange range(Located place) {
        int start = place.start() - base;
        int line = lineOf(start);
        int end = Math.max(start, Math.min(place.end() - base, text.length()));
        return new SourceRange(name, line + 1, start - lineStart(line) + 1, start, end);
    }

    /** Found on first use, since a model without errors rarely needs them. */
    private int[] lineStarts() {
        if (lineStarts.length == 0) {
            int[] starts = new int[16];
            int count = 1;
            for (int i = 0; i < text.length(); i++) {
                if (Characters.isLineBreak(text.charAt(i)) && !text.startsWith("\r\n", i)) {
                    starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
                    starts[count++] = i + 1;
                }
            }
            lineStarts = Arrays.copyOf(starts, count);
        }
        return lineStarts;
    }
}
