package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.extremum.ampl.data.TableAddress;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.TableLayout;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;

/** One table that a command reads or writes, with its file and its columns worked out. */
record TableInstance(TableLayout layout, List<String> strings, String address, List<Series> columns) {
    /** One column, which may be a member of a group that is repeated. */
    record Series(String heading, TableLayout.Column declared, Indexing across, long[] member) {
        Tree value() {
            return declared.value();
        }
    }

    /** Acts on the table, or on each of a collection, while its dummy indices are bound. */
    static void each(Statement.Transfer transfer, ScalarEvaluator evaluator, Consumer<TableInstance> action) {
        Indexing collection = transfer.table().collection();
        long[] wanted = evaluator.members(transfer.subscripts());
        // The table's dummy indices share their slots with those of any loop around the command.
        long[] outer = evaluator.frame();
        evaluator.leave(outer.clone());
        try {
            TupleSet members = evaluator.sets().of(collection, collection.dimension());
            if (wanted.length > 0 && !members.contains(wanted)) {
                throw new Fault(
                        transfer,
                        "There is no table "
                                + evaluator.strings().label(transfer.table().name(), wanted) + ".");
            }
            Set<String> addresses = new HashSet<>();
            int count = wanted.length > 0 ? 1 : StepBudget.requireStorable(members.size(), transfer);
            for (int position = 0; position < count; position++) {
                bind(collection, wanted.length > 0 ? wanted : members.get(position), evaluator);
                TableInstance table = of(transfer, evaluator);
                if (!addresses.add(table.address) && transfer.writes()) {
                    throw new Fault(
                            transfer, "Two tables of this collection would be written to " + table.address + ".");
                }
                action.accept(table);
            }
        } finally {
            evaluator.leave(outer);
        }
    }

    private static TableInstance of(Statement.Transfer transfer, ScalarEvaluator evaluator) {
        List<String> strings =
                transfer.table().strings().stream().map(evaluator::text).toList();
        String address = TableAddress.require(transfer, strings);
        List<Series> columns = new ArrayList<>();
        for (TableLayout.Group group : transfer.table().groups()) {
            for (Walk walk = new Walk(evaluator, group.across()); walk.next(); ) {
                for (TableLayout.Column column : group.columns()) {
                    if (transfer.writes() ? column.written() : column.read()) {
                        columns.add(new Series(evaluator.text(column.heading()), column, group.across(), walk.tuple()));
                        StepBudget.requireStorable(columns.size(), transfer);
                    }
                }
            }
        }
        return new TableInstance(transfer.table(), strings, address, columns);
    }

    /** Binds the dummy indices that one cell may use. */
    void enter(long[] key, Series column, ScalarEvaluator evaluator) {
        for (int i = 0; i < key.length; i++) {
            if (layout.keys().get(i).slot() >= 0) {
                evaluator.frame()[layout.keys().get(i).slot()] = key[i];
            }
        }
        bind(column.across(), column.member(), evaluator);
        bind(column.declared().down(), key, evaluator);
    }

    private static void bind(Indexing indexing, long[] tuple, ScalarEvaluator evaluator) {
        for (int i = 0; i < indexing.dimension(); i++) {
            evaluator.frame()[indexing.slots()[i]] = tuple[i];
        }
    }
}
