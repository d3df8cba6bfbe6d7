package org.extremum.cli.internal.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What the server sends a caller, as lines that a shell can read. Each begins with a letter: {@code o} and {@code e}
 * for a line of standard output and error, their capitals for a line without its end, and {@code x} for the exit code.
 */
final class Replies {
    private final OutputStream pipe;
    private boolean ended;

    Replies(OutputStream pipe) {
        this.pipe = pipe;
    }

    /** The server is alive. */
    void greet() throws IOException {
        pipe.write("ready\n".getBytes(StandardCharsets.US_ASCII));
    }

    /** The call is taken. Without this line the caller starts a JVM of its own. */
    void accept() throws IOException {
        send("taken\n".getBytes(StandardCharsets.US_ASCII));
    }

    OutputStream out() {
        return new Framed('o');
    }

    OutputStream err() {
        return new Framed('e');
    }

    /** Only the first exit code counts. */
    synchronized void exit(int code) {
        try {
            send(("x" + code + "\n").getBytes(StandardCharsets.US_ASCII));
        } catch (IOException callerIsGone) {
            // Nobody is left to tell.
        }
        ended = true;
    }

    private synchronized void send(byte[] lines) throws IOException {
        if (!ended) {
            pipe.write(lines);
        }
    }

    private final class Framed extends OutputStream {
        private final char letter;

        Framed(char letter) {
            this.letter = letter;
        }

        @Override
        public void write(int single) throws IOException {
            write(new byte[] {(byte) single}, 0, 1);
        }

        @Override
        @NonNullByDefault({})
        public void write(byte[] bytes, int offset, int length) throws IOException {
            ByteArrayOutputStream lines = new ByteArrayOutputStream(length + 2);
            int limit = offset + length;
            int start = offset;
            while (start < limit) {
                int end = start;
                while (end < limit && bytes[end] != '\n') {
                    end++;
                }
                lines.write(end < limit ? letter : Character.toUpperCase(letter));
                lines.write(bytes, start, end - start);
                lines.write('\n');
                start = end + 1;
            }
            send(lines.toByteArray());
        }
    }
}
