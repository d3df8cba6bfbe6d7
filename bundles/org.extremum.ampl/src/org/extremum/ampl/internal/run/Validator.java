package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.extremum.ampl.internal.run.Entity.Layer;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.Strings;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;

/** Checks data against declarations and check statements, once all of it is known. */
public final class Validator {
    private final ScalarEvaluator evaluator;
    private final Store store;
    private final Strings strings;

    public Validator(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
        this.store = evaluator.store();
        this.strings = evaluator.strings();
    }

    void validate(List<Statement.Check> checks, Findings findings) {
        List<Located> subjects = new ArrayList<>(evaluator.environment().declared());
        subjects.addAll(checks);
        for (int i = 0; i < subjects.size() && !findings.isStopped(); i++) {
            try {
                if (subjects.get(i) instanceof Symbol symbol) {
                    validate(symbol);
                } else {
                    check((Statement.Check) subjects.get(i));
                }
            } catch (Fault fault) {
                findings.error(fault);
            } catch (StackOverflowError | OutOfMemoryError e) {
                findings.error(Fault.exhausted(subjects.get(i), e));
            }
        }
    }

    /** Once one symbol has been found to have no data, names the others that the model mentions. */
    public void reportBlanks(Findings findings) {
        Set<Symbol> blanks = new LinkedHashSet<>();
        boolean found = false;
        for (Symbol symbol : evaluator.environment().declared()) {
            for (Symbol used : symbol.dependencies()) {
                boolean takesData = used.kind() == Kind.SET || used.kind() == Kind.PARAMETER;
                if (takesData && store.entity(used).isBlank() && blanks.add(used)) {
                    found |= findings.has(Explanations.noData(used));
                }
            }
        }
        for (Symbol symbol : found ? blanks : Set.<Symbol>of()) {
            findings.error(Explanations.noData(symbol));
        }
    }

    void check(Statement.Check check) {
        for (Walk walk = new Walk(evaluator, check.indexing()); walk.next(); ) {
            if (!evaluator.holds(check.condition())) {
                String where = check.indexing().dimension() == 0 ? "" : " for " + strings.quote(walk.tuple());
                throw new Fault(check.condition(), "This check fails" + where + ".");
            }
        }
    }

    private void validate(Symbol symbol) {
        Entity entity = store.entity(symbol);
        long checked = 0;
        for (Statement.Data data : entity.data()) {
            if (data instanceof Statement.Values values) {
                checked += values.rows().size();
                for (int row = 0; row < values.rows().size(); row++) {
                    validate(
                            symbol,
                            Assignments.key(values.rows(), row, symbol.arity(), strings),
                            values.rows().place(row));
                }
            } else if (data instanceof Statement.Contents contents) {
                validate(symbol, strings.tuple(contents.subscripts()), contents);
            } else if (Members.isString(entity.dataDefault()) && !symbol.is(Symbol.Trait.SYMBOLIC)) {
                throw new Fault(data, "The default of " + symbol.name() + " must be a number.");
            }
        }
        TupleSet chosen = entity.keys(Layer.CHOSEN);
        for (long position = 0; position < chosen.size(); position++) {
            validate(symbol, chosen.get(position), symbol);
        }
        boolean more = entity.keys(Layer.GIVEN).size() > checked;
        if (more && (symbol.kind() == Kind.PARAMETER || symbol.kind() == Kind.SET)) {
            // What let assigned may since have dropped out of the index set, which is no error.
            TupleSet assigned = entity.keys(Layer.GIVEN);
            for (long position = 0; position < assigned.size(); position++) {
                if (store.domain(symbol).contains(assigned.get(position))) {
                    validate(symbol, assigned.get(position), symbol);
                }
            }
        }
    }

    private void validate(Symbol symbol, long[] key, Located place) {
        store.position(symbol, key, place);
        if (symbol.restrictions().isEmpty() && !symbol.is(Symbol.Trait.INTEGER) && !symbol.is(Symbol.Trait.BINARY)) {
            return;
        }
        long[] outer = evaluator.enter(symbol, key);
        try {
            if (symbol.kind() == Kind.SET) {
                new Restrictions(evaluator).check(symbol, key, store.set(symbol, key, place), place);
            } else {
                new Restrictions(evaluator).check(symbol, key, store.value(symbol, key, place), place);
            }
        } finally {
            evaluator.leave(outer);
        }
    }
}
