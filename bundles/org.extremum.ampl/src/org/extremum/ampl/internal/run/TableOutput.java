package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.TableLayout;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;

/** Works out the cells of a table that a script writes. */
final class TableOutput {
    private TableOutput() {}

    /** The headings, and then the rows. A cell is a {@link Double} or a {@link String}. */
    static List<List<Object>> rows(TableLayout table, ScalarEvaluator evaluator) {
        List<TableLayout.Column> columns =
                table.columns().stream().filter(TableLayout.Column::written).toList();
        List<Object> headings = new ArrayList<>();
        table.keys().forEach(key -> headings.add(key.heading()));
        columns.forEach(column -> headings.add(column.heading()));
        List<List<Object>> rows = new ArrayList<>();
        rows.add(headings);

        // The table's dummy indices share their slots with those of any loop around the command.
        long[] outer = evaluator.frame();
        evaluator.leave(outer.clone());
        try {
            Indexing indexing = table.rows();
            if (indexing != null) {
                for (Walk walk = new Walk(evaluator, indexing); walk.next(); ) {
                    rows.add(row(table, columns, table.keys().isEmpty() ? new long[0] : walk.tuple(), evaluator));
                    StepBudget.requireStorable(rows.size(), indexing);
                }
            } else {
                TupleSet keys = keys(table, columns, evaluator);
                for (long position = 0; position < keys.size(); position++) {
                    rows.add(row(table, columns, keys.get(position), evaluator));
                }
            }
        } finally {
            evaluator.leave(outer);
        }
        return rows;
    }

    static void bindKeys(TableLayout table, long[] key, ScalarEvaluator evaluator) {
        for (int i = 0; i < key.length; i++) {
            if (table.keys().get(i).slot() >= 0) {
                evaluator.frame()[table.keys().get(i).slot()] = key[i];
            }
        }
    }

    /** All the subscripts that any column has. */
    private static TupleSet keys(TableLayout table, List<TableLayout.Column> columns, ScalarEvaluator evaluator) {
        ListedSet keys = new ListedSet(table.keys().size());
        for (TableLayout.Column column : columns) {
            Tree.Reference reference = reference(column.value());
            if (reference != null && reference.symbol().arity() == keys.dimension()) {
                TupleSet domain = evaluator.store().domain(reference.symbol());
                for (long position = 0; position < StepBudget.requireStorable(domain.size(), reference); position++) {
                    keys.add(domain.get(position));
                }
            }
        }
        if (keys.size() == 0
                && !columns.isEmpty()
                && columns.stream().allMatch(column -> reference(column.value()) == null)) {
            throw new Fault(columns.get(0).value(), "Say which rows the table has, as in {i in S} -> [key].");
        }
        return keys;
    }

    private static List<Object> row(
            TableLayout table, List<TableLayout.Column> columns, long[] key, ScalarEvaluator evaluator) {
        bindKeys(table, key, evaluator);
        List<Object> row = evaluator.strings().cells(key);
        for (TableLayout.Column column : columns) {
            row.addAll(evaluator.strings().cells(new long[] {value(column.value(), key, evaluator)}));
        }
        return row;
    }

    private static long value(Tree value, long[] key, ScalarEvaluator evaluator) {
        Tree.Reference whole = reference(value);
        if (whole == null || !whole.lacksSubscripts()) {
            return evaluator.member(value);
        }
        Store store = evaluator.store();
        Symbol symbol = whole.symbol();
        if (!store.domain(symbol).contains(key)
                || (symbol.kind() == Symbol.Kind.PARAMETER && !store.hasValue(symbol, key))) {
            return evaluator.strings().member("");
        }
        return value instanceof Tree.Suffixed suffixed
                ? new Suffixes(evaluator).of(symbol, key, suffixed.suffix(), value)
                : store.value(symbol, key, value);
    }

    private static Tree.@Nullable Reference reference(Tree value) {
        return value instanceof Tree.Suffixed suffixed
                ? suffixed.reference()
                : value instanceof Tree.Reference plain ? plain : null;
    }
}
