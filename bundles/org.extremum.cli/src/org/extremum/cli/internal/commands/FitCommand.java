package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.extremum.ampl.Instance;
import org.extremum.ampl.ModelException;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.Syntax;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.report.Format;
import org.extremum.report.IterationPrinter;
import org.extremum.report.Page;
import org.extremum.report.study.FitReport;
import org.extremum.run.Input;
import org.extremum.run.ModelFiles;
import org.extremum.run.Remark;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.extremum.run.Trace;
import org.extremum.study.Fit;
import org.extremum.study.Regression;

/** Fits a model or a formula to data, and gives the parameters' errors. */
final class FitCommand implements Command {
    private static final Flag FORMULA = Flag.single(
            "--formula",
            "'Y = CURVE'",
            "The curve to fit to a CSV file or a workbook. Names that are not columns are parameters.");
    private static final Flag RESIDUALS =
            Flag.single("--residuals", "FILE", "Also write each row's fitted value and residual there, as CSV.");

    @Override
    public Syntax syntax() {
        List<Flag> flags = new ArrayList<>(List.of(FORMULA));
        flags.addAll(FitFlags.ALL);
        flags.addAll(StudyCommand.flags(RESIDUALS, SolverFlags.LOG));
        return new Syntax(
                "fit",
                "Fit a formula or a model to data, with standard errors.",
                new Syntax.Operands(
                        "FILE",
                        true,
                        "With --formula, the data; name a sheet as in runs.xlsx#March. Otherwise a model whose"
                                + " objective is a sum of squares, which data files may follow."),
                flags,
                List.of(
                        "extremum fit examples/cooling.csv --formula 'temperature = room + excess * exp(-rate * time)'",
                        "extremum fit examples/cooling.mod --loss huber --output cooling.html"));
    }

    @Override
    public ExitCode run(Arguments arguments, Console console) throws IOException {
        SolverFlags flags = new SolverFlags(arguments, console);
        List<Request> requests = flags.requests(flags.algorithm(), flags.options());
        Request request = requests.get(0);
        boolean byFormula = arguments.has(FORMULA);
        if (requests.size() > 1 || (byFormula && !request.data().isEmpty())) {
            throw new UsageException("A fit takes one " + (byFormula ? "file of data" : "model")
                    + ". Put quotes around a formula or a name with spaces.");
        }
        if (byFormula ? request.model().matches("(?is).*\\.(mod|nl|run)") : isSheet(request.model())) {
            throw new UsageException(
                    byFormula
                            ? FORMULA.name() + " is for a file of data, and " + request.model() + " is a model."
                            : "Say what to fit to these data, as in " + FORMULA.name() + " 'y = a * exp(-b * x)'.");
        }
        try {
            Session session = new Session(arguments, console, flags, request);
            return byFormula ? session.fitFormula(arguments.value(FORMULA, "")) : session.fitModel();
        } catch (ModelException faults) {
            console.tell(faults.getMessage());
            return ExitCode.BAD_INPUT;
        } catch (IllegalArgumentException mistake) {
            throw new UsageException(String.valueOf(mistake.getMessage()));
        }
    }

    private static boolean isSheet(String name) {
        return ModelFiles.isDataOrTable(name) && !name.matches("(?is).*\\.(dat|txt)");
    }

    /** One command line, from its reading to its report. */
    private static final class Session {
        private final Instant started = Instant.now();
        private final long begun = System.nanoTime();
        private final Arguments arguments;
        private final Console console;
        private final Request request;
        private final Solver solver;
        private final Output output;
        private final Output residuals;

        Session(Arguments arguments, Console console, SolverFlags flags, Request request) {
            this.arguments = arguments;
            this.console = console;
            this.request = request;
            output = new Output(arguments, console);
            residuals = new Output(arguments, console, RESIDUALS, Optional.of(Format.CSV));
            if (arguments.has(RESIDUALS) && arguments.value(RESIDUALS, "").equals(arguments.value(Output.FILE, "-"))) {
                throw new UsageException(RESIDUALS.name() + " needs a file of its own.");
            }
            Solver chosen = flags.solver().withAlgorithm(request.algorithm()).withOptions(request.options());
            chosen.validate();
            solver = arguments.has(SolverFlags.LOG) ? chosen.withListener(new IterationPrinter(console::tell)) : chosen;
        }

        ExitCode fitFormula(String formula) throws IOException {
            Regression regression = Regression.formula(formula, request.model(), request.encoding());
            return report("Fit of " + formula.strip() + " to " + request.model(), regression, Optional.empty());
        }

        ExitCode fitModel() throws IOException {
            Runner runner = new Runner(solver).withCancellation(console.cancellation());
            Input input = runner.read(request);
            input.remarks().forEach(remark -> console.tell(remark.rendered()));
            output.protect(input.files());
            residuals.protect(input.files());
            if (input.instance().isEmpty()) {
                Run unread = runner.solve(request, input);
                if (output.format() == Format.JSON) {
                    output.write(destination -> Format.JSON.write(List.of(unread), destination));
                } else if (!unread.isUnreadable()) {
                    console.tell(unread.verdict());
                }
                return ExitCode.of(unread.result().status());
            }
            Instance instance = input.instance().get();
            Regression regression = Regression.of(instance.problem(), instance.parameters());
            return report("Fit of " + request.model(), regression, Optional.of(input));
        }

        /** Opens the output before the fit is made. CSV has no place for the verdict, so that goes aside. */
        private ExitCode report(String title, Regression regression, Optional<Input> input) throws IOException {
            Regression configured = FitFlags.apply(arguments, regression);
            double readSeconds = (System.nanoTime() - begun) / 1e9;
            List<Fit> fits = new ArrayList<>();
            List<Run> runs = new ArrayList<>();
            Supplier<FitReport> once = () -> {
                fits.add(configured.fit(solver, console.cancellation()));
                runs.add(record(fits.get(0).result(), readSeconds, input));
                return new FitReport(title, fits.get(0), runs.get(0));
            };
            if (output.isWorkbook()) {
                output.writeWorkbook(page -> once.get().write(page));
            } else {
                output.write(destination -> once.get().write(output.format(), destination));
            }
            if (output.isFile() || output.format() == Format.CSV || output.format() == Format.HTML) {
                console.tell(runs.get(0).verdict());
                fits.get(0).warnings().forEach(warning -> console.tell("Warning: " + warning));
            }
            if (arguments.has(RESIDUALS)) {
                residuals.write(destination -> {
                    Page page = Format.CSV.page(destination, title);
                    page.table(new FitReport(title, fits.get(0), runs.get(0)).observations(Integer.MAX_VALUE));
                    page.finish();
                });
            }
            return ExitCode.of(runs.get(0).result().status());
        }

        private Run record(Result result, double readSeconds, Optional<Input> input) {
            String printed =
                    input.isPresent() ? input.get().instance().orElseThrow().output(result) : "";
            List<Remark> remarks = input.isPresent() ? input.get().remarks() : List.of();
            return new Run(request, started, result, readSeconds, printed, remarks, Trace.EMPTY);
        }
    }
}
