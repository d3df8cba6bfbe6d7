package org.extremum.ampl.internal.run;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.data.TableRows;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.parse.ProgramReader;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.TableLayout;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Span;

/** Carries out the commands that read files while a script runs: read, read table, and data with a computed name. */
final class FileInput {
    private final ScalarEvaluator evaluator;
    private final Assignments assignments;
    private final StatementRunner.Host host;
    private final SourceSet sources;

    /** How far each open file has been read. */
    private final Map<String, Lexer> open = new HashMap<>();

    FileInput(ScalarEvaluator evaluator, Assignments assignments, StatementRunner.Host host) {
        this.evaluator = evaluator;
        this.assignments = assignments;
        this.host = host;
        this.sources = evaluator.program().sources();
    }

    void close(@Nullable String name) {
        open.keySet().removeIf(key -> name == null || key.equals(name));
    }

    void read(Statement.Read read) {
        String name = evaluator.text(read.file());
        SourceFile file = file(name, read.file());
        Lexer lexer = open.computeIfAbsent(name, key -> new Lexer(file.text()));
        lexer.setData(true);
        read(read.targets(), file, lexer);
    }

    private void read(Tree[] targets, SourceFile file, Lexer lexer) {
        for (Tree target : targets) {
            if (target instanceof Tree.Repeated repeated) {
                for (Walk walk = new Walk(evaluator, repeated.indexing()); walk.next(); ) {
                    read(repeated.items(), file, lexer);
                }
            } else if (target instanceof Tree.Reference reference) {
                for (long[] key : assignments.keys(reference)) {
                    readValue(new Environment.Member(reference.symbol(), key), reference, file, lexer);
                }
            }
        }
    }

    private void readValue(Environment.Member target, Located place, SourceFile file, Lexer lexer) {
        do {
            lexer.readFrom(lexer.end());
        } while (lexer.kind() == Lexer.Kind.SIGN && lexer.text().equals(","));
        if (lexer.kind() == Lexer.Kind.END) {
            throw new Fault(place, file.name() + " ends before the value of " + target.label(evaluator) + ".");
        }
        boolean text = lexer.kind() == Lexer.Kind.NAME || lexer.kind() == Lexer.Kind.STRING;
        if (lexer.kind() == Lexer.Kind.NUMBER) {
            evaluator.store().assign(target.symbol(), target.key(), Members.of(lexer.number()));
        } else if (text && target.symbol().is(Symbol.Trait.SYMBOLIC)) {
            evaluator
                    .store()
                    .assign(target.symbol(), target.key(), evaluator.strings().member(lexer.text()));
        } else if (text || !lexer.text().equals(".")) {
            throw new Fault(
                    new Span(file.base() + lexer.start(), file.base() + lexer.end()),
                    "Expected a number for " + target.label(evaluator) + ".");
        }
    }

    void load(Statement.Load load, Findings findings) {
        SourceFile file = file(evaluator.text(load.file()), load.file());
        List<Statement> given = new ArrayList<>();
        for (Symbol symbol : load.symbols()) {
            Entity entity = evaluator.store().entity(symbol);
            if (entity.has(Entity.Layer.GIVEN) && !entity.isUpdatable()) {
                given.add(new Statement.Values(symbol, new DataRows(1), load.start(), load.end()));
            }
        }
        for (Statement statement : ProgramReader.readLate(sources, file, load.symbols(), given, findings)) {
            if (!(statement instanceof Statement.Data data)) {
                throw new Fault(statement, "A data file whose name is computed may hold only data.");
            }
            assignments.load(data, findings);
        }
    }

    /** As in AMPL, a table's values replace any that are there. */
    void read(Statement.Transfer transfer, Findings findings) {
        TableInstance.each(transfer, evaluator, instance -> read(instance, transfer, findings));
    }

    private void read(TableInstance instance, Located place, Findings findings) {
        TableLayout table = instance.layout();
        TableRows rows = new TableRows(
                file(instance.address(), place),
                table.keys().stream().map(TableLayout.Key::heading).toList(),
                instance.columns().stream().map(TableInstance.Series::heading).toList(),
                instance.columns().stream()
                        .filter(FileInput::takesNumbers)
                        .map(TableInstance.Series::heading)
                        .toList(),
                instance.strings().contains("2D"),
                findings);

        DataRows members = new DataRows(table.keys().size());
        for (int row = 0; row < rows.size(); row++) {
            Object[] key = new Object[table.keys().size()];
            for (int i = 0; i < key.length; i++) {
                key[i] = rows.member(row, table.keys().get(i).heading());
            }
            members.add(
                    key,
                    key.length == 0 ? place : rows.cell(row, table.keys().get(0).heading()));
        }
        Tree.Reference set = table.keySet();
        if (set != null) {
            List<Object> subscripts = evaluator.strings().cells(evaluator.members(set.subscripts()));
            replace(new Statement.Contents(set.symbol(), subscripts, members, set.start(), set.end()), findings);
        }
        // Many columns may fill one parameter, and are checked together.
        Map<Tree, Statement.Values> filled = new IdentityHashMap<>();
        List<Statement.Values> inOrder = new ArrayList<>();
        for (TableInstance.Series column : instance.columns()) {
            Tree.Reference target = (Tree.Reference) column.value();
            if (!filled.containsKey(target)) {
                DataRows values = new DataRows(target.symbol().arity() + 1);
                filled.put(target, new Statement.Values(target.symbol(), values, target.start(), target.end()));
                inOrder.add(filled.get(target));
            }
            fill(filled.get(target).rows(), instance, column, rows, members);
        }
        inOrder.forEach(values -> replace(values, findings));
    }

    private static boolean takesNumbers(TableInstance.Series column) {
        Symbol symbol = ((Tree.Reference) column.value()).symbol();
        return symbol.kind() != Symbol.Kind.SET && !symbol.is(Symbol.Trait.SYMBOLIC);
    }

    private void fill(
            DataRows values, TableInstance table, TableInstance.Series column, TableRows rows, DataRows members) {
        Tree.Reference target = (Tree.Reference) column.value();
        for (int row = 0; row < rows.size(); row++) {
            long[] key = Assignments.key(members, row, table.layout().keys().size(), evaluator.strings());
            table.enter(key, column, evaluator);
            if (!rows.cell(row, column.heading()).isMissing()) {
                List<Object> cells = evaluator
                        .strings()
                        .cells(target.lacksSubscripts() ? key : evaluator.members(target.subscripts()));
                cells.add(rows.value(row, column.heading(), target.symbol()));
                values.add(cells.toArray(), rows.cell(row, column.heading()));
            }
        }
    }

    private void replace(Statement.Data data, Findings findings) {
        Entity entity = evaluator.store().entity(data.symbol());
        boolean updatable = entity.isUpdatable();
        entity.setUpdatable(true);
        entity.data().clear();
        assignments.load(data, findings);
        entity.setUpdatable(updatable);
    }

    private SourceFile file(String name, Located place) {
        if (host.hasWritten(name)) {
            throw new Fault(
                    place, "A script cannot read " + name + " back: what it writes is saved only when it ends.");
        }
        try {
            return sources.includeOnce(sources.locate(sources.fileAt(place.start()), name));
        } catch (IOException | InvalidPathException e) {
            throw new Fault(place, "Cannot read " + name + ". " + e.getMessage());
        }
    }
}
