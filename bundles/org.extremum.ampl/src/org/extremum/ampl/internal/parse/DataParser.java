package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** Parses one data statement up to its records, which {@link RecordParser} reads. */
public final class DataParser {
    private final Cursor cursor;
    private final SymbolTable scope;
    private final int start;

    DataParser(Cursor cursor, SymbolTable scope) {
        this.cursor = cursor;
        this.scope = scope;
        this.start = cursor.start();
    }

    /** Why a symbol with a definition takes no value from elsewhere. */
    public static String computed(Symbol symbol) {
        return symbol.name() + " is defined in its declaration, so it cannot be given a value. Declare it with "
                + (symbol.kind() == Kind.VARIABLE ? ":= in place of =." : "'default' in place of its := or =.");
    }

    void parse(List<Statement> into) {
        boolean set = cursor.is("set");
        cursor.setData(true);
        cursor.advance();
        if (scope.toleratesUnknownNames()) {
            skipRecords();
        } else if (set) {
            set(into);
        } else if (cursor.is(":") || cursor.is("default")) {
            columns(into);
        } else {
            single(into);
        }
        cursor.expect(";");
        cursor.setData(false);
    }

    private void skipRecords() {
        while (!cursor.is(";") && !cursor.atEnd() && cursor.kind() != Lexer.Kind.INVALID) {
            cursor.advance();
        }
    }

    private void set(List<Statement> into) {
        Symbol symbol = symbol(true);
        List<Object> subscripts = new ArrayList<>();
        if (symbol.arity() > 0) {
            cursor.expect("[");
            for (int i = 0; i < symbol.arity(); i++) {
                subscripts.add(RecordParser.cell(cursor, "a subscript of " + symbol.name()));
            }
            cursor.expect("]");
        }
        DataRows rows = new RecordParser(cursor, symbol).parse();
        into.add(new Statement.Contents(symbol, subscripts, rows, start, cursor.end()));
    }

    private void single(List<Statement> into) {
        Symbol symbol = symbol(false);
        if (cursor.is("{")) {
            throw new Fault(cursor, "Data does not repeat the index sets. Write 'param " + symbol.name() + " := ...'.");
        }
        Object fallback = cursor.accept("default") ? RecordParser.cell(cursor, "a default value") : null;
        DataRows rows = new RecordParser(cursor, symbol).parse();
        add(symbol, rows, fallback, into);
    }

    /** The form {@code param: SET: a b := ...}, with a column for each parameter. */
    private void columns(List<Statement> into) {
        Object fallback = cursor.accept("default") ? RecordParser.cell(cursor, "a default value") : null;
        cursor.expect(":");
        Symbol set = cursor.peek().equals(":") ? symbol(true) : null;
        cursor.accept(":");
        List<Symbol> symbols = columnHeads(set);
        int arity = symbols.get(0).arity();
        DataRows members = new DataRows(arity);
        List<DataRows> columns = new RecordParser(cursor, symbols.get(0)).columns(symbols, members);
        if (set != null) {
            into.add(new Statement.Contents(set, List.of(), members, start, cursor.end()));
        }
        for (int i = 0; i < symbols.size(); i++) {
            add(symbols.get(i), columns.get(i), fallback, into);
        }
    }

    private List<Symbol> columnHeads(@Nullable Symbol set) {
        List<Symbol> symbols = new ArrayList<>();
        do {
            Span place = cursor.span();
            Symbol symbol = symbol(false);
            int arity = set != null
                    ? set.dimension()
                    : symbols.isEmpty() ? symbol.arity() : symbols.get(0).arity();
            if (symbol.arity() != arity || (set != null && set.arity() > 0)) {
                throw new Fault(
                        place,
                        symbol.name() + " takes " + Types.count(symbol.arity(), "subscript")
                                + ", but the rows of this table have " + arity + ".");
            }
            symbols.add(symbol);
            cursor.accept(",");
        } while (!cursor.accept(":="));
        return symbols;
    }

    private void add(Symbol symbol, DataRows rows, @Nullable Object fallback, List<Statement> into) {
        if (fallback != null) {
            into.add(new Statement.Default(symbol, fallback, start, cursor.end()));
        }
        into.add(new Statement.Values(symbol, rows, start, cursor.end()));
    }

    private Symbol symbol(boolean set) {
        if (!cursor.isName()) {
            throw cursor.expected(set ? "the name of a set" : "the name of a parameter");
        }
        Symbol symbol = scope.symbol(cursor.text());
        if (symbol == null && scope.inForce().isEmpty()) {
            throw Fault.limit(cursor, cursor.text() + " is not declared. Data must come after its model.");
        }
        if (symbol == null) {
            throw scope.undeclared(cursor.text(), cursor);
        }
        scope.use(symbol, cursor);
        if (set != (symbol.kind() == Kind.SET) || symbol.kind() == Kind.OBJECTIVE) {
            throw new Fault(cursor, symbol.name() + " is not a " + (set ? "set" : "parameter") + ".");
        }
        if (symbol.definition() != null && symbol.kind() != Kind.CONSTRAINT) {
            throw new Fault(cursor, computed(symbol));
        }
        cursor.advance();
        return symbol;
    }
}
