package org.extremum.cli.internal.commands;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.Syntax.Operands;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.Plugins;
import org.extremum.cli.internal.console.ProgressLine;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.report.IterationPrinter;
import org.extremum.run.ModelFiles;
import org.extremum.run.Request;
import org.extremum.run.Runner;
import org.extremum.run.Trouble;

/** The flags that say what to solve and how, for every command that reads models. */
final class SolverFlags {
    static final Operands MODELS = new Operands(
            "MODEL", true, "A model or a script in AMPL's language, or a .nl file. Data files may follow it.");

    static final Flag DATA = Flag.repeated("--data", "FILE", "A data file or a spreadsheet to read after each model.");
    static final Flag ENCODING =
            Flag.single("--encoding", "NAME", "The encoding of files that are not in Unicode, such as windows-1251.");
    static final Flag ALGORITHM =
            Flag.single("--algorithm", "ID", "One that 'extremum algorithms' lists. The default is auto.");
    static final Flag SET = Flag.repeated("--set", "KEY=VALUE", "Set an option, such as time_limit=60.");
    static final Flag LOG = Flag.toggle("--log", "Write a line for each iteration to standard error.");
    static final Flag PLUGINS = Flag.repeated("--plugins", "DIR", "A folder of jars with further algorithms.");

    private final Arguments arguments;
    private final Console console;

    SolverFlags(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
    }

    /** With the plug-ins loaded, and no algorithm or option chosen. */
    Solver solver() {
        return Plugins.solver(arguments.values(PLUGINS), console);
    }

    String algorithm() {
        return arguments.value(ALGORITHM, "auto");
    }

    /** They are not yet validated. */
    Options options() {
        Options options = Options.DEFAULTS;
        for (String text : arguments.values(SET)) {
            Map.Entry<String, String> setting = assignment(SET, text);
            options = options.with(setting.getKey(), setting.getValue());
        }
        return options;
    }

    /** One for each model. A data file among the operands belongs to the model before it. */
    List<Request> requests(String algorithm, Options options) {
        List<Path> data = new ArrayList<>();
        for (String file : arguments.values(DATA)) {
            data.add(path(file));
        }
        List<Request> requests = new ArrayList<>();
        List<String> operands = arguments.operands();
        int next = 0;
        while (next < operands.size()) {
            String model = operands.get(next++);
            List<Path> own = new ArrayList<>();
            while (next < operands.size() && isData(operands.get(next), model)) {
                own.add(path(operands.get(next++)));
            }
            own.addAll(data);
            requests.add(new Request(model, own, algorithm, options, encoding()));
        }
        return requests;
    }

    /** Some people keep their models in .txt files. */
    private static boolean isData(String operand, String model) {
        return ModelFiles.isDataOrTable(operand) && !(model.endsWith(".txt") && operand.endsWith(".txt"));
    }

    private Optional<Charset> encoding() {
        String name = arguments.value(ENCODING, "");
        try {
            return arguments.has(ENCODING) ? Optional.of(Charset.forName(name)) : Optional.empty();
        } catch (IllegalArgumentException unknown) {
            throw new UsageException(
                    "There is no encoding '" + name + "'. Some are windows-1250, windows-1251, Shift_JIS and GBK.");
        }
    }

    /** Shows its progress, and stops at Ctrl-C. */
    Runner runner(Solver solver) {
        Solver watched = solver;
        if (arguments.has(LOG)) {
            watched = solver.withListener(new IterationPrinter(console::tell));
        } else if (console.settings().hasTerminal()) {
            watched = solver.withListener(new ProgressLine(console));
        }
        return new Runner(watched).withCancellation(console.cancellation());
    }

    /** Splits a flag's value at its first equals sign. */
    static Map.Entry<String, String> assignment(Flag flag, String text) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw new UsageException(flag.name() + " takes " + flag.label() + ", not '" + text + "'.");
        }
        return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1));
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new UsageException(name + ": " + Trouble.explain(invalid));
        }
    }
}
