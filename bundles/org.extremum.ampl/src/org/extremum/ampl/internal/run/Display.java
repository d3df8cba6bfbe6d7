package org.extremum.ampl.internal.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.ampl.internal.value.TupleTable;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;

/** Writes a display command: scalars as equations, sets as lists, and indexed items side by side as tables. */
final class Display {
    /** One item's values, under their subscripts. */
    private record Column(String heading, TupleTable values) {}

    private static final int DEFAULT_DIGITS = 6;
    private static final int MOST_DIGITS = 17;
    private static final int LONGEST_HEADING = 200;
    private static final int MOST_ROWS = 1_000_000;
    private static final int WIDEST_MATRIX = 8;

    private final ScalarEvaluator evaluator;
    private final Store store;
    private final StringBuilder out;
    private final List<Column> columns = new ArrayList<>();
    private final int digits;
    private final double places;
    private final double negligible;
    private final boolean omitsZeroRows;

    Display(ScalarEvaluator evaluator, StringBuilder out) {
        this.evaluator = evaluator;
        this.store = evaluator.store();
        this.out = out;
        double wanted = Members.number(evaluator.environment().option("display_precision"));
        this.digits = wanted >= 0 ? (int) Math.min(wanted, MOST_DIGITS) : DEFAULT_DIGITS;
        this.places = evaluator.environment().numericOption("display_round");
        this.negligible = evaluator.environment().numericOption("display_eps");
        this.omitsZeroRows = evaluator.environment().numericOption("omit_zero_rows") > 0;
    }

    void write(Statement.Print command) {
        for (Walk walk = new Walk(evaluator, command.indexing()); out.length() <= Limits.TEXT && walk.next(); ) {
            for (Tree item : command.items()) {
                item(item);
            }
            flush();
        }
    }

    private void item(Tree item) {
        Tree.Reference reference = item instanceof Tree.Suffixed suffixed
                ? suffixed.reference()
                : item instanceof Tree.Reference plain ? plain : null;
        if (reference != null && reference.lacksSubscripts()) {
            whole(item, reference.symbol());
        } else if (item instanceof Tree.Generic generic
                && generic.subscripts().length < generic.name().arity()) {
            TupleTable values = new TupleTable(1);
            for (long i = 1,
                            count =
                                    rows(
                                            evaluator
                                                    .environment()
                                                    .count(generic.name().subject()),
                                            item);
                    i <= count;
                    i++) {
                long[] key = {Members.of(i)};
                values.put(key, evaluator.environment().generic(generic, key));
            }
            add(new Column(heading(item), values));
        } else if (item instanceof Tree.Repeated repeated) {
            repeated(repeated);
        } else {
            String heading = reference == item ? label(item) : heading(item);
            String text = item.isSet()
                    ? set(heading, evaluator.sets().of(item), item)
                    : heading + " = " + text(evaluator.member(item));
            flush();
            out.append(text).append('\n');
        }
    }

    private String label(Tree item) {
        Tree.Reference reference = (Tree.Reference) item;
        return evaluator.strings().label(reference.symbol().name(), evaluator.members(reference.subscripts()));
    }

    private void whole(Tree item, Symbol symbol) {
        TupleSet domain = store.domain(symbol);
        TupleTable values = new TupleTable(symbol.arity());
        for (long position = 0; position < rows(domain.size(), item); position++) {
            long[] key = domain.get(position);
            if (item instanceof Tree.Suffixed suffixed) {
                values.put(key, new Suffixes(evaluator).of(symbol, key, suffixed.suffix(), item));
            } else if (item.isSet()) {
                flush();
                out.append(set(evaluator.strings().label(symbol.name(), key), store.set(symbol, key, item), item))
                        .append('\n');
            } else if (symbol.kind() != Symbol.Kind.PARAMETER || store.hasValue(symbol, key)) {
                values.put(key, store.value(symbol, key, item));
            }
        }
        if (!item.isSet()) {
            add(new Column(heading(item), values));
        }
    }

    private void repeated(Tree.Repeated repeated) {
        for (Tree item : repeated.items()) {
            Tree body = item;
            List<Indexing> indexings = new ArrayList<>(List.of(repeated.indexing()));
            int arity = repeated.indexing().dimension();
            while (body instanceof Tree.Repeated inner && inner.items().length == 1) {
                indexings.add(inner.indexing());
                arity += inner.indexing().dimension();
                body = inner.items()[0];
            }
            TupleTable values = new TupleTable(arity);
            collect(indexings, new long[0], body, values);
            if (!body.isSet()) {
                add(new Column(heading(body), values));
            }
        }
    }

