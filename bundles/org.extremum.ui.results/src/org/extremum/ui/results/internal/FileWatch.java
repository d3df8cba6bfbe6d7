package org.extremum.ui.results.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Control;
import org.extremum.run.history.Changes;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.FilesOnScreen;
import org.extremum.ui.common.widgets.Background;

/** Keeps track of what has been done to a run's files. It polls, since any editor or other program may change them. */
final class FileWatch {
    private static final int POLL_MILLISECONDS = 300;

    private final Control owner;
    private final Background background;
    private final BiConsumer<Changes, Boolean> listener;
    private final Runnable poll = this::poll;
    private Optional<Entry> watched = Optional.empty();
    private List<List<Long>> seen = List.of();
    private List<List<Long>> compared = List.of();

    /** @param listener hears of the changes, and whether any file has unsaved edits, while the owner is visible */
    FileWatch(Control owner, BiConsumer<Changes, Boolean> listener) {
        this.owner = owner;
        this.listener = listener;
        background = new Background(owner, "Comparing a run with its files");
    }

    void watch(Entry entry) {
        watched = Optional.of(entry);
        seen = stamps(entry);
        compare(entry);
        owner.getDisplay().timerExec(POLL_MILLISECONDS, poll);
    }

    void stop() {
        watched = Optional.empty();
        background.cancel();
    }

    private void poll() {
        if (owner.isDisposed() || watched.isEmpty()) {
            return;
        }
        if (owner.isVisible()) {
            List<List<Long>> before = seen;
            seen = stamps(watched.get());
            // A long file is not copied and read again until the typing pauses.
            if (seen.equals(before) && !seen.equals(compared)) {
                compare(watched.get());
            }
        }
        owner.getDisplay().timerExec(POLL_MILLISECONDS, poll);
    }

    private void compare(Entry entry) {
        compared = seen;
        Map<Path, String> unsaved = FilesOnScreen.unsaved(FilesOnScreen.of(entry));
        background.request(
                cancelled -> Changes.since(entry, entry.origin().now(entry.run().request(), unsaved)),
                found -> found.ifPresent(changes -> listener.accept(changes, !unsaved.isEmpty())));
    }

    private static List<List<Long>> stamps(Entry entry) {
        return FilesOnScreen.of(entry).stream().map(FilesOnScreen::stamp).toList();
    }
}
