package org.extremum.cli.internal.server;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Sends what a plug-in prints to the standard error of the call in which it runs. */
final class StrayOutput extends OutputStream {
    private final InheritableThreadLocal<@Nullable OutputStream> destinations = new InheritableThreadLocal<>();
    private final PrintStream own = System.err;

    /** Takes the place of Java's two streams. */
    void install() {
        PrintStream routed = new PrintStream(this, true, StandardCharsets.UTF_8);
        System.setOut(routed);
        System.setErr(routed);
    }

    /** For this thread, and those that it starts. */
    void sendTo(OutputStream destination) {
        destinations.set(destination);
    }

    @Override
    public void write(int single) throws IOException {
        write(new byte[] {(byte) single}, 0, 1);
    }

    @Override
    @NonNullByDefault({})
    public void write(byte[] bytes, int offset, int length) throws IOException {
        OutputStream destination = destinations.get();
        (destination == null ? own : destination).write(bytes, offset, length);
    }
}
