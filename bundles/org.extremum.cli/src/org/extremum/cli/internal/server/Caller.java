package org.extremum.cli.internal.server;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.extremum.cli.internal.console.Cancellation;
import org.extremum.cli.internal.console.Interruption;

/** Watches the start script while its call runs. It sends a byte at Ctrl-C, and its pipe ends if it is killed. */
final class Caller implements Cancellation {
    /** A shell's exit code for a process that Ctrl-C ended. */
    private static final int INTERRUPTED = 130;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean cancelled;
    private volatile boolean gone;

    @Override
    public boolean getAsBoolean() {
        return cancelled;
    }

    @Override
    public boolean isCallerGone() {
        return gone;
    }

    void cancel() {
        cancelled = true;
    }

    void finish() {
        finished.countDown();
    }

    /** Returns once the call has finished and its exit code was sent, or the caller no longer waits for it. */
    void watch(InputStream request, Replies replies) throws IOException, InterruptedException {
        try {
            if (request.read() >= 0) {
                cancel();
                if (!finished.await(Interruption.PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    replies.exit(INTERRUPTED);
                }
            }
        } finally {
            gone = true;
            cancel();
        }
    }
}
