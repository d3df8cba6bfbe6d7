package org.extremum.ampl.internal.parse;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.data.CsvData;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;

/** Reads a model, the files that it includes and its data files into one program. */
public final class ProgramReader {
    private static final int DEEPEST_INCLUSION = 50;

    private final SourceSet sources;
    private final Findings findings;
    private final SymbolTable scope;
    private final List<Statement> statements = new ArrayList<>();
    private final List<Statement> data = new ArrayList<>();
    private final List<SourceFile> sheets = new ArrayList<>();
    private final List<SourceFile> namedSheets = new ArrayList<>();
    private final List<String> chain = new ArrayList<>();
    private int solves;

    /** @param texts texts to use in place of the files of the same names */
    public ProgramReader(Map<String, String> texts, Observer observer) {
        sources = new SourceSet(texts);
        findings = new Findings(sources);
        scope = new SymbolTable(sources, findings, observer);
    }

    public Findings findings() {
        return findings;
    }

    public SymbolTable scope() {
        return scope;
    }

    /** The names of the files read so far. */
    public Set<String> files() {
        return sources.texts().keySet();
    }

    public void readModel(String name) {
        read(name, StatementParser.Mode.MODEL, statements);
    }

    /** Reads a .dat or a .csv file, unless the model has named it already. */
    public void readData(String name) {
        if (!sources.has(name)) {
            read(name, StatementParser.Mode.DATA, data);
        }
    }

    /**
     * The program so far. Data files take effect before the model's commands, and their own commands before solving.
     */
    public ParsedModel program() {
        List<Statement> all = new ArrayList<>();
        List<Statement> late = new ArrayList<>();
        for (Statement statement : data) {
            (statement instanceof Statement.Data ? all : late).add(statement);
        }
        if (!sheets.isEmpty() || !namedSheets.isEmpty()) {
            List<Statement> given = new ArrayList<>(all);
            given.addAll(statements);
            all.addAll(new CsvData(scope.symbols(), given, findings).bind(sheets, namedSheets));
        }
        int solve = 0;
        while (solve < statements.size() && !(statements.get(solve) instanceof Statement.Solve)) {
            solve++;
        }
        all.addAll(statements.subList(0, solve));
        all.addAll(late);
        all.addAll(statements.subList(solve, statements.size()));
        return new ParsedModel(sources, List.copyOf(scope.symbols()), all, scope.mostSlots());
    }

    private void read(String name, StatementParser.Mode mode, List<Statement> into) {
        try {
            parse(sources.open(name), mode, into);
        } catch (IOException e) {
            findings.error(Diagnostic.error(name, String.valueOf(e.getMessage())));
        }
    }

    void noteSolve(Located place, boolean looped) {
        if (++solves > 1 || looped) {
            scope.warn(place, "Only the first solve is carried out. The commands stop when they reach another.");
        }
    }

    void include(SourceFile from, String written, StatementParser.Mode mode, Located place, List<Statement> into) {
        try {
            String name = Path.of(from.name())
                    .resolveSibling(written.replace('\\', '/'))
                    .normalize()
                    .toString();
            if (chain.contains(name) || chain.size() >= DEEPEST_INCLUSION) {
                List<String> cycle = chain.subList(Math.max(0, chain.indexOf(name)), chain.size());
                throw Fault.limit(
                        place,
                        "The files include one another without end: " + String.join(", ", cycle) + ", " + name + ".");
            }
            parse(sources.include(name), mode, into);
        } catch (IOException | InvalidPathException e) {
            throw Fault.limit(place, "Cannot read " + written + ". " + e.getMessage());
        }
    }

    private void parse(SourceFile file, StatementParser.Mode mode, List<Statement> into) {
        String name = file.name().toLowerCase(Locale.ROOT);
        if (mode == StatementParser.Mode.DATA && (name.endsWith(".csv") || name.endsWith(".tsv"))) {
            (chain.isEmpty() ? sheets : namedSheets).add(file);
            return;
        }
        chain.add(file.name());
        new StatementParser(this, file, mode).parse(into);
        chain.remove(chain.size() - 1);
    }
}
