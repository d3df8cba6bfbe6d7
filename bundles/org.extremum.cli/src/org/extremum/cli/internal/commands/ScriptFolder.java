package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.extremum.ampl.script.ScriptFile;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.core.text.AtomicFile;
import org.extremum.run.Run;
import org.extremum.run.Trouble;

/** Saves what a script has sent to files, in the script's folder or below it and nowhere else. */
final class ScriptFolder {
    private final Run run;
    private final List<String> inputs;
    private final Console console;

    ScriptFolder(Run run, List<String> inputs, Console console) {
        this.run = run;
        this.inputs = inputs;
        this.console = console;
    }

    ExitCode save(boolean allowed) {
        if (!allowed) {
            console.tell(run.request().model() + ": Output to files is in the report only. --allow-write saves it.");
            return ExitCode.SUCCESS;
        }
        if (!run.script().complete()) {
            console.complain(
                    "The output of " + run.request().model() + " is incomplete, so its files are not written.");
            return ExitCode.NOT_OPTIMAL;
        }
        ExitCode exitCode = ExitCode.SUCCESS;
        for (ScriptFile file : run.script().files()) {
            try {
                save(file);
            } catch (IOException failure) {
                console.complain("Cannot write " + file.name() + ": " + Trouble.reason(failure) + ".");
                exitCode = ExitCode.BAD_INPUT;
            } catch (UsageException | InvalidPathException refusal) {
                console.complain("Cannot write " + file.name() + ": " + refusal.getMessage() + ".");
                exitCode = ExitCode.BAD_INPUT;
            }
        }
        return exitCode;
    }

    private void save(ScriptFile file) throws IOException {
        Path target = target(file.name());
        AtomicFile.writeBytes(target, stream -> {
            if (file.appends() && Files.exists(target)) {
                Files.copy(target, stream);
            }
            file.writeTo(stream);
        });
        console.tell("Wrote " + Path.of(run.request().model()).resolveSibling(file.name()) + ".");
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
            throw new UsageException("it is outside the script's folder");
        }
        // Other programs run what hidden files and folders hold.
        for (Path part : folder.relativize(target)) {
            if (part.toString().startsWith(".")) {
                throw new UsageException("it is hidden");
            }
        }
        if (exists && !Files.isRegularFile(target)) {
            throw new UsageException("it is not an ordinary file");
        }
        for (String input : inputs) {
            if (exists && Files.exists(Path.of(input)) && Files.isSameFile(target, Path.of(input))) {
                throw new UsageException("it is one of the script's inputs");
            }
        }
        return target;
    }
}
