package org.extremum.cli.internal.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Turns Ctrl-C, or a request to terminate, into cancellation. Java begins to shut down at the signal, so this holds the
 * shutdown until the best point so far has been reported.
 */
public final class Interruption implements BooleanSupplier, Runnable {
    /** A plug-in that never looks for cancellation must not make the process impossible to stop. */
    public static final int PATIENCE_SECONDS = 15;

    private final Thread hook = new Thread(this, "Extremum interruption");
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean requested;
    private volatile int exitCode;

    private Interruption() {}

    public static Interruption watch() {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(interruption.hook);
        return interruption;
    }

    /** Whether the signal has come. */
    @Override
    public boolean getAsBoolean() {
        return requested;
    }

    /** Lets the process end, with this exit code if it is already shutting down. */
    public void finish(int code) {
        exitCode = code;
        finished.countDown();
    }

    @Override
    public void run() {
        if (finished.getCount() == 0) {
            return;
        }
        requested = true;
        try {
            if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                // Otherwise the exit code would be the signal's.
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException impatient) {
            hook.interrupt();
        }
    }
}
