package org.extremum.run.inspect;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.extremum.run.history.Entry;

/** Remembers the latest inspection, so that all who look at one run read its model once. For any thread. */
public final class Inspector {
    private Optional<Slot> latest = Optional.empty();

    /** Has a lock of its own, so that nobody waits for the model of a run that is no longer wanted. */
    private static final class Slot {
        private final Entry entry;
        private Optional<Inspection> inspection = Optional.empty();

        Slot(Entry entry) {
            this.entry = entry;
        }

        synchronized Inspection fill(BooleanSupplier cancelled) {
            if (inspection.isEmpty()) {
                inspection = Optional.of(Inspection.of(entry, cancelled));
            }
            return inspection.get();
        }
    }

    /** May have to read the model, so it is not for the display's thread. */
    public Inspection inspect(Entry entry, BooleanSupplier cancelled) {
        return slot(entry).fill(cancelled);
    }

    private synchronized Slot slot(Entry entry) {
        if (latest.isEmpty() || latest.get().entry.run() != entry.run()) {
            latest = Optional.of(new Slot(entry));
        }
        return latest.get();
    }
}
