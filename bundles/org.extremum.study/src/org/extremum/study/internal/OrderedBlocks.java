package org.extremum.study.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs blocks of work on several threads, and hands their results to the calling thread in the order that one thread
 * would give. The workers keep only a few blocks ahead of the caller, so memory does not grow with the work.
 *
 * @param <T> the results
 */
public final class OrderedBlocks<T> {
    private static final int BLOCKS_AHEAD_PER_THREAD = 8;

    /** Waking the caller for every result would cost as much as a small solve, so it looks this often instead. */
    private static final int POLL_MILLISECONDS = 20;

    private final Task<T> task;
    private final long end;
    private final int window;
    private final BooleanSupplier cancelled;

    // Guarded by this.
    private final Deque<Block> open = new ArrayDeque<>();
    private long next;
    private @Nullable Throwable failure;

    private volatile boolean stopped;

    /** A block that has been begun, with the results that the caller has yet to take. */
    private final class Block {
        private final long number = next++;
        private List<T> waiting = new ArrayList<>();
        private boolean ended;
        private boolean finished;
    }

    private OrderedBlocks(Task<T> task, long first, long end, int threads, BooleanSupplier cancelled) {
        this.task = task;
        this.end = end;
        this.cancelled = cancelled;
        next = first;
        window = threads * BLOCKS_AHEAD_PER_THREAD;
    }

    /** Runs the blocks from {@code first} up to {@code end}. Interruption stops it, and the flag stays set. */
    public static <T> void run(long first, long end, Workforce workforce, Task<T> task, Consumer<T> results) {
        Thread caller = Thread.currentThread();
        BooleanSupplier cancelled =
                () -> caller.isInterrupted() || workforce.cancelled().getAsBoolean();
        int threads = (int) Math.min(workforce.threads(), end - first);
        if (threads > 1) {
            new OrderedBlocks<>(task, first, end, threads, cancelled).run(threads, results);
            return;
        }
        long block = first;
        while (block < end && task.run(block, results, cancelled)) {
            block++;
        }
    }

    private void run(int threads, Consumer<T> results) {
        List<Thread> workers = new ArrayList<>();
        try {
            for (int i = 0; i < threads; i++) {
                Thread worker = new Thread(this::work, "Extremum study " + (i + 1));
                worker.setDaemon(true);
                worker.start();
                workers.add(worker);
            }
            for (List<T> ready = take(); !ready.isEmpty(); ready = take()) {
                ready.forEach(results);
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } finally {
            stop();
            workers.forEach(OrderedBlocks::join);
        }
        rethrowFailure();
    }

    /** The next results in order. Empty once there will be no more. */
    private synchronized List<T> take() throws InterruptedException {
        while (failure == null && (next < end || !open.isEmpty())) {
            if (!open.isEmpty()) {
                Block head = open.getFirst();
                if (!head.waiting.isEmpty()) {
                    List<T> ready = head.waiting;
                    head.waiting = new ArrayList<>();
                    return ready;
                }
                if (head.ended && !head.finished) {
                    break;
                }
                if (head.ended) {
                    open.removeFirst();
                    notifyAll();
                    continue;
                }
            }
            wait(POLL_MILLISECONDS);
        }
        return List.of();
    }

    private void work() {
        try {
            for (Optional<Block> claimed = claim(); claimed.isPresent(); claimed = claim()) {
                Block block = claimed.get();
                end(block, task.run(block.number, result -> add(block, result), this::isStopped));
            }
        } catch (InterruptedException | RuntimeException | Error thrown) {
            fail(thrown);
        }
    }

    private boolean isStopped() {
        return stopped || cancelled.getAsBoolean();
    }

    private synchronized Optional<Block> claim() throws InterruptedException {
        while (!stopped && next < end && open.size() >= window) {
            wait();
        }
        if (stopped || next >= end) {
            return Optional.empty();
        }
        open.addLast(new Block());
        return Optional.of(open.getLast());
    }

    private synchronized void add(Block block, T result) {
        block.waiting.add(result);
    }

    private synchronized void end(Block block, boolean finished) {
        block.ended = true;
        block.finished = finished;
        notifyAll();
    }

    private synchronized void fail(Throwable thrown) {
        failure = thrown;
        stop();
    }

    private synchronized void stop() {
        stopped = true;
        notifyAll();
    }

    private synchronized void rethrowFailure() {
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    /** No worker may still be using the caller's problems when the study returns. */
    private static void join(Thread worker) {
        boolean interrupted = false;
        while (worker.isAlive()) {
            try {
                worker.join();
            } catch (InterruptedException later) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
