package org.extremum.core.internal.proof;

/** The floating-point operations left to a search, which gives up when there are none. */
final class Work {
    private final Runnable checkpoint;
    private double left;

    Work(double operations, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        left = operations;
    }

    /** May throw to cancel. */
    Runnable checkpoint() {
        return checkpoint;
    }

    void spend(double operations) {
        checkpoint.run();
        left -= operations;
    }

    boolean isLeft() {
        return left > 0;
    }
}
