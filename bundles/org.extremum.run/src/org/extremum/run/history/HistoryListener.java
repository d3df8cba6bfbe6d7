package org.extremum.run.history;

/** Hears of runs. It is called on whichever thread changed the history, which is seldom the display's. */
@FunctionalInterface
public interface HistoryListener {
    /** Follows every change: a run began, finished or was removed, or the stored runs were loaded. */
    void changed();

    /** A solve has begun. */
    default void started(LiveRun run) {}

    /** A solve has ended, whatever its status, and is now the first of {@link RunHistory#entries()}. */
    default void finished(Entry entry) {}
}
