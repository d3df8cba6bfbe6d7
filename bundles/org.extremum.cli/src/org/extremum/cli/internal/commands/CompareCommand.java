package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.Syntax;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.report.Comparison;
import org.extremum.report.Format;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.extremum.run.Variant;

/** Solves each model in several ways, and tabulates the outcomes. */
final class CompareCommand implements Command {
    private static final Flag ALGORITHMS = Flag.repeated(
            "--algorithm", "ID,ID...", "The algorithms to compare. The default is all that are installed.");
    private static final Flag VARY = Flag.repeated(
            "--vary", "KEY=VALUE,VALUE...", "Try each value of an option, with the algorithms that have it.");
    private static final Flag THESIS = Flag.toggle(
            "--thesis", "Make the runs of Tables 1 to 3 in Naqvi's thesis: three algorithms, two searches.");

    @Override
    public Syntax syntax() {
        return new Syntax(
                "compare",
                "Solve models with several algorithms or option values, and tabulate the outcomes.",
                SolverFlags.MODELS,
                List.of(
                        SolverFlags.DATA,
                        SolverFlags.ENCODING,
                        ALGORITHMS,
                        VARY,
                        THESIS,
                        SolverFlags.SET,
                        Output.FORMAT,
                        Output.FILE,
                        SolverFlags.LOG,
                        SolverFlags.PLUGINS),
                List.of(
                        "extremum compare beam.mod --algorithm sqp,interior --vary derivatives=second,first",
                        "extremum compare examples/naqvi-9.*.mod --thesis"));
    }

    @Override
    public ExitCode run(Arguments arguments, Console console) throws IOException {
        Output output = new Output(arguments, console);
        SolverFlags flags = new SolverFlags(arguments, console);
        Solver solver = flags.solver();
        List<Variant> variants = Variant.fit(variants(arguments, flags.options(), solver), solver);
        List<Request> requests = flags.requests(variants.get(0).algorithm(), Options.DEFAULTS);
        Runner runner = flags.runner(solver).withTrace(output.format() == Format.HTML);
        List<Run> runs = new ArrayList<>();
        Supplier<Comparison> compare = () -> {
            Consumer<Input> inspect = input -> {
                output.protect(input.files());
                input.remarks().forEach(remark -> console.tell(remark.rendered()));
            };
            runner.compare(requests, variants, inspect, run -> {
                runs.add(run);
                console.showStatus("Made " + runs.size() + " of " + requests.size() * variants.size() + " runs");
            });
            console.clearStatus();
            return Comparison.of(runs);
        };
        if (output.isWorkbook()) {
            output.writeWorkbook(page -> {
                page.table(compare.get().table());
                page.finish();
            });
        } else {
            output.write(destination -> compare.get().write(output.format(), destination));
        }
        return exitCode(runs, requests.size() * variants.size());
    }

    /** That an algorithm cannot take a model is a finding here, and no fault of the input. */
    private static ExitCode exitCode(List<Run> runs, int planned) {
        if (runs.stream().anyMatch(Run::isUnreadable)) {
            return ExitCode.BAD_INPUT;
        }
        long optimal = runs.stream().filter(run -> run.result().isOptimal()).count();
        return optimal == planned ? ExitCode.SUCCESS : ExitCode.NOT_OPTIMAL;
    }

    private static List<Variant> variants(Arguments arguments, Options set, Solver solver) {
        if (arguments.has(THESIS) && arguments.has(ALGORITHMS)) {
            throw new UsageException(
                    THESIS.name() + " chooses the algorithms, so leave out " + ALGORITHMS.name() + ".");
        }
        Map<String, List<String>> values = new LinkedHashMap<>();
        set.settings().forEach((name, value) -> values.put(name, List.of(value)));
        for (String text : arguments.values(VARY)) {
            Map.Entry<String, String> option = SolverFlags.assignment(VARY, text);
            values.put(option.getKey(), items(option.getValue()));
        }
        if (arguments.has(THESIS)) {
            return Variant.vary(Variant.thesis(), values);
        }
        List<String> algorithms = arguments.has(ALGORITHMS)
                ? items(String.join(",", arguments.values(ALGORITHMS)))
                : solver.algorithms().stream().map(AlgorithmDescriptor::id).toList();
        return Variant.combinations(algorithms, values);
    }

    private static List<String> items(String commaSeparated) {
        return Arrays.stream(commaSeparated.split(",", -1)).map(String::strip).toList();
    }
}
