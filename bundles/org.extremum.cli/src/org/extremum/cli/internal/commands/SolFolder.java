package org.extremum.cli.internal.commands;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.cli.internal.protocol.Identity;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Trouble;

/** The folder that receives a .sol file for each model. */
final class SolFolder {
    private final File folder;
    private final SolWriter writer;

    /** @throws UsageException if the folder cannot be made, or one model's file would replace another's */
    SolFolder(String name, List<Request> requests, Console console) {
        Path path = SolverFlags.path(name).toAbsolutePath();
        folder = path.toFile();
        writer = new SolWriter(Identity.EXTREMUM, console);
        Map<String, String> modelByName = new HashMap<>();
        for (Request request : requests) {
            modelByName.putIfAbsent(request.name(), request.model());
            String first = modelByName.get(request.name());
            if (!first.equals(request.model())) {
                throw new UsageException(first + " and " + request.model() + " would both be written to "
                        + request.name() + ".sol. Solve them with different folders.");
            }
        }
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
        } catch (IOException failure) {
            throw new UsageException("Cannot make the folder " + name + ": " + Trouble.reason(failure) + ".");
        }
    }

    ExitCode write(Run run) {
        return writer.write(run, new File(folder, run.request().name() + ".sol").getPath());
    }
}
