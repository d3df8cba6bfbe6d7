package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.Syntax;
import org.extremum.cli.internal.arguments.Syntax.Operands;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.cli.internal.console.ProcessSettings;
import org.extremum.cli.internal.server.Server;
import org.extremum.core.Option;
import org.extremum.core.text.Numbers;
import org.extremum.run.Trouble;

/** Starts the server, or stops those that run. */
final class ServeCommand implements Command, Server.Commands {
    private static final Option<Double> IDLE_SECONDS = Option.real("--idle", 600, 0, Double.POSITIVE_INFINITY, "");

    private static final Flag IDLE =
            Flag.single("--idle", "SECONDS", "End after this long without a call. The default is 600.");
    private static final Flag STOP = Flag.toggle("--stop", "End your servers, once their calls have finished.");

    @Override
    public Syntax syntax() {
        return new Syntax(
                "serve",
                "Stay resident, so that calls need not start Java.",
                Operands.NONE,
                List.of(IDLE, STOP),
                List.of("extremum serve &", "extremum serve --stop"));
    }

    @Override
    public ExitCode run(Arguments arguments, Console console) throws IOException {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException(
                    "serve takes only flags, not '" + arguments.operands().get(0) + "'.");
        }
        double idle = IDLE_SECONDS.parse(arguments.value(IDLE, IDLE_SECONDS.format(IDLE_SECONDS.defaultValue())));
        String named = console.settings().property("extremum.servers");
        if (named.isEmpty()) {
            throw new UsageException("The server needs the command line's start script for Linux and macOS, and HOME"
                    + " or EXTREMUM_SERVERS to be set.");
        }
        Path servers = SolverFlags.path(named);
        String outcome;
        try {
            outcome = arguments.has(STOP) ? stop(servers) : serve(servers, idle, console);
        } catch (IOException failure) {
            throw new UsageException("Cannot serve from " + servers + ": " + Trouble.reason(failure)
                    + ". EXTREMUM_SERVERS can name another folder.");
        }
        console.tell(outcome);
        return ExitCode.SUCCESS;
    }

    @Override
    public ExitCode run(List<String> words, Console console) {
        return Dispatcher.run(words, console);
    }

    @Override
    public boolean runsAnywhere(List<String> words, ProcessSettings settings) {
        return Dispatcher.runsAnywhere(words, settings);
    }

    private static String stop(Path servers) throws IOException {
        int count = Server.stopAll(servers);
        return count == 0 ? "No server is running." : "Stopping " + Numbers.count(count, "server") + ".";
    }

    private String serve(Path servers, double idle, Console console) throws IOException {
        String end = Double.isFinite(idle) ? "idle for " + Numbers.general(idle) + " s" : "stopped";
        String ready = "Serving as process " + ProcessHandle.current().pid() + ", until " + end + ".";
        try {
            long served = new Server(this, console).serve(servers, idle, () -> console.tell(ready));
            return "The server ends after " + Numbers.count(served, "call") + ".";
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return "The server was interrupted.";
        }
    }
}
