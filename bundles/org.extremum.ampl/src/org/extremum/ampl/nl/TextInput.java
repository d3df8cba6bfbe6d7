package org.extremum.ampl.nl;

import java.nio.charset.StandardCharsets;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.SourceRange;

/** Reads a header, or a body in text form. Lines may end in LF, CRLF or CR, and in a comment. */
final class TextInput extends NlInput {
    private static final int MOST_ITEM_LENGTH = 1000;
    private static final int MOST_SHOWN_LENGTH = 2 * MOST_ITEM_LENGTH;

    TextInput(String file, byte[] bytes) {
        super(file, bytes, 0);
    }

    @Override
    boolean hasMore() {
        while (!hasItem() && position < bytes.length) {
            skipLine();
        }
        return position < bytes.length;
    }

    /** Whether anything but a comment is left on the line. */
    boolean hasItem() {
        while (position < bytes.length && isSpace(bytes[position])) {
            position++;
        }
        return position < bytes.length && !endsItem(bytes[position]);
    }

    @Override
    char letter() {
        boolean present = hasMore();
        itemStart = position;
        if (!present) {
            throw error(TRUNCATED);
        }
        return (char) Byte.toUnsignedInt(bytes[position++]);
    }

    @Override
    int integer() {
        nextItem("a whole number");
        boolean negative = bytes[itemStart] == '-';
        int first = negative || bytes[itemStart] == '+' ? itemStart + 1 : itemStart;
        long value = 0;
        for (int k = first; k < position || k == first; k++) {
            if (k == position || bytes[k] < '0' || bytes[k] > '9') {
                throw error("Expected a whole number.");
            }
            value = 10 * value + bytes[k] - '0';
            if (value > Integer.MAX_VALUE) {
                throw error("This number is too large: the limit is " + Integer.MAX_VALUE + ".");
            }
        }
        return (int) (negative ? -value : value);
    }

    @Override
    double real() {
        nextItem("a number");
        double value = DecimalBytes.parse(bytes, itemStart, position);
        if (Double.isNaN(value)) {
            throw error("Expected a number.");
        }
        return value;
    }

    @Override
    double constant(char letter) {
        return real();
    }

    @Override
    String name() {
        nextItem("a name");
        return new String(bytes, itemStart, position - itemStart, StandardCharsets.UTF_8);
    }

    @Override
    void endRecord() {
        if (hasItem()) {
            nextItem("nothing");
            throw error("Expected the end of the line.");
        }
        skipLine();
    }

    /** Moves to the start of the next line. */
    void skipLine() {
        position = lineEnd(position, bytes.length);
        if (position < bytes.length) {
            boolean pair = bytes[position] == '\r' && position + 1 < bytes.length && bytes[position + 1] == '\n';
            position += pair ? 2 : 1;
        }
    }

    @Override
    ModelException error(String cause) {
        return errorAt(itemStart, cause);
    }

    /** An error at the item that starts at an offset. Lines are counted only now, which keeps reading fast. */
    ModelException errorAt(int offset, String cause) {
        int line = 1;
        int lineStart = 0;
        for (int k = 0; k < offset; k++) {
            if (bytes[k] == '\n' || bytes[k] == '\r' && (k + 1 == bytes.length || bytes[k + 1] != '\n')) {
                line++;
                lineStart = k + 1;
            }
        }
        int end = offset;
        while (end < bytes.length && !endsItem(bytes[end])) {
            end++;
        }
        int shown = lineEnd(lineStart, Math.min(bytes.length, lineStart + MOST_SHOWN_LENGTH)) - lineStart;
        String text = new String(bytes, lineStart, shown, StandardCharsets.ISO_8859_1);
        SourceRange range = new SourceRange(file, line, offset - lineStart + 1, offset, end);
        return new ModelException(new Diagnostic(Diagnostic.Severity.ERROR, range, cause, "", text));
    }

    private void nextItem(String expected) {
        boolean present = hasItem();
        itemStart = position;
        if (!present) {
            throw error(position == bytes.length ? TRUNCATED : "Expected " + expected + " before the line ends.");
        }
        while (position < bytes.length && !endsItem(bytes[position])) {
            position++;
        }
        if (position - itemStart > MOST_ITEM_LENGTH) {
            throw error("Expected " + expected + ", of at most " + MOST_ITEM_LENGTH + " characters.");
        }
    }

    private int lineEnd(int from, int limit) {
        int end = from;
        while (end < limit && bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        return end;
    }

    /** A non-breaking space is A0 in Windows-1252, and C2 A0 in UTF-8. */
    private static boolean isSpace(byte character) {
        return character == ' ' || character == '\t' || character == (byte) 0xA0 || character == (byte) 0xC2;
    }

    private static boolean endsItem(byte character) {
        return character == '\n' || character == '\r' || character == '#' || isSpace(character);
    }
}
