package org.extremum.ui.common;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The exhibits of this sitting, newest first. Unlike runs, they are not stored. Any thread may call this. */
public final class Exhibits {
    private static final int MOST_KEPT = 20;

    private final List<Exhibit> all = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public List<Exhibit> list() {
        return List.copyOf(all);
    }

    public void add(Exhibit exhibit) {
        all.add(0, exhibit);
        remove(list().stream().skip(MOST_KEPT).toList());
    }

    /** Those that are still running stay. */
    public void remove(List<Exhibit> exhibits) {
        all.removeIf(exhibit -> exhibits.contains(exhibit) && !exhibit.isRunning());
        changed();
    }

    /** Tells the listeners that an exhibit has something new to show. */
    public void changed() {
        listeners.forEach(Runnable::run);
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }
}
