package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.data.TableAddress;
import org.extremum.ampl.internal.syntax.Dummy;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.TableLayout;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Span;

/** Parses table declarations, both AMPL's and MathProg's, and the commands that read and write them. */
final class TableParser {
    private static final List<String> DIRECTIONS = List.of("IN", "OUT", "INOUT");

    /** MathProg's drivers. A table that names one is read or written where it is declared. */
    private static final List<String> DRIVERS = List.of("CSV", "xBASE", "MySQL", "iODBC");

    private final ProgramReader reader;
    private final Cursor cursor;
    private final SymbolTable scope;
    private final ExpressionParser expressions;

    private List<TableLayout.Key> keys = new ArrayList<>();
    private Tree.@Nullable Reference keySet;
    private @Nullable Indexing rows;

    TableParser(ProgramReader reader, Cursor cursor, ExpressionParser expressions) {
        this.reader = reader;
        this.cursor = cursor;
        this.scope = reader.scope();
        this.expressions = expressions;
    }

    /** Passes over the loading of AMPL's handlers for CSV and workbooks, whose work is built in. */
    boolean skipHandler() {
        Cursor.Mark mark = cursor.mark();
        cursor.advance();
        if (!cursor.atStatementEnd() && cursor.rawWord().matches("(.*[/\\\\])?ampl(csv|xl|tabl)(\\.dll)?")) {
            cursor.endStatement();
            return true;
        }
        cursor.reset(mark);
        return false;
    }

    Statement transfer() {
        int start = cursor.start();
        boolean writes = cursor.is("write");
        cursor.advance();
        cursor.advance();
        if (!scope.tables().containsKey(cursor.word())) {
            throw cursor.expected("the name of a table that has been declared");
        }
        TableLayout table = scope.tables().get(cursor.word());
        cursor.advance();
        List<Tree> subscripts = new ArrayList<>();
        if (cursor.accept("[")) {
            do {
                subscripts.add(expressions.value());
            } while (cursor.accept(","));
            cursor.expect("]");
            if (subscripts.size() != table.collection().dimension()) {
                throw new Fault(
                        subscripts.get(0),
                        table.name() + " takes "
                                + Types.count(table.collection().dimension(), "subscript") + ".");
            }
        }
        return transfer(table, subscripts, writes, start, cursor.endStatement());
    }

    private Statement transfer(TableLayout table, List<Tree> subscripts, boolean writes, int start, int end) {
        if (!writes && table.strings().stream().allMatch(Tree.Text.class::isInstance)) {
            List<String> strings = table.strings().stream()
                    .map(string -> ((Tree.Text) string).value())
                    .toList();
            TableAddress.of(table.name(), strings)
                    .ifPresent(file -> reader.preload(cursor.file(), new Tree.Text(file, start, end)));
        }
        return new Statement.Transfer(table, subscripts.toArray(new Tree[0]), writes, start, end);
    }

    void declare(List<Statement> into) {
        int start = cursor.start();
        cursor.advance();
        if (!cursor.isName()) {
            throw cursor.expected("a name for the table");
        }
        String name = cursor.text();
        cursor.advance();
        if (cursor.kind() == Lexer.Kind.STRING && (cursor.peek().equals("{") || DIRECTIONS.contains(cursor.peek()))) {
            cursor.advance();
        }
        keys = new ArrayList<>();
        keySet = null;
        rows = null;
        Indexing domain = expressions.indexings().optional();
        String direction = direction("INOUT");
        List<Tree> strings = strings();
        boolean immediate =
                !strings.isEmpty() && strings.get(0) instanceof Tree.Text driver && DRIVERS.contains(driver.value());
        boolean keyless = immediate && direction.equals("OUT");
        if (keyless) {
            rows = domain;
        } else {
            keys();
        }
        List<TableLayout.Group> groups = new ArrayList<>();
        while ((keyless && groups.isEmpty()) || cursor.accept(",")) {
            groups.add(group(direction));
        }
        TableLayout table =
                new TableLayout(name, keyless ? Indexing.NONE : domain, strings, keySet, rows, keys, groups);
        int end = cursor.endStatement();
        scope.tables().put(name, table);
        if (immediate) {
            into.add(transfer(table, List.of(), keyless, start, end));
        }
    }

    private String direction(String otherwise) {
        String word = cursor.word();
        return DIRECTIONS.contains(word) && cursor.accept(word) ? word : otherwise;
    }

    private List<Tree> strings() {
        List<Tree> strings = new ArrayList<>();
        while (!cursor.accept(":")) {
            if (cursor.atStatementEnd()) {
                throw cursor.expected("':'");
            }
            strings.add(expressions.types().value(expressions.parse(Infix.Precedence.CONCATENATION)));
            cursor.accept(",");
        }
        return strings;
    }

