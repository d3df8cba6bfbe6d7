package org.extremum.ui.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.extremum.run.history.Relocation;

/** The exhibits, newest first. Those who make them store them. Any thread may call this. */
public final class Exhibits {
    private static final String EXTENSION_POINT = "org.extremum.ui.common.exhibits";
    private static final int MOST_KEPT = 20;
    private static final long MOST_BYTES = 1L << 30;

    private final CopyOnWriteArrayList<Exhibit> all = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private boolean loaded;

    /** Brings back the exhibits of earlier sittings. */
    public interface Source {
        List<Exhibit> load(Exhibits into);
    }

    /** Adds what the installed sources have stored, unless that has been done. */
    public synchronized void load() {
        if (loaded) {
            return;
        }
        loaded = true;
        for (IConfigurationElement source :
                Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
            try {
                all.addAllAbsent(((Source) source.createExecutableExtension("class")).load(this));
            } catch (CoreException e) {
                ILog.of(Exhibits.class).log(e.getStatus());
            }
        }
        changed();
    }

    /** Lets all, the stored ones too, follow their files. */
    public void follow(Relocation relocation) {
        load();
        all.forEach(exhibit -> exhibit.follow(relocation));
        changed();
    }

    public List<Exhibit> list() {
        // An exhibit's time may move on while they are sorted.
        return all.stream()
                .map(exhibit -> Map.entry(exhibit.started(), exhibit))
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Lists an exhibit unless it is listed already. */
    public void add(Exhibit exhibit) {
        all.addIfAbsent(exhibit);
        trim();
    }

    /** Removes the oldest while there are too many, or they take too much of the disk. The newest always stays. */
    public void trim() {
        List<Exhibit> surplus = new ArrayList<>();
        int count = 0;
        long bytes = 0;
        for (Exhibit exhibit : list()) {
            bytes += exhibit.bytes();
            if (exhibit.bytes() > 0 && ++count > 1 && (count > MOST_KEPT || bytes > MOST_BYTES)) {
                surplus.add(exhibit);
            }
        }
        remove(surplus);
    }

    /** Those that are still running stay. */
    public void remove(List<Exhibit> exhibits) {
        for (Exhibit exhibit : exhibits) {
            if (!exhibit.isRunning() && all.remove(exhibit)) {
                exhibit.discard();
            }
        }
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
