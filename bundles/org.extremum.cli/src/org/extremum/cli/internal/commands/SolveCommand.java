package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.Syntax;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.core.text.AtomicFile;
import org.extremum.core.text.Numbers;
import org.extremum.report.Format;
import org.extremum.report.Report;
import org.extremum.report.WorkbookReport;
import org.extremum.run.Input;
import org.extremum.run.Remark;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;

/** Solves models one after another, and reports on each as it ends. */
final class SolveCommand implements Command {
    private static final Flag SOL_DIR = Flag.single("--sol-dir", "DIR", "Also write NAME.sol there for each model.");
    private static final Flag ALL_ROWS = Flag.toggle("--all-rows", "Do not shorten long tables in text and HTML.");

    private static final Flag ALLOW_WRITE =
            Flag.toggle("--allow-write", "Save what a script sends to files, within the script's folder only.");

    @Override
    public Syntax syntax() {
        return new Syntax(
                "solve",
                "Solve models and report the checked results.",
                SolverFlags.MODELS,
                List.of(
                        SolverFlags.DATA,
                        SolverFlags.ENCODING,
                        SolverFlags.ALGORITHM,
                        SolverFlags.SET,
                        Output.FORMAT,
                        Output.FILE,
                        SOL_DIR,
                        ALLOW_WRITE,
                        ALL_ROWS,
                        SolverFlags.LOG,
                        SolverFlags.PLUGINS),
                List.of(
                        "extremum solve examples/naqvi-9.1.mod",
                        "extremum solve beam.mod --data steel.dat --set time_limit=60 --output beam.html",
                        "extremum solve problems/*.nl --format json"));
    }

    @Override
    public ExitCode run(Arguments arguments, Console console) throws IOException {
        Batch batch = new Batch(arguments, console);
        if (batch.output.isWorkbook()) {
            batch.output.writeWorkbook(page -> batch.solveAll(new WorkbookReport(page)));
        } else {
            batch.output.write(batch);
        }
        return batch.exitCode;
    }

    /** The models of one command line. They are solved as the report is written. */
    private static final class Batch implements AtomicFile.Content<Writer> {
        private final Console console;
        private final Output output;
        private final boolean allRows;
        private final boolean mayWrite;
        private final List<Request> requests;
        private final Runner runner;
        private final Optional<SolFolder> solFolder;
        private ExitCode exitCode = ExitCode.SUCCESS;

        Batch(Arguments arguments, Console console) {
            this.console = console;
            output = new Output(arguments, console);
            allRows = arguments.has(ALL_ROWS);
            mayWrite = arguments.has(ALLOW_WRITE);
            SolverFlags flags = new SolverFlags(arguments, console);
            Solver solver = flags.solver();
            Options options = flags.options();
            solver.withAlgorithm(flags.algorithm()).withOptions(options).validate();
            requests = flags.requests(flags.algorithm(), options);
            runner = flags.runner(solver).withTrace(output.format() == Format.HTML);
            solFolder = arguments.has(SOL_DIR)
                    ? Optional.of(new SolFolder(arguments.value(SOL_DIR, ""), requests, console))
                    : Optional.empty();
        }

        @Override
        public void writeTo(Writer destination) throws IOException {
            Format format = output.format();
            solveAll(allRows ? format.open(destination, Integer.MAX_VALUE) : format.open(destination));
        }

        private void solveAll(Report report) throws IOException {
            int done = 0;
            do {
                solve(requests.get(done++), report);
            } while (done < requests.size() && !runner.isCancelled());
            report.finish();
            if (done < requests.size()) {
                console.complain("Interrupted with " + Numbers.count(requests.size() - done, "model") + " to go.");
                exitCode = exitCode.and(ExitCode.NOT_OPTIMAL);
            }
        }

        private void solve(Request request, Report report) throws IOException {
            console.showStatus("Reading " + request.model());
            Input input = runner.read(request);
            if (output.isFile()) {
                output.protect(input.files());
            }
            console.showStatus("Solving " + request.model());
            Run run = runner.solve(request, input);
            console.clearStatus();
            if (!run.script().solves().isEmpty()) {
                // A script may have computed the names of more files to read.
                output.protect(input.files());
            }
            if (!run.script().files().isEmpty()) {
                exitCode = exitCode.and(new ScriptFolder(run, input.files(), console).save(mayWrite));
            }
            exitCode = exitCode.and(ExitCode.of(run.result().status()));
            // A program that waits for the JSON line may read the .sol at once.
            if (solFolder.isPresent()) {
                exitCode = exitCode.and(solFolder.get().write(run));
            }
            report.add(run);
            if (output.isFile() || output.format() != Format.TEXT) {
                tellPerson(run);
            }
        }

        /** The report goes to a file or a program, so the person hears of faults, and of a file's verdicts, here. */
        private void tellPerson(Run run) {
            for (Remark remark : run.remarks()) {
                console.tell(remark.rendered());
            }
            boolean refused = run.result().status() == Status.ERROR;
            if (!run.isUnreadable() && (output.isFile() || refused)) {
                console.tell(run.request().model() + ": " + run.verdict());
            }
        }
    }
}
