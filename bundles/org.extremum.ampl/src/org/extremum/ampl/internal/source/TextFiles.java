package org.extremum.ampl.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Span;

/** Reads text in whichever encoding an editor or a spreadsheet saved it. */
public final class TextFiles {
    private static final int SAMPLE = 512;

    private static final Charset WESTERN = Charset.forName("windows-1252");

    /**
     * A file's text.
     *
     * @param doubt why its decoding may be wrong, or empty
     * @param offset the first character that is in doubt
     */
    record Decoded(String text, String doubt, int offset) {}

    private TextFiles() {}

    /**
     * @param legacy the encoding of a file that is not in Unicode, if the user has named one
     * @throws IOException with a sentence that says why the file cannot be used
     */
    static Decoded read(String name, @Nullable Charset legacy) throws IOException {
        try {
            return decode(bytes(Path.of(name)), legacy);
        } catch (InvalidPathException e) {
            throw new IOException("That is not a valid file name.", e);
        } catch (NoSuchFileException e) {
            throw new IOException("There is no such file.", e);
        } catch (AccessDeniedException e) {
            throw new IOException("There is no permission to read the file.", e);
        } catch (OutOfMemoryError e) {
            throw new IOException(Fault.exhausted(Span.NOWHERE, e).getMessage(), e);
        }
    }

    private static byte[] bytes(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("This is a folder, not a file.");
        }
        if (Files.size(path) <= Limits.FILE_SIZE) {
            if (Files.isRegularFile(path)) {
                return Files.readAllBytes(path);
            }
            try (InputStream stream = Files.newInputStream(path)) {
                byte[] bytes = stream.readNBytes(Limits.FILE_SIZE);
                if (stream.read() < 0) {
                    return bytes;
                }
            }
        }
        throw new IOException("The file is larger than the limit of " + Numbers.count(Limits.FILE_SIZE) + " bytes.");
    }

    private static Decoded decode(byte[] bytes, @Nullable Charset legacy) throws IOException {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new IOException("This is a workbook, a document or an archive. Save it as plain text, CSV or .xlsx.");
        }
        String text = new String(bytes, unicodeForm(bytes));

        if (text.lastIndexOf('\0', SAMPLE) >= 0) {
            throw new IOException("This is a binary file, not text.");
        }
        if (text.indexOf('\uFFFD') < 0 || unicodeForm(bytes) != StandardCharsets.UTF_8) {
            return new Decoded(text, "", 0);
        }

        Damage damage = Damage.in(bytes);
        if (damage.strays() == 0) {
            return new Decoded(text, "", 0);
        }
        if (legacy != null && !hasUtf8Mark(bytes)) {
            return new Decoded(new String(bytes, legacy), "", 0);
        }
        if (damage.isSlight() || hasUtf8Mark(bytes)) {
            return new Decoded(
                    damage.text(),
                    "The file is read as UTF-8, but the byte here is not valid in it. Check this text.",
                    damage.first());
        }
        text = new String(bytes, WESTERN);
        int doubtful = firstOutsideComments(text);
        String doubt = "The file is not in Unicode, and is read as Windows-1252. If this text looks "
                + "wrong, save it as UTF-8, or name its encoding, as in --encoding windows-1251.";
        return new Decoded(text, doubtful < 0 ? "" : doubt, doubtful);
    }

    /** The first character beyond ASCII that can matter, or -1. */
    private static int firstOutsideComments(String text) {
        boolean comment = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean opens = c == '#' && (i == 0 || text.charAt(i - 1) <= ' ' || text.charAt(i - 1) == ';');
            comment = opens || (comment && c != '\n' && c != '\r');
            if (c > Byte.MAX_VALUE && !comment) {
                return i;
            }
        }
        return -1;
    }

    /** A form of Unicode, or else the encoding of older Windows programs. */
    public static Charset charset(byte[] bytes) {
        Charset charset = unicodeForm(bytes);
        return charset != StandardCharsets.UTF_8
                        || hasUtf8Mark(bytes)
                        || Damage.in(bytes).strays() == 0
                ? charset
                : WESTERN;
    }

    private static boolean hasUtf8Mark(byte[] bytes) {
        return startsWith(bytes, 0xEF, 0xBB, 0xBF);
    }

    /**
     * Bytes read as UTF-8, with each stray one read as Windows-1252.
     *
     * @param sound how many characters beyond ASCII were valid
     * @param first the offset of the first stray
     */
    private record Damage(String text, long sound, int strays, int first) {
        static Damage in(byte[] bytes) {
            CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
            ByteBuffer input = ByteBuffer.wrap(bytes);
            CharBuffer output = CharBuffer.allocate(bytes.length);
            int strays = 0;
            int first = -1;
            while (decoder.decode(input, output, true).isError()) {
                first = strays++ == 0 ? output.position() : first;
                output.put(new String(new byte[] {input.get()}, WESTERN));
            }
            String text = output.flip().toString();
            return new Damage(text, text.chars().filter(c -> c > Byte.MAX_VALUE).count() - strays, strays, first);
        }

        /** Text in a legacy encoding seldom forms valid UTF-8 by chance. */
        boolean isSlight() {
            return sound >= strays;
        }
    }

    /** Without a byte-order mark, UTF-16 shows by the zero half of every Latin character. */
    private static Charset unicodeForm(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || zeros[1] > length / 4) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || zeros[0] > length / 4
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
