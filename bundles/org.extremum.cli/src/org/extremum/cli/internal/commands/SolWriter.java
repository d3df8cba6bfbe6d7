package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.extremum.ampl.nl.SolFile;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.run.Run;
import org.extremum.run.Trouble;

/** Writes a run's .sol file whatever its status, so that an older file is never mistaken for this run's. */
final class SolWriter {
    private final String banner;
    private final Console console;

    /** @param banner the solver's name and version, which begin the message */
    SolWriter(String banner, Console console) {
        this.banner = banner;
        this.console = console;
    }

    /** Succeeds if the file was written, and otherwise says why not. */
    public ExitCode write(Run run, String file) {
        String model = run.request().model();
        try {
            if (model.toLowerCase(Locale.ROOT).endsWith(".nl")) {
                SolFile.write(Path.of(file), run.result(), banner, Path.of(model));
            } else {
                SolFile.write(Path.of(file), run.result(), banner);
            }
            return ExitCode.SUCCESS;
        } catch (IOException failure) {
            console.complain("Cannot write " + file + ": " + Trouble.reason(failure) + ".");
        } catch (InvalidPathException invalid) {
            console.complain("Cannot write " + file + ". " + Trouble.explain(invalid));
        }
        return ExitCode.BAD_INPUT;
    }
}
