package org.extremum.cli.internal.protocol;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.extremum.cli.internal.console.Console;
import org.extremum.core.Option;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Searches;
import org.extremum.report.IterationPrinter;
import org.extremum.run.Trouble;

/** What a call prints: Extremum's short account, or Ipopt's log in its place, and that log in any output file. */
final class CallLog implements Consumer<String>, AutoCloseable {
    private static final int HIGHEST_LEVEL = 12;
    private static final int NAME_WIDTH = 24;

    private final Console console;
    private final boolean standsIn;
    private final List<IpoptLog> ipoptLogs = new ArrayList<>();
    private Optional<PrintWriter> file = Optional.empty();
    private boolean showsIterations;
    private boolean silent;

    CallLog(Console console, Identity identity) {
        this.console = console;
        standsIn = identity.standsInForIpopt();
    }

    /** Takes the settings that concern the log. */
    void configure(AmplOptions given) {
        if (standsIn) {
            // To Ipopt, outlev is another name for print_level.
            given.keepLater("print_level", "outlev");
        }
        Optional<Integer> level = given.take(level("print_level"));
        if (standsIn) {
            Optional<Integer> synonym = given.take(level("outlev"));
            level = level.isPresent() ? level : synonym;
            ipoptLogs.add(new IpoptLog(this, level.orElse(IpoptLog.ITERATIONS)));
        } else {
            String outlev = given.takeText("outlev").orElse("0");
            showsIterations =
                    level.orElse(0) >= IpoptLog.ITERATIONS || !("0".equals(outlev) || "false".equalsIgnoreCase(outlev));
        }
        silent = level.orElse(1) == 0;
        int fileLevel = given.take(level("file_print_level")).orElse(IpoptLog.ITERATIONS);
        Optional<Setting> name = given.take("output_file");
        if (name.isPresent() && !name.get().value().isEmpty()) {
            PrintWriter writer = open(name.get());
            file = Optional.of(writer);
            ipoptLogs.add(new IpoptLog(writer::println, fileLevel));
        }
    }

    /** Standard output is only a log, so its failure must not cost the client the answer. */
    @Override
    public void accept(String line) {
        try {
            console.print(line);
        } catch (IOException closed) {
            console.tell(line);
        }
    }

    /** A line that a print level of zero leaves out. */
    void remark(String line) {
        if (!silent) {
            accept(line);
        }
    }

    /** Returns the solver with whatever listeners the log needs. */
    Solver begin(Solver solver, Problem problem) {
        Solver watched = showsIterations ? solver.withListener(new IterationPrinter(console::tell)) : solver;
        for (IpoptLog log : ipoptLogs) {
            log.begin(problem);
            watched = watched.withListener(log);
        }
        return watched;
    }

    void continueAfter(Result first) {
        for (IpoptLog log : ipoptLogs) {
            log.continueAfter(first.effort().iterations());
        }
    }

    void summarise(Problem problem, Result result) {
        for (IpoptLog log : ipoptLogs) {
            log.summarise(problem, result);
        }
    }

    /** @param withMessage whether to print Extremum's own closing lines, where they are due */
    void end(Answer answer, boolean withMessage) {
        for (IpoptLog log : ipoptLogs) {
            log.end(answer);
        }
        Result result = answer.result();
        if (standsIn || !withMessage) {
            return;
        }
        remark(Identity.EXTREMUM + ": " + result.status().key() + ". " + result.message());
        if (result.lastPoint().variables().size() > 0) {
            remark("Objective " + Numbers.general(result.lastPoint().objective()) + " after "
                    + Numbers.count(result.effort().iterations(), "iteration") + " of " + result.algorithm() + ".");
        }
        if (Searches.gaveBound(result)) {
            remark("Bound " + Numbers.general(result.bound()) + ", gap " + Numbers.percent(result.gap()) + ".");
        }
        if (answer.onlyAcceptable()) {
            remark(result.notes().get(result.notes().size() - 1));
        }
    }

    /** A figure for each variable or constraint. */
    void table(String kind, String figure, Quantities quantities, double[] values) {
        if (values.length > 0) {
            accept("\n" + entry(kind, figure));
        }
        for (int k = 0; k < values.length; k++) {
            accept(entry(Escapes.line(quantities.name(k)), Numbers.exact(values[k])));
        }
    }

    @Override
    public void close() {
        if (file.isPresent()) {
            file.get().close();
            if (file.get().checkError()) {
                console.complain("The output file could not be written to its end.");
            }
        }
    }

    /** Users follow the file as it grows, so it is written in place. */
    private PrintWriter open(Setting name) {
        try {
            Path path = console.settings().resolve(name.value());
            return new PrintWriter(Files.newBufferedWriter(path, StandardCharsets.UTF_8), true);
        } catch (IOException unwritable) {
            throw name.refusal(
                    "The output file " + name.value() + " cannot be written: " + Trouble.reason(unwritable) + ".");
        }
    }

    private static String entry(String name, String value) {
        return name + " ".repeat(Math.max(2, NAME_WIDTH - name.length())) + value;
    }

    private static Option<Integer> level(String name) {
        return Option.integer(name, 0, 0, HIGHEST_LEVEL, "");
    }
}
