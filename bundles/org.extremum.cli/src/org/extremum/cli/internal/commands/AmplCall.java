package org.extremum.cli.internal.commands;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.cli.internal.console.Plugins;
import org.extremum.core.Solver;
import org.extremum.core.text.Numbers;
import org.extremum.report.IterationPrinter;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;

/**
 * {@code extremum STUB[.nl] -AMPL [KEY=VALUE]...} solves STUB.nl and writes STUB.sol. Clients ignore that file after a
 * non-zero exit, so the call succeeds whenever it was written, and every outcome or refusal travels inside it.
 */
final class AmplCall {
    /** The AMPL Solver Library's flags that ask for a .sol file. */
    private static final List<String> MARKERS = List.of("-AMPL", "-s");

    private static final String NL = ".nl";
    private static final String USUAL_NAME = "extremum";

    private final List<String> words;
    private final String banner;
    private final Console console;

    /** @param banner the solver's name and version */
    AmplCall(List<String> commandLine, String banner, Console console) {
        words = new ArrayList<>(commandLine);
        words.removeAll(MARKERS);
        this.banner = banner;
        this.console = console;
    }

    public static boolean recognises(List<String> commandLine) {
        return commandLine.contains(MARKERS.get(0)) || commandLine.contains(MARKERS.get(1));
    }

    public ExitCode run() {
        String stub = stub();
        AmplOptions options = options();
        Solver solver = Plugins.solver(List.of(), console);
        if (options.wantsLog()) {
            solver = solver.withListener(new IterationPrinter(console::tell));
        }
        Run run = new Runner(solver)
                .withTrace(false)
                .withCancellation(console.cancellation())
                .run(new Request(stub + NL, List.of(), options.algorithm(), options.options()));
        ExitCode exitCode = new SolWriter(banner, console).write(run, stub + ".sol");
        try {
            console.print(summary(run));
        } catch (IOException closed) {
            // Standard output is only a log, so its failure must not cost the client the answer.
            console.tell(summary(run));
        }
        return exitCode;
    }

    private String stub() {
        if (words.isEmpty()) {
            throw new UsageException("Name the problem first: extremum STUB[.nl] -AMPL [KEY=VALUE]...");
        }
        String name = words.get(0);
        if (name.endsWith(NL) && new File(name).exists()) {
            return name.substring(0, name.length() - NL.length());
        }
        if (new File(name + NL).exists()) {
            return name;
        }
        throw new UsageException(
                name.endsWith(".mod")
                        ? "-AMPL takes a .nl file. Did you mean 'extremum solve " + name + "'?"
                        : "There is no file " + name + (name.endsWith(NL) ? "" : NL) + ".");
    }

    /** The variable is named after the command, which may be a link, and the arguments override it. */
    private AmplOptions options() {
        AmplOptions options = new AmplOptions();
        for (String name : List.of(USUAL_NAME, console.settings().property("extremum.name"))) {
            options.addVariable(name.isEmpty() ? "" : console.settings().variable(name + "_options"));
        }
        for (String argument : words.subList(1, words.size())) {
            options.addArgument(argument);
        }
        return options;
    }

    private String summary(Run run) {
        String outcome = banner + ": " + run.result().status().key() + ". "
                + run.result().message();
        if (!run.hasPoint()) {
            return outcome;
        }
        return outcome + "\nObjective "
                + Numbers.general(run.result().lastPoint().objective()) + " after "
                + Numbers.count(run.result().effort().iterations(), "iteration") + " of "
                + run.result().algorithm()
                + ".";
    }
}
