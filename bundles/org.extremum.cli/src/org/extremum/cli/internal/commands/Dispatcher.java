package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.cli.internal.console.ProcessSettings;
import org.extremum.cli.internal.protocol.AmplCall;
import org.extremum.cli.internal.protocol.Identity;
import org.extremum.core.OptionException;
import org.extremum.run.Trouble;
import org.extremum.study.job.Cluster;

/** Hands a command line to its command, and turns every failure into a message and an exit code. */
public final class Dispatcher {
    /** In the order of the help. A command's class is loaded only when it is needed. */
    static final List<String> COMMANDS =
            List.of("solve", "check", "compare", "fit", "multistart", "sensitivity", "sweep", "algorithms", "serve");

    /** The start script opens the workbench itself. */
    static final String WORKBENCH = "workbench";

    private Dispatcher() {}

    public static ExitCode run(List<String> words, Console console) {
        return run(Optional.empty(), words, console);
    }

    /** Runs the sweep command with its cases solved on a cluster. The words are those after its name. */
    public static ExitCode sweep(Cluster cluster, List<String> words, Console console) {
        return run(Optional.of(new SweepCommand(Optional.of(cluster))), words, console);
    }

    private static ExitCode run(Optional<Command> given, List<String> words, Console console) {
        try {
            return given.isPresent() ? execute(given.get(), words, console) : dispatch(words, console);
        } catch (UsageException | OptionException mistake) {
            console.complain(String.valueOf(mistake.getMessage()));
        } catch (IOException unwritable) {
            // A reader that has seen enough, such as head, is no cause for complaint.
            if (!"Broken pipe".equals(unwritable.getMessage())) {
                console.complain("Cannot write the results: " + Trouble.reason(unwritable) + ".");
            }
        } catch (RuntimeException | VirtualMachineError | LinkageError trouble) {
            console.complain(Trouble.explain("running the command", trouble));
        } finally {
            console.clearStatus();
        }
        return ExitCode.BAD_INPUT;
    }

    static Command command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "check" -> new CheckCommand();
            case "compare" -> new CompareCommand();
            case "fit" -> new FitCommand();
            case "multistart" -> new MultistartCommand();
            case "sensitivity" -> new SensitivityCommand();
            case "sweep" -> new SweepCommand(Optional.empty());
            case "algorithms" -> new AlgorithmsCommand();
            case "serve" -> new ServeCommand();
            default -> throw unknownCommand(name);
        };
    }

    /** Whether the command line takes no file from the process's own working folder. */
    static boolean runsAnywhere(List<String> words, ProcessSettings settings) {
        return words.isEmpty()
                || List.of("--version", "-v", "algorithms").contains(words.get(0))
                || isAmplCall(words, settings);
    }

    private static boolean isAmplCall(List<String> words, ProcessSettings settings) {
        return !COMMANDS.contains(words.get(0)) && AmplCall.recognises(words, Identity.of(settings));
    }

    private static ExitCode dispatch(List<String> words, Console console) throws IOException {
        if (words.isEmpty()) {
            console.tell(Overview.text());
            return ExitCode.BAD_INPUT;
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (isAmplCall(words, console.settings())) {
            return new AmplCall(words, console).run();
        }
        switch (first) {
            case "--version", "-v" ->
                console.print(Identity.of(console.settings()).version());
            case "--help", "-h", "-?", "help" -> console.print(help(rest));
            case "-=" -> {
                return execute(new AlgorithmsCommand(), rest, console);
            }
            default -> {
                return execute(command(first), rest, console);
            }
        }
        return ExitCode.SUCCESS;
    }

    private static ExitCode execute(Command command, List<String> words, Console console) throws IOException {
        Optional<Arguments> arguments = command.syntax().parse(words);
        if (arguments.isPresent()) {
            return command.run(arguments.get(), console);
        }
        console.print(command.syntax().help());
        return ExitCode.SUCCESS;
    }

    private static String help(List<String> topics) {
        return topics.isEmpty() || topics.contains(WORKBENCH)
                ? Overview.text()
                : command(topics.get(0)).syntax().help();
    }

    private static UsageException unknownCommand(String name) {
        if (WORKBENCH.equals(name)) {
            return new UsageException("This installation has only the command line. Start the workbench from its own"
                    + " archive, or from a checkout with './extremum workbench'.");
        }
        if (name.endsWith(".mod") || name.endsWith(".nl")) {
            return new UsageException("A command must come first. Did you mean 'extremum solve " + name + "'?");
        }
        List<String> known = new ArrayList<>(COMMANDS);
        known.addAll(List.of(WORKBENCH, "--help", "--version"));
        return UsageException.unknown("command", name, known);
    }
}
