package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.script.Script;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.Syntax;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.core.Solver;
import org.extremum.report.Format;
import org.extremum.report.Tone;
import org.extremum.report.study.StudyReport;
import org.extremum.run.Request;
import org.extremum.study.job.StudyText;

/** What the commands that study one model share: reading it, choosing the solver, and reporting mistakes. */
abstract class StudyCommand implements Command {
    static final Syntax.Operands MODEL = new Syntax.Operands("MODEL", true, "One model.");
    static final Flag THREADS =
            Flag.single("--threads", "N", "The most solves at once. The default is one for each processor.");
    static final Flag SEED = Flag.single("--seed", "N", "Chooses the random numbers. The default is 1.");

    private static final int MOST_THREADS = 4096;

    /** A model that has been read, with all that the command line says about it. */
    record Subject(Arguments arguments, Console console, Output output, Request request, Model model, Solver solver) {
        long number(Flag flag, long otherwise, long least, long most) {
            return StudyText.wholeNumber(flag.name(), arguments.value(flag, Long.toString(otherwise)), least, most);
        }

        int threads() {
            return (int) number(THREADS, Runtime.getRuntime().availableProcessors(), 1, MOST_THREADS);
        }

        long seed() {
            return number(SEED, 1, 0, Long.MAX_VALUE);
        }

        /** The items of a flag that takes lists and may be repeated. */
        List<String> names(Flag flag) {
            return StudyText.names(String.join(",", arguments.values(flag)));
        }

        /** The model, its data, and whatever they include. */
        List<String> files() {
            return List.copyOf(model.sources().texts().keySet());
        }

        /** Opens the output before the study is made. CSV and JSON have no place for warnings, so they go aside. */
        ExitCode report(Supplier<StudyReport> study) throws IOException {
            List<StudyReport> made = new ArrayList<>();
            Supplier<StudyReport> once = () -> {
                made.add(study.get());
                console.clearStatus();
                return made.get(0);
            };
            if (output.isWorkbook()) {
                output.writeWorkbook(page -> once.get().write(page));
            } else {
                output.write(destination -> once.get().write(output.format(), destination));
            }
            StudyReport report = made.get(0);
            if (output.isFile() || output.format() != Format.TEXT) {
                console.tell(report.verdict());
                report.warnings().forEach(warning -> console.tell("Warning: " + warning));
            }
            return report.tone() == Tone.GOOD ? ExitCode.SUCCESS : ExitCode.NOT_OPTIMAL;
        }
    }

    /** A mistake in the study's definition is thrown as an {@link IllegalArgumentException}. */
    abstract ExitCode study(Subject subject) throws IOException;

    /** A command's own flags, followed by those that all studies have. */
    static List<Flag> flags(Flag... own) {
        List<Flag> flags = new ArrayList<>(List.of(own));
        flags.addAll(List.of(SolverFlags.DATA, SolverFlags.ENCODING, SolverFlags.ALGORITHM, SolverFlags.SET));
        flags.addAll(List.of(Output.FORMAT, Output.FILE, SolverFlags.PLUGINS));
        return flags;
    }

    @Override
    public final ExitCode run(Arguments arguments, Console console) throws IOException {
        SolverFlags flags = new SolverFlags(arguments, console);
        List<Request> requests = flags.requests(flags.algorithm(), flags.options());
        if (requests.size() > 1) {
            throw new UsageException("A study takes one model, but '"
                    + requests.get(1).model() + "' follows it. Put quotes around a value with spaces.");
        }
        Output output = new Output(arguments, console);
        Request request = requests.get(0);
        Solver solver = flags.solver()
                .withAlgorithm(request.algorithm())
                .withOptions(request.options())
                .withCancellation(console.cancellation());
        solver.validate();
        try {
            Model model = Script.read(SolverFlags.path(request.model()), request.data(), request.encoding());
            model.warnings().forEach(warning -> console.tell(warning.render()));
            Subject subject = new Subject(arguments, console, output, request, model, solver);
            output.protect(subject.files());
            return study(subject);
        } catch (ModelException faults) {
            console.tell(faults.getMessage());
            return ExitCode.BAD_INPUT;
        } catch (IllegalArgumentException mistake) {
            throw new UsageException(String.valueOf(mistake.getMessage()));
        }
    }
}
