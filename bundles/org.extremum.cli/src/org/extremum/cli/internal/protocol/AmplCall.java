package org.extremum.cli.internal.protocol;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.nl.NlFile;
import org.extremum.ampl.nl.SolFile;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.cli.internal.console.Plugins;
import org.extremum.cli.internal.console.ProcessSettings;
import org.extremum.core.Option;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.Solver;
import org.extremum.core.text.AtomicFile;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.run.Trouble;

/**
 * {@code extremum STUB[.nl] -AMPL [KEY=VALUE]...} solves STUB.nl and writes STUB.sol. Clients ignore that file after a
 * non-zero exit, so every outcome travels inside it and the call succeeds. Only a bad option fails the call as well,
 * because Pyomo shows a failed call's log, and hides the message of a file that reports an error.
 */
public final class AmplCall {
    private static final String NL = ".nl";
    private static final String USUAL_NAME = "extremum";
    private static final String AUTO = "auto";

    // The bits of wantsol.
    private static final int WRITE_SOL = 1;
    private static final int PRINT_VARIABLES = 2;
    private static final int PRINT_DUALS = 4;
    private static final int OMIT_MESSAGE = 8;

    private final CallLine line;
    private final Console console;
    private final ProcessSettings process;
    private final Identity identity;
    private int wanted;
    private int objective;
    private double tolerance = Options.TOLERANCE.defaultValue();
    private Sense sense = Sense.MINIMIZE;

    public AmplCall(List<String> commandLine, Console console) {
        line = new CallLine(commandLine);
        this.console = console;
        process = console.settings();
        identity = Identity.of(process);
    }

    /** Whether words that begin with no command are such a call. Ipopt takes a stub without any flag. */
    public static boolean recognises(List<String> commandLine, Identity identity) {
        CallLine line = new CallLine(commandLine);
        String stub = line.stub().orElse("-");
        return line.isUnmistakable() || (identity.standsInForIpopt() && !stub.startsWith("-") && !"help".equals(stub));
    }

    public ExitCode run() {
        String stub = stub();
        try (CallLog log = new CallLog(console, identity)) {
            Answer answer;
            try {
                answer = solve(stub + NL, settings(log), log);
            } catch (OptionException bad) {
                String cause = String.valueOf(bad.getMessage());
                console.complain((identity.standsInForIpopt() ? "OPTION_INVALID: " : "") + cause);
                write(stub, new Answer(Result.error(AUTO, cause)));
                return ExitCode.BAD_INPUT;
            }
            ExitCode exitCode = write(stub, answer);
            report(answer, log);
            return exitCode;
        } catch (InvalidPathException invalid) {
            throw new UsageException(invalid.getInput() + ": " + Trouble.explain(invalid));
        }
    }

    private String stub() {
        if (line.stub().isEmpty()) {
            throw new UsageException("Name the problem first: extremum STUB[.nl] -AMPL [KEY=VALUE]...");
        }
        String name = line.stub().get();
        if (name.endsWith(NL) && process.file(name).exists()) {
            return name.substring(0, name.length() - NL.length());
        }
        if (process.file(name + NL).exists()) {
            return name;
        }
        throw new UsageException(
                name.endsWith(".mod")
                        ? "-AMPL takes a .nl file. Did you mean 'extremum solve " + name + "'?"
                        : "There is no file " + name + (name.endsWith(NL) ? "" : NL) + ".");
    }

    /** The variable is named after the command. Arguments override it, and as with Ipopt a file overrides both. */
    private AmplOptions settings(CallLog log) {
        AmplOptions given = new AmplOptions();
        for (String name : List.of(USUAL_NAME, identity.command())) {
            given.addVariable(name.isEmpty() ? "" : process.variable(name + "_options"));
        }
        for (String argument : line.settings()) {
            given.addArgument(argument);
        }
        if (line.echoes() && !"0".equals(process.variable("solver_msg"))) {
            for (Setting setting : given.remaining()) {
                log.accept(Escapes.line(setting.key() + "=" + setting.value()));
            }
        }
        Optional<String> named = given.takeText("option_file_name");
        String file = named.orElse(identity.standsInForIpopt() ? "ipopt.opt" : "");
        if (!file.isEmpty() && process.file(file).exists()) {
            given.addFile(file, textOf(file));
            log.configure(given);
            log.remark("Using option file \"" + Escapes.line(file) + "\".");
        } else {
            log.configure(given);
            if (named.isPresent() && !file.isEmpty()) {
                log.remark("There is no option file \"" + Escapes.line(file) + "\", so it is passed over.");
            }
        }
        return given;
    }

