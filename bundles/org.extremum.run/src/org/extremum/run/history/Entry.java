package org.extremum.run.history;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Quantities;
import org.extremum.run.Run;

/**
 * A finished run in the history.
 *
 * @param id unique in its history, and larger for a run that finished later
 * @param run what was asked and what came of it
 * @param origin the model's text as it stood then
 */
public record Entry(long id, Run run, Origin origin) {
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