    private void keys() {
        int start = cursor.start();
        int dimension = 0;
        if (cursor.is("{")) {
            Indexing indexing = expressions.indexings().open();
            rows = indexing;
            dimension = indexing.dimension();
            cursor.expect("-");
            cursor.expect(">");
        } else if (!cursor.is("[")) {
            dimension = keySet();
        }
        cursor.expect("[");
        if (!cursor.is("]")) {
            do {
                keys.add(key());
            } while (cursor.accept(","));
        }
        cursor.expect("]");
        if (dimension > 0 && dimension != keys.size()) {
            throw mismatch(new Span(start, cursor.previousEnd()), dimension);
        }
        direction("");
    }

    /** Parses a set and its arrow, and returns its dimension. */
    private int keySet() {
        Tree.Reference set = expressions.names().target(false);
        boolean read = cursor.accept("<");
        cursor.expect("-");
        boolean written = cursor.accept(">");
        if (!set.isSet() || !(read || written)) {
            throw new Fault(set, "Expected a set with <-, -> or <-> before the key columns.");
        }
        if (read && set.symbol().definition() != null) {
            throw new Fault(set, DataParser.computed(set.symbol()));
        }
        keySet = read ? set : null;
        rows = written ? expressions.indexings().asIndexing(set) : null;
        return set.dimension();
    }

    private TableLayout.Key key() {
        if (!cursor.isName() || !cursor.peek().equals("~")) {
            return new TableLayout.Key(heading(), -1);
        }
        Dummy dummy = scope.bind(cursor.text(), Indexing.NONE, cursor.span());
        cursor.advance();
        cursor.advance();
        return new TableLayout.Key(heading(), dummy.slot());
    }

    private String heading() {
        if (!cursor.isName() && cursor.kind() != Lexer.Kind.STRING) {
            throw cursor.expected("the heading of a column");
        }
        String heading = cursor.text();
        cursor.advance();
        return heading;
    }

    /** An indexing repeats the columns in angle brackets after it, or runs down one that has none. */
    private TableLayout.Group group(String direction) {
        int level = scope.level();
        Indexing indexing = expressions.indexings().optional();
        boolean across = indexing != Indexing.NONE && cursor.accept("<");
        if (!across && indexing != Indexing.NONE && indexing.dimension() != keys.size()) {
            throw mismatch(indexing, indexing.dimension());
        }
        List<TableLayout.Column> columns = new ArrayList<>();
        do {
            columns.add(column(across ? Indexing.NONE : indexing, direction));
        } while (across && cursor.accept(","));
        if (across) {
            cursor.expect(">");
        }
        scope.close(level, cursor.previousEnd());
        return new TableLayout.Group(across ? indexing : Indexing.NONE, columns);
    }

    private Fault mismatch(Located set, int dimension) {
        return new Fault(
                set,
                "This set has dimension " + dimension + ", but the table has " + Types.count(keys.size(), "key column")
                        + ".");
    }

    private Tree columnHeading(Tree value, String written) {
        String text = value instanceof Tree.Reference named ? named.symbol().name() : written;
        if (cursor.accept("~")) {
            if (cursor.accept("(")) {
                Tree computed = expressions.value();
                cursor.expect(")");
                return computed;
            }
            text = heading();
        }
        return new Tree.Text(text, value.start(), cursor.previousEnd());
    }

    private TableLayout.Column column(Indexing down, String usual) {
        expressions.names().allowWhole();
        Tree value = expressions.value();
        int base = cursor.file().base();
        String written = cursor.file().text().substring(value.start() - base, cursor.previousEnd() - base);
        Tree heading = columnHeading(value, written);
        String direction = direction(usual);
        Symbol target = value instanceof Tree.Reference reference ? reference.symbol() : null;
        boolean takesData = target != null && (target.definition() == null || target.kind() == Symbol.Kind.CONSTRAINT);
        if (direction.equals("IN") && !takesData && !Types.isInvalid(value)) {
            throw new Fault(
                    value,
                    target == null ? "A column cannot be read into an expression." : DataParser.computed(target));
        }
        Tree.Reference whole = value instanceof Tree.Suffixed suffixed
                ? suffixed.reference()
                : value instanceof Tree.Reference plain ? plain : null;
        if (whole != null && whole.lacksSubscripts() && whole.symbol().arity() != keys.size()) {
            throw new Fault(
                    value,
                    whole.symbol().name() + " takes "
                            + Types.count(whole.symbol().arity(), "subscript") + ", but the table has "
                            + Types.count(keys.size(), "key column") + ".");
        }
        return new TableLayout.Column(
                heading, down, value, takesData && !direction.equals("OUT"), !direction.equals("IN"));
    }
}
