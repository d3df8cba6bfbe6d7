package org.extremum.cli.internal.commands;

import java.util.List;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.run.Run;
import org.extremum.run.ScriptWriting;

/** Saves a script's files if that is allowed, and says how it went. */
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
        if (new ScriptWriting(run, inputs).save(file -> console.tell("Wrote " + file + "."), console::complain)) {
            return ExitCode.SUCCESS;
        }
        return run.script().complete() ? ExitCode.BAD_INPUT : ExitCode.NOT_OPTIMAL;
    }
}
