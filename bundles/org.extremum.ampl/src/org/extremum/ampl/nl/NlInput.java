package org.extremum.ampl.nl;

import org.extremum.ampl.ModelException;

/** The body of a .nl file as a stream of items, which the text and the binary form have in common. */
abstract class NlInput {
    static final String TRUNCATED = "The file ends too early; it may have been cut short.";

    final String file;
    final byte[] bytes;
    int position;

    /** Where the item read last begins. */
    int itemStart;

    NlInput(String file, byte[] bytes, int position) {
        this.file = file;
        this.bytes = bytes;
        this.position = position;
        itemStart = position;
    }

    /** Whether another record follows. */
    abstract boolean hasMore();

    /** The character that opens a record and says what kind it is. */
    abstract char letter();

    abstract int integer();

    /** The number of an operator. */
    int opcode() {
        return integer();
    }

    /** The value of a suffix that is declared to hold whole numbers. */
    double wholeValue() {
        return real();
    }

    abstract double real();

    /** The number after the letter {@code n}, {@code s} or {@code l}. */
    abstract double constant(char letter);

    abstract String name();

    /** Ends a record, which in text is a line. */
    abstract void endRecord();

    /** An error at the item read last. */
    abstract ModelException error(String cause);

    /** A number from zero up to but not including {@code limit}. */
    final int index(int limit, String what) {
        int index = integer();
        if (index < 0 || index >= limit) {
            String range = limit == 0 ? "none" : limit + ", numbered from 0";
            throw error("There is no " + what + " " + index + ": the header declares " + range + ".");
        }
        return index;
    }

    /** The number of items that follow. Each takes a byte at least, so the file's size bounds what is allocated. */
    final int count() {
        return checkedCount(integer());
    }

    final int checkedCount(int count) {
        if (count < 0) {
            throw error("A count cannot be negative.");
        }
        if (count > bytes.length - position) {
            throw error("The file is too short to hold " + count + " more items; it may have been cut short.");
        }
        return count;
    }

    /** How to show a character that was not expected. */
    static String quote(char letter) {
        return letter > ' ' && letter <= '~' ? "'" + letter + "'" : "the byte " + (int) letter;
    }
}
