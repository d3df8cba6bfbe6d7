package org.extremum.ampl.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Span;

/** Reads text in whichever encoding an editor or a spreadsheet saved it. */
public final class TextFiles {
    private static final int SAMPLE = 512;

    private TextFiles() {}

    /** @throws IOException with a sentence that says why the file cannot be used */
    public static String read(String name) throws IOException {
        try {
            return decode(bytes(Path.of(name)));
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

    private static String decode(byte[] bytes) throws IOException {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new IOException("This is a workbook, a document or an archive. Save it as plain text or CSV.");
        }
        String text = new String(bytes, unicodeForm(bytes));
        if (text.indexOf('\uFFFD') >= 0) {
            text = new String(bytes, charset(bytes));
        }
        if (text.lastIndexOf('\0', SAMPLE) >= 0) {
            throw new IOException("This is a binary file, not text.");
        }
        return text;
    }

    /** A form of Unicode, or else the encoding of older Windows programs. */
    public static Charset charset(byte[] bytes) {
        Charset charset = unicodeForm(bytes);
        try {
            if (charset == StandardCharsets.UTF_8 && !startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
                charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            }
            return charset;
        } catch (CharacterCodingException notUnicode) {
            return Charset.forName("windows-1252");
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
