package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.syntax.Coefficient;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;

/** The terms that the declarations of variables and arcs add to the members of one constraint or objective. */
public final class Columns {
    /** A member of a variable, with its coefficient. */
    public record Entry(Symbol variable, long[] key, double coefficient) {}

    private final ListedSet rows;
    private final List<List<Entry>> entries = new ArrayList<>();

    private Columns(Symbol row, ScalarEvaluator evaluator) {
        rows = new ListedSet(row.arity());
        for (Coefficient coefficient : row.coefficients()) {
            if (evaluator.environment().isDeclared(coefficient.variable())) {
                add(coefficient, evaluator);
            }
        }
    }

    /** The terms for the member that is being worked out. */
    public static List<Entry> of(Tree.ToCome place, ScalarEvaluator evaluator) {
        Symbol row = place.row();
        Entity entity = evaluator.store().entity(row);
        Columns columns = entity.columns();
        if (columns == null) {
            columns = new Columns(row, evaluator);
            entity.setColumns(columns);
            entity.listen(evaluator.store());
        }
        long[] key = new long[row.arity()];
        for (int i = 0; i < key.length; i++) {
            key[i] = evaluator.frame()[row.indexing().slots()[i]];
        }
        long position = columns.rows.positionOf(key, 0);
        return position < 0 ? List.of() : columns.entries.get((int) position);
    }

    static double value(Tree.ToCome place, ScalarEvaluator evaluator) {
        double sum = 0;
        for (Entry entry : of(place, evaluator)) {
            sum += entry.coefficient() * Members.number(evaluator.store().value(entry.variable(), entry.key(), place));
        }
        return sum;
    }

    private void add(Coefficient coefficient, ScalarEvaluator evaluator) {
        Symbol variable = coefficient.variable();
        TupleSet domain = evaluator.store().domain(variable);
        for (long position = 0; position < StepBudget.requireStorable(domain.size(), variable); position++) {
            long[] key = domain.get(position);
            long[] outer = evaluator.enter(variable, key);
            try {
                for (Walk walk = new Walk(evaluator, coefficient.indexing()); walk.next(); ) {
                    long[] row = evaluator.members(coefficient.row().subscripts());
                    evaluator.store().position(coefficient.row().symbol(), row, coefficient.row());
                    Entry entry = new Entry(variable, key, evaluator.number(coefficient.value()));
                    int index = rows.add(row);
                    if (index == entries.size()) {
                        entries.add(new ArrayList<>());
                    }
                    entries.get(index).add(entry);
                }
            } finally {
                evaluator.leave(outer);
            }
        }
    }
}
