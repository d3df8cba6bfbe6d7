package org.extremum.linalg.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The calling thread and its helpers from the common pool. The caller works too and never waits for a helper to start,
 * so a busy pool costs nothing but the help. Only the caller runs the user's checkpoint.
 */
public final class Team {
    /** The member number of the calling thread. */
    public static final int CALLER = 0;

    private static final int LARGEST_SIZE = 8;
    private static final int SMALLEST_SHARED_ORDER = 200;
    private static final int SPINS_BEFORE_PARKING = 2000;
    private static final long PARKING_NANOSECONDS = 1_000_000;

    /** One of many independent pieces of work. No two threads have the same member number at once. */
    public interface IndexedWork {
        void run(int index, int member);
    }

    private final int size;
    private final Runnable checkpoint;
    private volatile @Nullable Throwable failure;

    public Team(int size, Runnable checkpoint) {
        this.size = size;
        this.checkpoint = checkpoint;
    }

    /** A member for each processor, unless the matrix is too small to be worth asking how many there are. */
    public static Team forOrder(int order, Runnable checkpoint) {
        int processors =
                order < SMALLEST_SHARED_ORDER ? 1 : Runtime.getRuntime().availableProcessors();
        return new Team(Math.min(LARGEST_SIZE, processors), checkpoint);
    }

    public int size() {
        return size;
    }

    /** Throws if the work is to stop. */
    public void checkpoint(int member) {
        if (member == CALLER) {
            checkpoint.run();
        }
        if (failure != null) {
            throw new CancellationException();
        }
    }

    /** The checkpoint of one member. */
    public Runnable checkpointOf(int member) {
        return member == CALLER ? checkpoint : () -> checkpoint(member);
    }

    /** Runs the tasks from 0 to {@code count - 1}. None is still running when this returns or throws. */
    public void run(int count, IndexedWork task) {
        run(count, task, null);
    }

    /** @param errand what the caller does while its helpers begin, since no other thread may */
    public void run(int count, IndexedWork task, @Nullable Runnable errand) {
        Job job = new Job(count, task);
        for (int helper = 1; helper < Math.min(size, errand == null ? count : count + 1); helper++) {
            ForkJoinPool.commonPool().execute(job);
        }
        try {
            if (errand != null) {
                errand.run();
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
        job.work(CALLER);
        job.await();
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
    }

    private final class Job implements Runnable {
        private final int count;
        private final IndexedWork task;
        private final Thread caller = Thread.currentThread();
        private final AtomicInteger members = new AtomicInteger();
        private final AtomicInteger started = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private volatile boolean parked;

        Job(int count, IndexedWork task) {
            this.count = count;
            this.task = task;
        }

        @Override
        public void run() {
            work(members.incrementAndGet());
            if (parked) {
                LockSupport.unpark(caller);
            }
        }

        void work(int member) {
            for (int index = started.getAndIncrement(); index < count; index = started.getAndIncrement()) {
                try {
                    if (failure == null) {
                        task.run(index, member);
                    }
                } catch (RuntimeException | Error e) {
                    fail(e);
                } finally {
                    finished.incrementAndGet();
                }
            }
        }

        void await() {
            for (int spin = 0; spin < SPINS_BEFORE_PARKING && finished.get() < count; spin++) {
                Thread.onSpinWait();
            }
            parked = true;
            while (finished.get() < count) {
                LockSupport.parkNanos(PARKING_NANOSECONDS);
                try {
                    if (failure == null) {
                        checkpoint.run();
                    }
                } catch (RuntimeException | Error e) {
                    fail(e);
                }
            }
            parked = false;
        }
    }
}
