package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Span;
import org.extremum.tables.Field;
import org.extremum.tables.Sheet;

/** Turns CSV files into data statements. Sets and sizes that nothing else gives are filled in from the rows. */
public final class CsvData {
    private final Headings headings;
    private final Findings findings;
    private final Set<Symbol> given = new HashSet<>();
    private final List<Statement> statements = new ArrayList<>();
    private final Map<Symbol, Map<List<Object>, Located>> members = new LinkedHashMap<>();
    private final Map<Symbol, DataRows> sizes = new LinkedHashMap<>();

    /** @param others the statements that come from anywhere else */
    public CsvData(List<Symbol> symbols, List<Statement> others, Findings findings) {
        this.headings = new Headings(symbols);
        this.findings = findings;
        for (Statement statement : others) {
            if (statement instanceof Statement.Data data) {
                given.add(data.symbol());
            }
        }
    }

    /**
     * @param files the data files that the user gave
     * @param named the files that the model names; each gives way to any of the former with a parameter in common
     */
    public List<Statement> bind(List<SourceFile> files, List<SourceFile> named) {
        for (SourceFile file : files) {
            bind(file, Set.of());
        }
        Set<Symbol> filled = new HashSet<>();
        for (Statement statement : statements) {
            filled.add(((Statement.Data) statement).symbol());
        }
        for (SourceFile file : named) {
            bind(file, filled);
        }
        for (Map.Entry<Symbol, Map<List<Object>, Located>> set : members.entrySet()) {
            Symbol symbol = set.getKey();
            DataRows rows = new DataRows(symbol.dimension());
            for (Map.Entry<List<Object>, Located> member : set.getValue().entrySet()) {
                rows.add(member.getKey().toArray(), member.getValue());
            }
            statements.add(new Statement.Contents(symbol, List.of(), rows, symbol.start(), symbol.end()));
        }
        for (Map.Entry<Symbol, DataRows> size : sizes.entrySet()) {
            if (!given.contains(size.getKey())) {
                addValues(size.getKey(), size.getValue(), size.getKey());
            }
        }
        return statements;
    }

    private void bind(SourceFile file, Set<Symbol> filled) {
        try {
            Sheet sheet = Sheet.read(file.text(), file.base(), headings::score, headings::complaint);
            for (Field heading : sheet.header()) {
                Symbol symbol = headings.symbol(heading);
                if (symbol != null && filled.contains(symbol)) {
                    return;
                }
            }
            new ColumnBinder(sheet, headings, this, findings).bind();
        } catch (Fault fault) {
            findings.error(fault);
        } catch (OutOfMemoryError e) {
            findings.error(Fault.exhausted(new Span(file.base(), file.base()), e));
        }
    }

    void addValues(Symbol symbol, DataRows rows, Located place) {
        given.add(symbol);
        statements.add(new Statement.Values(symbol, rows, place.start(), place.end()));
    }

    /** Adds a member to a set, unless the set gets its members elsewhere. */
    void offerMember(Symbol set, List<Object> member, Located place) {
        if (isOpen(set)) {
            members.computeIfAbsent(set, key -> new LinkedHashMap<>()).putIfAbsent(member, place);
        }
    }

    /** Gives a value to the n of 1..n, unless it gets one elsewhere. */
    void offerSize(Symbol size, double value, Located place) {
        if (isOpen(size)
                && (!sizes.containsKey(size) || (Double) sizes.get(size).cell(0, 0) < value)) {
            DataRows rows = new DataRows(1);
            rows.add(new Object[] {value}, place);
            sizes.put(size, rows);
        }
    }

    private boolean isOpen(Symbol symbol) {
        return symbol.arity() == 0 && symbol.definition() == null && !given.contains(symbol);
    }
}
