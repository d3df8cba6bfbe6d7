package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.source.SheetName;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.script.ScriptFile;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;
import org.extremum.tables.CsvLine;

/** Collects what a script writes: its output, and what it sends to files. Nothing here touches the disk. */
public final class Transcript {
    private static final List<String> DISCARDED = List.of("/dev/null", "NUL", "nul");
    private static final List<String> CONSOLE = List.of("/dev/stdout", "/dev/stderr", "/dev/tty", "-");

    /** What has been sent to one file. */
    private static final class Sink {
        private final StringBuilder text = new StringBuilder();
        private final Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        private boolean appends;
        private boolean open;
    }

    private final ScalarEvaluator evaluator;
    private final StringBuilder out = new StringBuilder();
    private final Map<String, Sink> sinks = new LinkedHashMap<>();
    private long written;
    private boolean full;

    public Transcript(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    public String output() {
        return out.toString();
    }

    public List<ScriptFile> files() {
        List<ScriptFile> files = new ArrayList<>();
        sinks.forEach((name, sink) -> files.add(new ScriptFile(name, sink.text.toString(), sink.appends, sink.sheets)));
        return files;
    }

    public boolean hasWritten(String file) {
        Optional<SheetName> sheet = SheetName.of(key(file));
        if (sheet.isPresent() && !sheet.get().sheet().isEmpty()) {
            return hasWritten(sheet.get().workbook())
                    && sinks.get(sheet.get().workbook())
                            .sheets
                            .containsKey(sheet.get().sheet());
        }
        return sinks.containsKey(key(file));
    }

    /** A command that fails writes its error instead, unless it has passed a limit. */
    public void write(Statement command) {
        if (full) {
            return;
        }
        try {
            if (command instanceof Statement.Print print) {
                print(print);
            } else if (command instanceof Statement.Transfer transfer) {
                TableInstance.each(transfer, evaluator, table -> table(table, transfer));
            } else if (command instanceof Statement.Close close) {
                Tree file = close.file();
                String name = file == null ? null : key(evaluator.text(file));
                sinks.forEach((key, sink) -> sink.open &= name != null && !name.equals(key));
            }
        } catch (Fault fault) {
            if (fault.isFatal()) {
                throw fault;
            }
            String error = evaluator
                    .program()
                    .sources()
                    .diagnostic(Diagnostic.Severity.ERROR, fault)
                    .toString();
            written += error.length();
            note(error);
        }
        if (written > Limits.TEXT) {
            full = true;
            out.setLength(Math.min(out.length(), Limits.TEXT));
            note("The output stops here, at its limit of " + Numbers.count(Limits.TEXT) + " characters.");
        }
    }

    /** Whether output has been left out, so that any file may be incomplete. */
    public boolean isFull() {
        return full;
    }

    /** Adds a line of its own to the output. */
    public void note(String line) {
        boolean midLine = out.length() > 0 && out.charAt(out.length() - 1) != '\n';
        out.append(midLine ? "\n" : "").append(line).append('\n');
    }

    private void print(Statement.Print command) {
        Statement.Redirection redirection = command.redirection();
        StringBuilder text = redirection == null ? out : destination(redirection);
        int before = text.length();
        switch (command.style()) {
            case DISPLAY -> new Display(evaluator, text).write(command);
            case EXPAND -> new Listing(evaluator, text).expand(command.items());
            case SHOW -> new Listing(evaluator, text).show(command.items());
            default -> {
                for (Walk walk = new Walk(evaluator, command.indexing());
                        text.length() <= Limits.TEXT && walk.next(); ) {
                    List<Long> values = evaluator.spread(command.items());
                    text.append(
                            command.style() == Statement.Style.PRINT
                                    ? line(values)
                                    : new Printf(evaluator, command).format(values));
                }
            }
        }
        written += text.length() - before;
    }

    /** As in AMPL, {@code >} empties a file only when it opens it. */
    private StringBuilder destination(Statement.Redirection redirection) {
        String name = evaluator.text(redirection.file());
        if (DISCARDED.contains(name) || CONSOLE.contains(name)) {
            return CONSOLE.contains(name) ? out : new StringBuilder();
        }
        boolean fresh = !hasWritten(name);
        Sink sink = sink(name, redirection.file());
        if (fresh || (!sink.open && !redirection.appends())) {
            sink.text.setLength(0);
            sink.appends = redirection.appends();
        }
        sink.open = true;
        return sink.text;
    }

    private void table(TableInstance table, Statement.Transfer transfer) {
        String address = table.address();
        List<List<Object>> rows = new TableOutput(table, evaluator).rows();
        Optional<SheetName> sheet = SheetName.of(address);
        Sink sink = sink(sheet.isPresent() ? sheet.get().workbook() : address, transfer);
        written -= sink.text.length();
        sink.text.setLength(0);
        sink.appends = false;
        if (sheet.isPresent()) {
            sink.sheets.put(sheet.get().sheet(), rows);
            sink.sheets.forEach((name, cells) -> appendCsv(cells, sink.text.append("Sheet " + name + "\n")));
        } else {
            appendCsv(rows, sink.text);
        }
        written += sink.text.length();
    }

    private static void appendCsv(List<List<Object>> rows, StringBuilder text) {
        for (List<Object> row : rows) {
            text.append(CsvLine.of(row)).append('\n');
        }
    }

    private Sink sink(String name, Located place) {
        if (sinks.size() >= Limits.FILES && !hasWritten(name)) {
            throw Fault.limit(place, "A script may write at most " + Numbers.count(Limits.FILES) + " files.");
        }
        return sinks.computeIfAbsent(key(name), key -> new Sink());
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^(\\./)+", "");
    }

    private String line(List<Long> values) {
        List<String> texts = new ArrayList<>();
        for (long value : values) {
            texts.add(evaluator.strings().text(value));
        }
        return String.join(" ", texts) + "\n";
    }
}
