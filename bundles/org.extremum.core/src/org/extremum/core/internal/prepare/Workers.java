package org.extremum.core.internal.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs numbered tasks on several threads, the caller's among them. None outlives the call, and none begins after one
 * has thrown. The threads are its own, not a pool's, since a simulation may wait on a program for minutes.
 */
final class Workers {
    private Workers() {}

    /** @param checkpoint run by the caller's thread before each of its tasks; if it throws, no more are begun */
    static void run(int threads, int count, IntConsumer task, Runnable checkpoint) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> fatal = new AtomicReference<>();
        Runnable work = () -> {
            try {
                for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                    task.accept(k);
                }
            } catch (RuntimeException | Error thrown) {
                fatal.compareAndSet(null, thrown);
                next.set(count);
            }
        };
        List<Thread> others = new ArrayList<>();
        try {
            for (int t = 1; t < Math.min(threads, count); t++) {
                Thread thread = new Thread(work, "extremum-differences-" + t);
                thread.start();
                others.add(thread);
            }
            for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                checkpoint.run();
                task.accept(k);
            }
        } finally {
            next.set(count);
            awaitAll(others);
        }
        Throwable thrown = fatal.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** An interrupt is passed on to them, and kept for the next checkpoint. */
    private static void awaitAll(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException cancelled) {
                    interrupted = true;
                    threads.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
