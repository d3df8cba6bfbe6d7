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
    private final boolean shortOpcodes;
    private final boolean longIntegers;

    /** @param form b; z, whose operators take two bytes; or h, whose counts and indices take eight as well */
    BinaryInput(String file, byte[] bytes, int position, ByteOrder order, char form) {
        super(file, bytes, position);
        buffer = ByteBuffer.wrap(bytes).order(order);
        shortOpcodes = form != 'b';
        longIntegers = form == 'h';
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
        long value = longIntegers ? buffer.getLong(take(Long.BYTES)) : fourBytes();
        if (value != (int) value) {
            throw error("This number is too large: the limit is " + Integer.MAX_VALUE + ".");
        }
        return (int) value;
    }

    @Override
    int opcode() {
        return shortOpcodes ? buffer.getShort(take(Short.BYTES)) : fourBytes();
    }

    @Override
    double wholeValue() {
        return integer();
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
        return letter == 's' ? buffer.getShort(take(Short.BYTES)) : letter == 'l' ? fourBytes() : real();
    }

    @Override
    String name() {
        int length = checkedCount(fourBytes());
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

    private int fourBytes() {
        return buffer.getInt(take(Integer.BYTES));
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
