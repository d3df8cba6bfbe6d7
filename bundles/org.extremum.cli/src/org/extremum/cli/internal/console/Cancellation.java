package org.extremum.cli.internal.console;

import java.util.function.BooleanSupplier;

/** The wish to stop a call that runs in another process than its caller, and so may outlive it. */
public interface Cancellation extends BooleanSupplier {
    /** Whether the caller no longer waits for an answer. */
    boolean isCallerGone();
}
