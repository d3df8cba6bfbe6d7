package org.extremum.run.history;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Quantities;
import org.extremum.run.Run;

/**
 * A finished run in the history.
 *
 * @param id unique in its history, and larger for a run that finished later; negative if it is provisional
 * @param run what was asked and what came of it
 * @param origin the model's text as it stood then
 * @param changes what differs from the model's run before it, if there was one
 * @param name what the user calls it, or empty
 * @param pinned whether it stays however old it gets
 */
public record Entry(long id, Run run, Origin origin, Optional<Changes> changes, String name, boolean pinned) {
    public Entry(long id, Run run, Origin origin) {
        this(id, run, origin, Optional.empty(), "", false);
    }

    public Entry withName(String newName) {
        return new Entry(id, run, origin, changes, newName.strip(), pinned);
    }

    public Entry withPin(boolean pin) {
        return new Entry(id, run, origin, changes, name, pin);
    }

    /** Whether it follows sliders, and so is in no history. */
    public boolean isProvisional() {
        return id < 0;
    }

    /** Its name, or else its model's. */
    public String title() {
        return name.isEmpty() ? run.request().name() : name;
    }

    /** With what has changed since an earlier run. Nothing is claimed where that would rest on unknown files. */
    Entry after(Entry earlier) {
        Optional<Changes> found = Optional.of(Changes.between(earlier, this))
                .filter(some -> !some.isEmpty() || origin.isKnown() && earlier.origin.isKnown());
        return new Entry(id, run, origin, found, name, pinned);
    }

    /** The model's file. */
    public Path model() {
        return Path.of(run.request().model());
    }

    public Quantities variables() {
        return run.result().lastPoint().variables();
    }

    public Quantities constraints() {
        return run.result().lastPoint().constraints();
    }

    /** Whether the file is the run's model, one of its data files, or an included file that declares something. */
    public boolean concerns(Path file) {
        Path wanted = file.normalize();
        return model().normalize().equals(wanted)
                || run.request().data().stream().map(Path::normalize).anyMatch(wanted::equals)
                || origin.declarations().values().stream()
                        .anyMatch(range -> Path.of(range.file()).normalize().equals(wanted));
    }

    // A run can hold millions of numbers, and viewers compare and hash their elements all the time.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry && entry.id == id;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(id);
    }
}
