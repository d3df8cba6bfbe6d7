package org.extremum.ampl.nl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads a file as bytes in which ASCII is itself, even if it was saved with a byte-order mark or in UTF-16. */
final class FileBytes {
    /** The limit on a file's size, 1 GB. A model with a million variables takes about a fifth of it. */
    static final int MOST_BYTES = 1 << 30;

    private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private FileBytes() {}

    /** Reads no more than {@code limit} bytes. */
    static byte[] read(Path file, int limit) throws IOException {
        byte[] bytes;
        if (Files.isRegularFile(file) && Files.size(file) <= limit) {
            bytes = Files.readAllBytes(file);
        } else {
            try (InputStream stream = Files.newInputStream(file)) {
                bytes = stream.readNBytes(limit);
            }
        }
        return plain(bytes);
    }

    /** The bytes that a text stands for: one for each character if all fit, and else its UTF-8. */
    static byte[] of(String text) {
        boolean fits = text.chars().allMatch(c -> c <= 0xFF);
        return plain(text.getBytes(fits ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
    }

    private static byte[] plain(byte[] bytes) {
        int mark = UTF8_MARK.length;
        if (bytes.length < mark) {
            return bytes;
        }
        if (Arrays.equals(bytes, 0, mark, UTF8_MARK, 0, mark)) {
            return Arrays.copyOfRange(bytes, mark, bytes.length);
        }
        boolean marked = bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE
                || bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF;
        if (!marked && (bytes[0] == 0) == (bytes[1] == 0)) {
            return bytes;
        }
        // UTF_16 follows a mark, and without one takes the high byte to come first.
        Charset charset = marked || bytes[0] == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_16LE;
        return new String(bytes, charset).getBytes(StandardCharsets.UTF_8);
    }
}
