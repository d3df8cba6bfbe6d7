package org.extremum.ampl.nl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;

/** Reads a body in binary form. It has no lines, so errors give a byte offset. */
final class BinaryInput extends NlInput {
    private static final int MOST_NAME_LENGTH = 1000;

    private final ByteBuffer buffer;

    BinaryInput(String file, byte[] bytes, int position, ByteOrder order) {
        super(file, bytes, position);
        buffer = ByteBuffer.wrap(bytes).order(order);
    }

    @Override
    boolean hasMore() {
        return position < bytes.length;
    }

    @Override
    char letter() {
        return (char) Byte.toUnsignedInt(buffer.get(take(1)));
    }

    @Override
    int integer() {
        return buffer.getInt(take(Integer.BYTES));
    }

    @Override
    double real() {
        double value = buffer.getDouble(take(Double.BYTES));
        if (Double.isNaN(value)) {
            throw error("Expected a number, but found NaN.");
        }
        return value;
    }

    @Override
    double constant(char letter) {
        return letter == 's' ? buffer.getShort(take(Short.BYTES)) : letter == 'l' ? integer() : real();
    }

    @Override
    String name() {
        int length = count();
        return new String(bytes, take(length), Math.min(length, MOST_NAME_LENGTH), StandardCharsets.UTF_8);
    }

    @Override
    void endRecord() {
        // Nothing separates binary records.
    }

    @Override
    ModelException error(String cause) {
        return new ModelException(Diagnostic.error(file, "At byte " + itemStart + ": " + cause));
    }

    private int take(int length) {
        itemStart = position;
        if (length > bytes.length - position) {
            throw error(TRUNCATED);
        }
        position += length;
        return itemStart;
    }
}
