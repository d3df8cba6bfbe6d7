package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.run.TableInstance.Series;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;

/** Works out the cells of a table that a script writes. */
final class TableOutput {
    private final TableInstance table;
    private final ScalarEvaluator evaluator;

    /** The keys of each column that says which it has. */
    private final Map<Series, TupleSet> extents = new IdentityHashMap<>();

    TableOutput(TableInstance table, ScalarEvaluator evaluator) {
        this.table = table;
        this.evaluator = evaluator;
        for (Series column : table.columns()) {
            if (column.declared().down() != Indexing.NONE) {
                extents.put(column, evaluator.sets().of(column.declared().down()));
            }
        }
    }

    /** The headings, and then the rows. A cell is a {@link Double} or a {@link String}. */
    List<List<Object>> rows() {
        List<Object> headings = new ArrayList<>();
        table.layout().keys().forEach(key -> headings.add(key.heading()));
        table.columns().forEach(column -> headings.add(column.heading()));
        List<List<Object>> rows = new ArrayList<>();
        rows.add(headings);
        Indexing indexing = table.layout().rows();
        if (indexing != null) {
            for (Walk walk = new Walk(evaluator, indexing); walk.next(); ) {
                rows.add(row(table.layout().keys().isEmpty() ? new long[0] : walk.tuple()));
                StepBudget.requireStorable(rows.size(), indexing);
            }
        } else if (table.layout().keys().isEmpty()) {
            rows.add(row(new long[0]));
        } else {
            TupleSet keys = keys();
            for (long position = 0; position < keys.size(); position++) {
                rows.add(row(keys.get(position)));
            }
        }
        return rows;
    }

    /** All the subscripts that any column has. */
    private TupleSet keys() {
        ListedSet keys = new ListedSet(table.layout().keys().size());
        boolean told = table.columns().isEmpty();
        for (Series column : table.columns()) {
            Tree.Reference reference = reference(column.value());
            TupleSet domain = extents.containsKey(column)
                    ? extents.get(column)
                    : reference == null ? SetEvaluator.UNIT : evaluator.store().domain(reference.symbol());
            if (domain.dimension() == keys.dimension()) {
                told = true;
                for (long position = 0;
                        position < StepBudget.requireStorable(domain.size(), column.value());
                        position++) {
                    keys.add(domain.get(position));
                }
            }
        }
        if (!told) {
            throw new Fault(table.columns().get(0).value(), "Say which rows the table has, as in {i in S} -> [key].");
        }
        return keys;
    }

    private List<Object> row(long[] key) {
        List<Object> row = evaluator.strings().cells(key);
        for (Series column : table.columns()) {
            evaluator.budget().spend(1, column.value());
            table.enter(key, column, evaluator);
            boolean absent = extents.containsKey(column) && !extents.get(column).contains(key);
            long cell = absent ? evaluator.strings().member("") : value(column.value(), key);
            row.addAll(evaluator.strings().cells(new long[] {cell}));
        }
        return row;
    }

    private long value(Tree value, long[] key) {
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
