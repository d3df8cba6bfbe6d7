package org.extremum.cli.internal.console;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;
import org.extremum.core.text.Escapes;

/** A command's streams and settings. Both streams carry UTF-8, whatever the locale. */
public final class Console {
    /** A status line that wrapped could not be overwritten, and no terminal in use is narrower than this. */
    private static final int STATUS_WIDTH = 79;

    private static final String ERASE_TO_LINE_END = "\u001b[K";

    private final Writer out;
    private final PrintStream err;
    private final ProcessSettings settings;
    private final BooleanSupplier cancellation;
    private boolean statusShown;

    public Console(OutputStream out, OutputStream err, ProcessSettings settings, BooleanSupplier cancellation) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.settings = settings;
        this.cancellation = cancellation;
    }

    /** For results. */
    public Writer out() {
        return out;
    }

    public ProcessSettings settings() {
        return settings;
    }

    /** True once the user has asked to stop. */
    public BooleanSupplier cancellation() {
        return cancellation;
    }

    /** True if the caller was killed. A file written now could replace what its next call writes. */
    public boolean isAbandoned() {
        return cancellation instanceof Cancellation remote && remote.isCallerGone();
    }

    /** Writes a line of the result. */
    public void print(String line) throws IOException {
        clearStatus();
        out.write(Escapes.terminal(line));
        out.write('\n');
        out.flush();
    }

    /** Writes a line to standard error. */
    public synchronized void tell(String line) {
        clearStatus();
        err.print(Escapes.terminal(line) + "\n");
    }

    /** Says on standard error that something is wrong. */
    public void complain(String message) {
        tell("extremum: " + message);
    }

    /** Shows a line that the next one replaces. Only a terminal can do that, so other streams get nothing. */
    public synchronized void showStatus(String text) {
        if (settings.hasTerminal()) {
            String line = Escapes.line(text);
            err.print("\r" + line.substring(0, Math.min(line.length(), STATUS_WIDTH)) + ERASE_TO_LINE_END);
            statusShown = true;
        }
    }

    public synchronized void clearStatus() {
        if (statusShown) {
            err.print("\r" + ERASE_TO_LINE_END);
            statusShown = false;
        }
    }
}
