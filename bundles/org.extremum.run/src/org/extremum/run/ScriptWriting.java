package org.extremum.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.extremum.ampl.script.ScriptFile;
import org.extremum.core.text.AtomicFile;

/**
 * Saves what a script has sent to files, in the script's folder or below it and nowhere else.
 *
 * @param run the script's
 * @param inputs the files that it read, which are never overwritten
 */
public record ScriptWriting(Run run, List<String> inputs) {
    /**
     * Writes nothing unless the script ran to its end.
     *
     * @param complaints hears why a file is not written
     * @return whether all were
     */
    public boolean save(Consumer<Path> written, Consumer<String> complaints) {
        if (!run.script().complete()) {
            complaints.accept(
                    "The output of " + run.request().model() + " is incomplete, so its files are not written.");
            return false;
        }
        boolean all = true;
        for (ScriptFile file : run.script().files()) {
            try {
                save(file);
                written.accept(Path.of(run.request().model()).resolveSibling(file.name()));
            } catch (IOException failure) {
                complaints.accept("Cannot write " + file.name() + ": " + Trouble.reason(failure) + ".");
                all = false;
            } catch (IllegalArgumentException refusal) {
                complaints.accept("Cannot write " + file.name() + ": " + refusal.getMessage() + ".");
                all = false;
            }
        }
        return all;
    }

    private void save(ScriptFile file) throws IOException {
        Path target = target(file.name());
        AtomicFile.writeBytes(target, stream -> {
            if (file.appends() && Files.exists(target)) {
                Files.copy(target, stream);
            }
            file.writeTo(stream);
        });
    }

    /** Links are followed before the path is judged. */
    private Path target(String name) throws IOException {
        Path folder =
                Path.of(run.request().model()).toAbsolutePath().getParent().toRealPath();
        Path named = folder.resolve(name);
        boolean exists = Files.exists(named, LinkOption.NOFOLLOW_LINKS);
        Path target =
                exists ? named.toRealPath() : named.getParent().toRealPath().resolve(named.getFileName());
        if (!target.startsWith(folder)) {
            throw new IllegalArgumentException("it is outside the script's folder");
        }
        // Other programs run what hidden files and folders hold.
        for (Path part : folder.relativize(target)) {
            if (part.toString().startsWith(".")) {
                throw new IllegalArgumentException("it is hidden");
            }
        }
        if (exists && !Files.isRegularFile(target)) {
            throw new IllegalArgumentException("it is not an ordinary file");
        }
        for (String input : inputs) {
            if (exists && Files.exists(Path.of(input)) && Files.isSameFile(target, Path.of(input))) {
                throw new IllegalArgumentException("it is one of the script's inputs");
            }
        }
        return target;
    }
}
