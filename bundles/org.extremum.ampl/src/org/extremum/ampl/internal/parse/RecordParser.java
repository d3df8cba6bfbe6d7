package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** Parses the records of a data statement: lists, slices and tables. */
final class RecordParser {
    private final Cursor cursor;
    private final Symbol symbol;
    private final boolean set;
    private final int width;

    /** The subscripts or components, and then room for a value. */
    private final Object[] row;

    /** The positions in the row that the current slice leaves open. */
    private final List<Integer> open = new ArrayList<>();

    private boolean transposed;

    RecordParser(Cursor cursor, Symbol symbol) {
        this.cursor = cursor;
        this.symbol = symbol;
        this.set = symbol.kind() == Symbol.Kind.SET;
        this.width = set ? symbol.dimension() : symbol.arity();
        this.row = new Object[width + 1];
        openAll();
    }

    /** Takes a number or a string, and any comma after it. */
    static Object cell(Cursor cursor, String what) {
        if (!isCell(cursor)) {
            throw unexpected(cursor, what);
        }
        Object cell = cursor.kind() == Lexer.Kind.NUMBER ? (Object) Double.valueOf(cursor.number()) : cursor.text();
        cursor.advance();
        cursor.accept(",");
        return cell;
    }

    private static Fault unexpected(Cursor cursor, String wanted) {
        return cursor.is("/")
                ? new Fault(cursor, "Data cannot hold a fraction. Write a decimal, or compute it in the model.")
                : cursor.expected(wanted);
    }

    private static boolean isCell(Cursor cursor) {
        if (cursor.isName()) {
            return !((cursor.is("param") || cursor.is("set")) && cursor.startsLine());
        }
        return cursor.kind() == Lexer.Kind.NUMBER || cursor.kind() == Lexer.Kind.STRING;
    }

    DataRows parse() {
        DataRows rows = new DataRows(set ? width : width + 1);
        while (!cursor.is(";")) {
            if (cursor.accept(":=") || cursor.accept("=") || cursor.accept(",")) {
                continue;
            }
            if (width > 1 && (cursor.is("(") || cursor.is("[")) && isTransposition()) {
                transposed = true;
                table(rows);
            } else if (cursor.is("[") || cursor.is("(")) {
                slice(rows);
            } else if (cursor.is(":")) {
                table(rows);
            } else {
                listed(rows);
            }
        }
        return rows;
    }

    /** Reads rows that hold subscripts and then a value for each of several symbols. */
    List<DataRows> columns(List<Symbol> symbols, DataRows members) {
        List<DataRows> columns = new ArrayList<>();
        for (int i = 0; i < symbols.size(); i++) {
            columns.add(new DataRows(width + 1));
        }
        while (!cursor.is(";")) {
            if (cursor.is("[")) {
                slice(members);
            }
            Span first = cursor.span();
            fill(0, open.size());
            members.add(row, first);
            for (int i = 0; i < symbols.size(); i++) {
                value(symbols.get(i), columns.get(i));
            }
        }
        return columns;
    }

    private void openAll() {
        open.clear();
        for (int i = 0; i < width; i++) {
            open.add(i);
        }
    }

    private boolean isTransposition() {
        Cursor.Mark mark = cursor.mark();
        cursor.advance();
        boolean found = cursor.accept("tr") && (cursor.accept(")") || cursor.accept("]"));
        if (!found) {
            cursor.reset(mark);
        }
        return found;
    }

    private void slice(DataRows rows) {
        int start = cursor.start();
        String closing = cursor.is("[") ? "]" : ")";
        cursor.advance();
        open.clear();
        transposed = false;
        int count = 0;
        for (; !cursor.accept(closing); count++) {
            if (cursor.accept("*")) {
                open.add(count);
                cursor.accept(",");
            } else {
                row[Math.min(count, width)] = cell(cursor, "'" + closing + "'");
            }
        }
        Span place = new Span(start, cursor.previousEnd());
        if (count != width) {
            throw new Fault(
                    place,
                    symbol.name() + " takes " + Types.count(width, set ? "component" : "subscript") + ", but this has "
                            + count + ".");
        }
        if (set && open.isEmpty()) {
            rows.add(row, place);
            openAll();
        }
    }

    private void listed(DataRows rows) {
        if (!isCell(cursor) && !cursor.is(".")) {
            if (cursor.is("{")) {
                throw new Fault(cursor, "Data is listed without braces, as in 'set S := a b c;'.");
            }
            throw unexpected(cursor, "';'");
        }
        if (set && cursor.isName() && cursor.text().contains("..")) {
            throw new Fault(cursor, "Data cannot hold a range. List the members, or define the set in the model.");
        }
        Span first = cursor.span();
        fill(0, open.size());
        if (set) {
            rows.add(row, first);
        } else {
            if (width == 0 && rows.size() > 0) {
                throw cursor.isName()
                        ? cursor.expected("';'")
                        : new Fault(cursor, symbol.name() + " takes a single value. A decimal point is written '.'.");
            }
            value(symbol, rows);
        }
    }

    private void fill(int from, int to) {
        for (int i = from; i < to; i++) {
            row[open.get(i)] = cell(cursor, set ? "a member's next component" : "a subscript");
        }
    }

    private void value(Symbol owner, DataRows rows) {
        if (cursor.accept(".")) {
            cursor.accept(",");
            return;
        }
        if (cursor.kind() != Lexer.Kind.NUMBER && !(owner.is(Symbol.Trait.SYMBOLIC) && isCell(cursor))) {
            StringBuilder name = new StringBuilder(owner.name());
            for (int i = 0; i < width; i++) {
                name.append(i == 0 ? "[" : ",").append(Members.quote(row[i])).append(i == width - 1 ? "]" : "");
            }
            throw unexpected(cursor, "a number for " + name);
        }
        Span place = cursor.span();
        row[width] = cell(cursor, "a value");
        rows.add(row, place);
    }

    private void table(DataRows rows) {
        Span opening = cursor.span();
        List<List<Object>> headers = headers();
        int labels = open.size() - headers.size();
        if (labels < (width == 1 ? 0 : 1) || headers.get(0).isEmpty()) {
            throw new Fault(
                    opening,
                    "This table does not fit " + symbol.name() + ", which has "
                            + Types.count(open.size(), set ? "component" : "subscript") + " left to give.");
        }
        int firstLabel = transposed ? headers.size() : 0;
        int firstHeader = transposed ? 0 : labels;
        while (isCell(cursor)) {
            fill(firstLabel, firstLabel + labels);
            for (int column = 0; column < headers.get(0).size(); column++) {
                for (int h = 0; h < headers.size(); h++) {
                    row[open.get(firstHeader + h)] = headers.get(h).get(column);
                }
                entry(rows);
            }
        }
    }

    private List<List<Object>> headers() {
        List<List<Object>> headers = new ArrayList<>();
        cursor.accept(":");
        do {
            Span place = cursor.span();
            List<Object> header = new ArrayList<>();
            while (!cursor.is(":") && !cursor.is(":=")) {
                header.add(cell(cursor, "':=' after the column labels"));
            }
            if (!headers.isEmpty() && header.size() != headers.get(0).size()) {
                throw new Fault(place, "This line of column labels is not as long as the first.");
            }
            headers.add(header);
        } while (cursor.accept(":"));
        cursor.advance();
        return headers;
    }

    private void entry(DataRows rows) {
        if (!set) {
            value(symbol, rows);
            return;
        }
        if (cursor.is("+")) {
            rows.add(row, cursor);
        } else if (!cursor.is("-")) {
            throw cursor.expected("+ or -");
        }
        cursor.advance();
    }
}