    private void collect(List<Indexing> indexings, long[] outer, Tree body, TupleTable values) {
        for (Walk walk = new Walk(evaluator, indexings.get(0)); out.length() <= Limits.TEXT && walk.next(); ) {
            long[] inner = walk.tuple();
            long[] key = Arrays.copyOf(outer, outer.length + inner.length);
            System.arraycopy(inner, 0, key, outer.length, inner.length);
            if (indexings.size() > 1) {
                collect(indexings.subList(1, indexings.size()), key, body, values);
            } else if (body.isSet()) {
                item(body);
            } else {
                values.put(key, evaluator.member(body));
                rows(values.keys().size(), body);
            }
        }
    }

    private static long rows(long count, Located place) {
        if (count > MOST_ROWS) {
            throw new Fault(place, "This has more than " + Numbers.count(MOST_ROWS) + " members, too many to display.");
        }
        return count;
    }

    private String set(String heading, TupleSet set, Located place) {
        StringBuilder text = new StringBuilder("set ").append(heading).append(" :=");
        for (long position = 0; position < rows(set.size(), place); position++) {
            String members = String.join(",", texts(set.get(position)));
            text.append(' ').append(set.dimension() == 1 ? members : "(" + members + ")");
        }
        return text.append(';').toString();
    }

    private void add(Column column) {
        if (!columns.isEmpty() && arity(columns.get(0)) != arity(column)) {
            flush();
        }
        columns.add(column);
    }

    private static int arity(Column column) {
        return column.values().keys().dimension();
    }

    private void flush() {
        if (!columns.isEmpty() && !(columns.size() == 1 && arity(columns.get(0)) == 2 && matrix(columns.get(0)))) {
            list();
        }
        columns.clear();
    }

    private void list() {
        int arity = arity(columns.get(0));
        ListedSet keys = new ListedSet(arity);
        List<String> header = new ArrayList<>(Collections.nCopies(arity, ""));
        for (Column column : columns) {
            header.add(column.heading());
            for (long position = 0; position < column.values().keys().size(); position++) {
                keys.add(column.values().keys().get(position));
            }
        }
        TextGrid grid = new TextGrid(arity);
        if (columns.size() > 1 && arity > 0) {
            grid.addHeader(header);
        } else {
            out.append(String.join(" ", header).strip()).append(arity == 1 ? " [*] :=\n" : " :=\n");
        }
        for (long position = 0; position < keys.size(); position++) {
            List<String> row = texts(keys.get(position));
            for (Column column : columns) {
                row.add(text(column.values().get(keys.get(position))));
            }
            addUnlessZero(row, arity, grid);
        }
        grid.write(out);
    }

    /** Writes two subscripts as rows and columns, if that is narrow and mostly full. */
    private boolean matrix(Column column) {
        TupleSet keys = column.values().keys();
        ListedSet down = new ListedSet(1);
        ListedSet across = new ListedSet(1);
        for (long position = 0; position < keys.size(); position++) {
            down.add(new long[] {keys.get(position)[0]});
            across.add(new long[] {keys.get(position)[1]});
        }
        if (across.size() > WIDEST_MATRIX || 2 * keys.size() <= down.size() * across.size()) {
            return false;
        }
        TextGrid grid = new TextGrid(1);
        List<String> header = new ArrayList<>(List.of(""));
        for (long j = 0; j < across.size(); j++) {
            header.addAll(texts(across.get(j)));
        }
        grid.addHeader(header);
        for (long i = 0; i < down.size(); i++) {
            List<String> row = texts(down.get(i));
            for (long j = 0; j < across.size(); j++) {
                row.add(text(column.values().get(new long[] {down.get(i)[0], across.get(j)[0]})));
            }
            addUnlessZero(row, 1, grid);
        }
        grid.write(out.append(column.heading()).append(" [*,*]\n"));
        return true;
    }

    private void addUnlessZero(List<String> row, int labels, TextGrid grid) {
        if (!omitsZeroRows || !List.of("0", ".").containsAll(row.subList(labels, row.size()))) {
            grid.add(row);
        }
    }

    private String heading(Located item) {
        return evaluator.program().sources().quote(item, LONGEST_HEADING);
    }

    /** Subscripts are never rounded. */
    private List<String> texts(long[] tuple) {
        List<String> texts = new ArrayList<>();
        for (long member : tuple) {
            texts.add(
                    Members.isString(member)
                            ? text(member)
                            : evaluator.strings().text(member));
        }
        return texts;
    }

    private String text(long member) {
        if (member == TupleTable.ABSENT) {
            return ".";
        }
        if (Members.isString(member)) {
            String text = evaluator.strings().text(member);
            return text.contains("'") && !text.contains("\"") ? '"' + text + '"' : Printf.quotedIfNeeded(text);
        }
        double number = Math.abs(Members.number(member)) < negligible ? 0 : Members.number(member);
        if (Double.isFinite(number) && Math.abs(places) <= MOST_DIGITS) {
            return new BigDecimal(number)
                    .setScale((int) places, RoundingMode.HALF_EVEN)
                    .toPlainString();
        }
        return Double.isFinite(number) ? Numbers.asPrintf(number, digits) : Members.text(number);
    }
}
