package org.extremum.run.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.extremum.run.Request;
import org.extremum.run.Run;

/** The solves under way and the finished ones, which are kept in a folder. Safe to use from any thread. */
public final class RunHistory {
    /** All entries stay in memory, so the oldest go once the variables and constraints of all exceed this. */
    private static final long MOST_ROWS = 2_000_000;

    private final HistoryFolder folder;
    private final IntSupplier capacity;
    private final BiConsumer<String, Exception> trouble;
    private final NavigableSet<Entry> entries =
            new TreeSet<>(Comparator.comparingLong(Entry::id).reversed());
    private final List<LiveRun> running = new CopyOnWriteArrayList<>();
    private final List<HistoryListener> listeners = new CopyOnWriteArrayList<>();
    private long lastId;

    /**
     * An empty history; {@link #load()} adds what the folder holds.
     *
     * @param capacity how many runs to keep, beside those that are pinned
     * @param trouble hears of an entry that cannot be read or written, and of a listener that throws
     */
    public RunHistory(Path folder, IntSupplier capacity, BiConsumer<String, Exception> trouble) {
        this.folder = new HistoryFolder(folder);
        this.capacity = capacity;
        this.trouble = trouble;
    }

    /** Reads the stored runs. One that is damaged is reported and set aside, and the others are not affected. */
    public void load() {
        List<Entry> read = folder.readAll(trouble);
        // Earlier releases did not store what had changed.
        List<Entry> stored = read.stream()
                .map(entry -> entry.changes().isPresent() ? entry : withChanges(entry, read))
                .toList();
        synchronized (this) {
            entries.addAll(stored);
            lastId = entries.isEmpty()
                    ? lastId
                    : Math.max(lastId, entries.first().id());
        }
        tell(HistoryListener::changed);
    }

    /** The finished runs, newest first. */
    public synchronized List<Entry> entries() {
        return List.copyOf(entries);
    }

    /** The newest finished run that {@linkplain Entry#concerns concerns} the file, whatever its status. */
    public Optional<Entry> latest(Path file) {
        return entries().stream().filter(entry -> entry.concerns(file)).findFirst();
    }

    /** The solves under way, newest first. */
    public List<LiveRun> running() {
        return List.copyOf(running);
    }

    /** Announces a solve. The caller must later {@link #finish} or {@link #abandon} it. */
    public LiveRun start(Request request) {
        LiveRun live = new LiveRun(request);
        running.add(0, live);
        tell(listener -> listener.started(live));
        tell(HistoryListener::changed);
        return live;
    }

    /** Stores the outcome of a solve, and forgets the oldest runs if there are too many. */
    public Entry finish(LiveRun live, Run run, Origin origin) {
        Entry entry = withChanges(new Entry(nextId(), run, origin), entries());
        store(entry);
        synchronized (this) {
            entries.add(entry);
            running.remove(live);
        }
        forget(surplus());
        tell(listener -> listener.finished(entry));
        tell(HistoryListener::changed);
        return entry;
    }

    /** Ends a solve without a record of it. Does nothing if it has been finished. */
    public void abandon(LiveRun live) {
        if (running.remove(live)) {
            tell(HistoryListener::changed);
        }
    }

    /** Changes what is kept of a run, such as its name, and stores that. Does nothing if the run has been removed. */
    public void amend(Entry entry, UnaryOperator<Entry> change) {
        synchronized (folder) {
            entries().stream().filter(entry::equals).findFirst().map(change).ifPresent(amended -> {
                store(amended);
                synchronized (this) {
                    entries.remove(amended);
                    entries.add(amended);
                }
            });
        }
        tell(HistoryListener::changed);
    }

    public void remove(Collection<Entry> unwanted) {
        forget(unwanted);
        tell(HistoryListener::changed);
    }

    public void addListener(HistoryListener listener) {
        listeners.add(listener);
    }

    public void removeListener(HistoryListener listener) {
        listeners.remove(listener);
    }

    /** Compares with the model's latest earlier run, but passes over those that could not be read. */
    private Entry withChanges(Entry entry, List<Entry> others) {
        try {
            return others.stream()
                    .filter(other -> other.id() < entry.id() && other.model().equals(entry.model()))
                    .max(Comparator.comparing((Entry other) -> !other.run().isUnreadable())
                            .thenComparingLong(Entry::id))
                    .map(entry::after)
                    .orElse(entry);
        } catch (RuntimeException e) {
            trouble.accept("What changed before the run of " + entry.title() + " could not be told.", e);
            return entry;
        }
    }

    private void store(Entry entry) {
        try {
            folder.write(entry);
        } catch (IOException e) {
            trouble.accept(
                    "The run of " + entry.run().request().name() + " could not be stored for the next start.", e);
        }
    }

    /** The clock keeps new ids clear of stored ones, even of those not yet loaded. */
    private synchronized long nextId() {
        lastId = Math.max(lastId + 1, System.currentTimeMillis());
        return lastId;
    }

    private List<Entry> surplus() {
        List<Entry> surplus = new ArrayList<>();
        int most = capacity.getAsInt();
        int count = 0;
        long rows = 0;
        for (Entry entry : entries().stream().filter(entry -> !entry.pinned()).toList()) {
            count++;
            rows += entry.variables().size() + entry.constraints().size();
            if (count > 1 && (count > most || rows > MOST_ROWS)) {
                surplus.add(entry);
            }
        }
        return surplus;
    }

    private void forget(Collection<Entry> unwanted) {
        for (Entry entry : unwanted) {
            // A run that is being amended must not be written again once it has been deleted.
            synchronized (folder) {
                synchronized (this) {
                    entries.remove(entry);
                }
                try {
                    folder.delete(entry);
                } catch (IOException e) {
                    trouble.accept("A stored run could not be deleted.", e);
                }
            }
        }
    }

    private void tell(Consumer<HistoryListener> news) {
        for (HistoryListener listener : listeners) {
            try {
                news.accept(listener);
            } catch (RuntimeException e) {
                trouble.accept("A listener to the run history failed.", e);
            }
        }
    }
}
