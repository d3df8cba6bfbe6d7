package org.extremum.ui.study.internal.sliders;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Works on the latest of a stream of requests, and skips the others. Quick work is finished although it has been
 * overtaken, so that a steady stream still gets answers. Slow work is cancelled.
 *
 * @param <Q> a request
 * @param <A> its answer
 */
final class Pursuit<Q, A> {
    private final BiFunction<Q, BooleanSupplier, A> work;
    private final LongSupplier clock;
    private final long patience;
    private volatile Optional<Q> waiting = Optional.empty();
    private volatile boolean working;

    /** @param patience how long overtaken work may go on, by the clock */
    Pursuit(BiFunction<Q, BooleanSupplier, A> work, LongSupplier clock, long patience) {
        this.work = work;
        this.clock = clock;
        this.patience = patience;
    }

    /** Any thread may call this. */
    synchronized void request(Q request) {
        waiting = Optional.of(request);
    }

    /** Whether a request is waiting or being worked on. */
    synchronized boolean isBusy() {
        return working || waiting.isPresent();
    }

    /** Answers the latest request. Empty if there is none, or the work was cancelled for a later one. */
    Optional<A> answer(BooleanSupplier stopped) {
        long begun = clock.getAsLong();
        BooleanSupplier overtaken = () -> waiting.isPresent() && clock.getAsLong() - begun > patience;
        AtomicBoolean cut = new AtomicBoolean();
        try {
            return take().map(request -> work.apply(request, () -> {
                        cut.compareAndSet(false, overtaken.getAsBoolean());
                        return cut.get() || stopped.getAsBoolean();
                    }))
                    .filter(answer -> !cut.get());
        } finally {
            working = false;
        }
    }

    private synchronized Optional<Q> take() {
        Optional<Q> taken = waiting;
        waiting = Optional.empty();
        working = taken.isPresent();
        return taken;
    }
}