    private String textOf(String file) {
        try {
            return new String(Files.readAllBytes(process.resolve(file)), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new OptionException(
                    "The option file " + file + " cannot be read: " + Trouble.reason(unreadable) + ".");
        }
    }

    /** @throws OptionException for a bad option; every other trouble is in the answer */
    private Answer solve(String model, AmplOptions given, CallLog log) {
        wanted = given.take(Option.integer("wantsol", 0, 0, 2 * OMIT_MESSAGE - 1, ""))
                .orElse(0);
        Optional<Integer> number = given.take(IpoptOptions.count("objno"));
        if (given.take(Option.flag("version", false, "")).orElse(false)) {
            log.accept(identity.version());
        }
        Accuracy accuracy = new Accuracy(given, identity);
        IpoptOptions ipopt = new IpoptOptions(given);
        SolverChoice choice = new SolverChoice(Plugins.solver(List.of(), console), given, identity);
        try {
            NlFile file = read(model, number);
            choice.adopt(ipopt, file.hasDuals());
            if (!choice.passedOver().isEmpty()) {
                log.remark("Passed over, having no equivalent here: " + String.join(", ", choice.passedOver()) + ".");
            }
            long begun = System.nanoTime();
            Problem problem = file.problem(ipopt.scaling(), ipopt.mayStartWarm());
            double left = choice.solver().settings().get(Options.TIME_LIMIT) - (System.nanoTime() - begun) / 1e9;
            Solver limited = choice.solver().with(Options.TIME_LIMIT, Math.max(0, left));
            sense = problem.sense();
            Solver solver = log.begin(limited.withCancellation(console.cancellation()), problem);
            tolerance = accuracy.first(solver).settings().get(Options.TOLERANCE);
            Result first = accuracy.first(solver).solve(problem);
            log.continueAfter(first);
            Answer answer = accuracy.refine(solver, problem, first);
            log.summarise(problem, answer.result());
            return answer;
        } catch (OptionException bad) {
            throw bad;
        } catch (ModelException faults) {
            List<String> lines =
                    faults.withWarnings().stream().map(Diagnostic::toString).toList();
            return new Answer(Result.error(choice.solver().algorithm(), String.join("\n", lines)));
        } catch (RuntimeException | VirtualMachineError trouble) {
            return new Answer(Result.error(choice.solver().algorithm(), Trouble.explain("solving " + model, trouble)));
        }
    }

    /** @param number of the objective, from one; zero for none */
    private NlFile read(String model, Optional<Integer> number) {
        NlFile file = NlFile.read(process.resolve(model), model, number.orElse(1) - 1);
        if (number.orElse(0) > file.objectiveCount()) {
            throw new OptionException("Option 'objno' is " + number.get() + ", but the model has "
                    + Numbers.count(file.objectiveCount(), "objective") + ".");
        }
        objective = number.orElse(1) - 1;
        return file;
    }

    private ExitCode write(String stub, Answer answer) {
        if (console.isAbandoned() || (!line.needsSol() && (wanted & WRITE_SOL) == 0)) {
            return ExitCode.SUCCESS;
        }
        SolFile sol = new SolFile(answer.result(), Identity.EXTREMUM);
        sol.matchHeader(process.resolve(stub + NL));
        sol.setObjective(objective, sense);
        sol.setTolerance(tolerance);
        if (identity.standsInForIpopt() || answer.onlyAcceptable()) {
            sol.setIpoptOutcome(
                    Identity.EXTREMUM + ": " + answer.ipoptPhrase() + " "
                            + answer.result().message(),
                    answer.ipoptCode());
        }
        String name = line.solFile().orElse(stub + ".sol");
        try {
            Path path = process.resolve(name);
            AtomicFile.writeText(path, sol);
            return ExitCode.SUCCESS;
        } catch (IOException failure) {
            console.complain("Cannot write " + name + ": " + Trouble.reason(failure) + ".");
            return ExitCode.BAD_INPUT;
        }
    }

    private void report(Answer answer, CallLog log) {
        int shown = line.isFromTool() ? 0 : wanted;
        log.end(answer, (shown & OMIT_MESSAGE) == 0);
        Point point = answer.result().lastPoint();
        if ((shown & PRINT_VARIABLES) != 0) {
            log.table("variable", "value", point.variables(), point.variables().values());
        }
        if ((shown & PRINT_DUALS) != 0) {
            log.table(
                    "constraint",
                    "dual value",
                    point.constraints(),
                    point.constraints().duals());
        }
    }
}
