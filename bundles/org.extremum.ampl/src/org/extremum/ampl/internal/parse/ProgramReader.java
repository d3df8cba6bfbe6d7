package org.extremum.ampl.internal.parse;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.data.CsvData;
import org.extremum.ampl.data.SheetFiles;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;

/** Reads a model, the files that it includes and its data files into one program. */
public final class ProgramReader {
    private static final int DEEPEST_INCLUSION = 50;

    private final SourceSet sources;
    private final Findings findings;
    private final SymbolTable scope;
    private final Observer observer;
    private final List<Statement> statements = new ArrayList<>();
    private final List<Statement> data = new ArrayList<>();
    private final List<SourceFile> sheets = new ArrayList<>();
    private final List<String> chain = new ArrayList<>();

    /** The sheets that the model names before anything runs. They are bound last, when all other data is known. */
    private final List<SourceFile> namedSheets = new ArrayList<>();

    private final List<Statement> fromSheets = new ArrayList<>();

    /** The data that has not been reset since. */
    private final List<Statement> dataInForce = new ArrayList<>();

    private boolean dataWasReset;

    /** @param texts texts to use in place of the files of the same names */
    public ProgramReader(Map<String, String> texts, Observer observer) {
        this(new SourceSet(texts), observer);
    }

    public ProgramReader(SourceSet sources, Observer observer) {
        this(sources, new Findings(sources), observer);
    }

    private ProgramReader(SourceSet sources, Findings findings, Observer observer) {
        this.sources = sources;
        this.findings = findings;
        this.observer = observer;
        scope = new SymbolTable(sources, findings, observer);
    }

    /**
     * Reads a data file while a script runs.
     *
     * @param given the symbols that have data, which a sheet then leaves alone
     */
    public static List<Statement> readLate(
            SourceSet sources, SourceFile file, List<Symbol> symbols, List<Statement> given, Findings findings) {
        ProgramReader reader = new ProgramReader(sources, findings, Observer.NONE);
        reader.scope.adopt(symbols);
        reader.dataInForce.addAll(given);
        reader.parse(file, StatementParser.Mode.DATA, null, reader.data);
        reader.bindSheets();
        reader.data.addAll(reader.fromSheets);
        return reader.data;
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

    /** Reads a data file or a sheet, unless the model has named it already. */
    public void readData(String name) {
        if (!sources.has(name)) {
            read(name, StatementParser.Mode.DATA, data);
        }
    }

    /** The program so far. */
    public ParsedModel program() {
        bindSheets();
        for (Fault doubt : sources.doubts()) {
            findings.warn(doubt);
        }
        return new ParsedModel(
                sources,
                List.copyOf(scope.symbols()),
                RunningOrder.of(statements, data, fromSheets),
                scope.mostSlots());
    }

    private void bindSheets() {
        if (!sheets.isEmpty() || !namedSheets.isEmpty()) {
            fromSheets.addAll(bind(sheets, namedSheets));
            sheets.clear();
            namedSheets.clear();
        }
    }

    private List<Statement> bind(List<SourceFile> given, List<SourceFile> named) {
        List<Statement> bound = new CsvData(scope.inForce(), dataInForce, sources, findings).bind(given, named);
        noteData(bound);
        return bound;
    }

    private void read(String name, StatementParser.Mode mode, List<Statement> into) {
        try {
            parse(sources.open(name), mode, null, into);
        } catch (IOException e) {
            findings.error(Diagnostic.error(name, String.valueOf(e.getMessage())));
        }
    }

    void noteData(List<Statement> read) {
        dataInForce.addAll(read);
    }

    void noteReset(Statement.Reset reset) {
        if (reset.extent() == Statement.Extent.OPTIONS) {
            return;
        }
        bindSheets();
        dataWasReset = true;
        dataInForce.removeIf(statement ->
                reset.symbols().isEmpty() || reset.symbols().contains(((Statement.Data) statement).symbol()));
        if (reset.extent() == Statement.Extent.MODEL) {
            scope.reset();
            dataWasReset = false;
        }
    }

    void include(StatementParser from, String written, StatementParser.Mode mode, Located place, List<Statement> into) {
        observer.includes(place.start(), place.end());
        try {
            String name = sources.locate(from.file(), written);
            Optional<String> namesake =
                    sources.exists(name) ? Optional.empty() : sources.namesake(from.file(), written);
            if (namesake.isPresent() && !chain.contains(namesake.get())) {
                name = namesake.get();
                scope.warn(place, "There is no such file, so " + name + " is read.");
            }
            if (chain.contains(name) || chain.size() >= DEEPEST_INCLUSION) {
                List<String> cycle = chain.subList(Math.max(0, chain.indexOf(name)), chain.size());
                throw Fault.limit(
                        place,
                        "The files include one another without end: " + String.join(", ", cycle) + ", " + name + ".");
            }
            parse(sources.include(name), mode, from, into);
        } catch (IOException | InvalidPathException e) {
            throw Fault.limit(place, "Cannot read " + written + ". " + e.getMessage());
        }
    }

    /** The file that follows the word include in a data statement, or null if the word is just a member. */
    @Nullable
    SourceFile includeInData(SourceFile from, String written, int depth) throws IOException {
        boolean plainWord = !written.matches(".*[./\\\\]\\p{L}.*");
        if (written.isEmpty()
                || (plainWord && !(written.matches("\\w+") && sources.exists(sources.locate(from, written))))) {
            return null;
        }
        if (depth >= DEEPEST_INCLUSION) {
            throw new IOException("The files include one another without end.");
        }
        return sources.includeOnce(sources.locate(from, written));
    }

    /** Makes a file that a command will read one of the model's sources, if its name is known and it exists. */
    void preload(SourceFile from, Tree file) {
        try {
            if (file instanceof Tree.Text name && sources.exists(sources.locate(from, name.value()))) {
                sources.includeOnce(sources.locate(from, name.value()));
            }
        } catch (IOException | InvalidPathException e) {
            throw new Fault(file, "Cannot read the file. " + e.getMessage());
        }
    }

    private void parse(
            SourceFile file, StatementParser.Mode mode, @Nullable StatementParser outer, List<Statement> into) {
        if (mode != StatementParser.Mode.DATA || !SheetFiles.isSheet(file)) {
            chain.add(file.name());
            new StatementParser(this, file, mode, outer).parse(into);
            chain.remove(chain.size() - 1);
        } else if (outer != null && (dataWasReset || outer.isInBlock() || scope.followsSolve())) {
            bindSheets();
            into.addAll(bind(List.of(), List.of(file)));
        } else {
            (outer == null ? sheets : namedSheets).add(file);
        }
    }
}
