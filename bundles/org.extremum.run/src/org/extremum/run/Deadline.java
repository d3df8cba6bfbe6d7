package org.extremum.run;

import java.util.function.BooleanSupplier;

/** Ends an expansion or a script. Its first poll is free, so that a small model has a start to show under any limit. */
final class Deadline implements BooleanSupplier {
    private final long begun = System.nanoTime();
    private final double seconds;
    private final BooleanSupplier cancelled;
    private long polls;

    Deadline(double seconds, BooleanSupplier cancelled) {
        this.seconds = seconds;
        this.cancelled = cancelled;
    }

    double elapsed() {
        return Runner.seconds(begun, System.nanoTime());
    }

    @Override
    public boolean getAsBoolean() {
        return cancelled.getAsBoolean() || (polls++ > 0 && elapsed() >= seconds);
    }
}
