package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.run.Entity.Layer;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.Strings;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.ampl.internal.value.TupleTable;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numerals;

/** Carries out the statements that change values: data, let, fix, drop, objective and option. */
final class Assignments {
    private final ScalarEvaluator evaluator;
    private final Store store;
    private final Strings strings;

    Assignments(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
        this.store = evaluator.store();
        this.strings = evaluator.strings();
    }

    /** The first cells of a row as members. */
    static long[] key(DataRows rows, int row, int length, Strings strings) {
        long[] key = new long[length];
        for (int i = 0; i < length; i++) {
            key[i] = strings.member(rows.cell(row, i));
        }
        return key;
    }

    void load(Statement.Data data, Findings findings) {
        Symbol symbol = data.symbol();
        Entity entity = store.entity(symbol);
        entity.data().add(data);
        if (data instanceof Statement.Default fallback) {
            if (symbol.initial() != null && symbol.kind() == Symbol.Kind.PARAMETER) {
                findings.error(new Fault(data, symbol.name() + " already has a default in its declaration."));
            }
            entity.setDataDefault(strings.member(fallback.value()));
        } else if (data instanceof Statement.Contents contents) {
            load(contents, findings);
        } else {
            load((Statement.Values) data, findings);
        }
        entity.changed();
    }

    private void load(Statement.Values values, Findings findings) {
        Symbol symbol = values.symbol();
        Entity entity = store.entity(symbol);
        DataRows rows = values.rows();
        ListedSet fresh = new ListedSet(symbol.arity());
        for (int row = 0; row < rows.size() && !findings.isStopped(); row++) {
            long[] key = key(rows, row, symbol.arity(), strings);
            long earlier = entity.get(Layer.GIVEN, key);
            boolean replaces = entity.isUpdatable() && fresh.add(key) == row;
            if (earlier != TupleTable.ABSENT && symbol.kind() == Symbol.Kind.PARAMETER && !replaces) {
                findings.error(new Fault(
                        rows.place(row),
                        strings.label(symbol.name(), key) + " already has the value " + strings.quote(earlier) + "."));
            }
            entity.put(Layer.GIVEN, key, strings.member(rows.cell(row, symbol.arity())));
        }
    }

    private void load(Statement.Contents contents, Findings findings) {
        Symbol symbol = contents.symbol();
        long[] key = strings.tuple(contents.subscripts());
        String label = strings.label(symbol.name(), key);
        if (store.entity(symbol).get(Layer.GIVEN, key) != TupleTable.ABSENT
                && !store.entity(symbol).isUpdatable()) {
            findings.error(new Fault(contents, "The set " + label + " already has its members."));
        }
        ListedSet set = new ListedSet(symbol.dimension());
        for (int row = 0; row < contents.rows().size() && !findings.isStopped(); row++) {
            long[] member = key(contents.rows(), row, symbol.dimension(), strings);
            if (set.contains(member)) {
                findings.error(
                        new Fault(contents.rows().place(row), strings.quote(member) + " is in " + label + " twice."));
            }
            set.add(member);
        }
        store.assign(symbol, key, set);
    }

    /** Every value is worked out before any is replaced. A parameter that had none gets it at once, so it may recur. */
    void let(Indexing indexing, Tree.Reference target, Tree value) {
        Symbol symbol = target.symbol();
        TupleTable pending = new TupleTable(symbol.arity());
        List<TupleSet> sets = new ArrayList<>();
        for (Walk walk = new Walk(evaluator, indexing); walk.next(); ) {
            for (long[] key : keys(target)) {
                if (target.isSet()) {
                    pending.put(key, sets.size());
                    sets.add(evaluator.sets().of(value, symbol.dimension()));
                } else {
                    long member = symbol.is(Symbol.Trait.SYMBOLIC)
                            ? evaluator.member(value)
                            : Members.of(evaluator.number(value));
                    if (symbol.kind() == Symbol.Kind.PARAMETER && !store.hasValue(symbol, key)) {
                        store.assign(symbol, key, member);
                    } else {
                        pending.put(key, member);
                    }
                }
                StepBudget.requireStorable(pending.keys().size(), target);
            }
        }
        for (long position = 0; position < pending.keys().size(); position++) {
            long[] key = pending.keys().get(position);
            if (target.isSet()) {
                store.assign(symbol, key, sets.get((int) pending.get(key)));
            } else {
                store.assign(symbol, key, pending.get(key));
            }
        }
        evaluator.environment().countAssignment();
    }

    void hold(Statement.Hold hold) {
        Tree value = hold.value();
        if (value != null) {
            let(hold.indexing(), hold.target(), value);
        }
        NamedProblem problem = evaluator.environment().problem();
        for (Walk walk = new Walk(evaluator, hold.indexing()); walk.next(); ) {
            for (long[] key : keys(hold.target())) {
                problem.setHeld(hold.target().symbol(), key, hold.held());
            }
        }
    }

    void choose(Tree.Reference objective) {
        evaluator.environment().problem().choose(member(objective));
    }

    void select(Tree.@Nullable Reference problem) {
        evaluator.environment().select(problem == null ? null : member(problem));
    }

    private Environment.Member member(Tree.Reference target) {
        return new Environment.Member(target.symbol(), keys(target).get(0));
    }

    void let(Statement.LetSuffix let) {
        TupleTable values = store.entity(let.target().symbol()).suffix(let.suffix());
        for (Walk walk = new Walk(evaluator, let.indexing()); walk.next(); ) {
            values.put(keys(let.target()).get(0), evaluator.member(let.value()));
        }
    }

    void reset(Statement.Reset reset) {
        Environment environment = evaluator.environment();
        List<Symbol> symbols = reset.symbols().isEmpty() ? environment.declared() : reset.symbols();
        switch (reset.extent()) {
            case MODEL -> environment.reset();
            case OPTIONS -> environment.problem().options().clear();
            case DATA -> symbols.forEach(symbol -> store.entity(symbol).reset());
            case UPDATE -> symbols.forEach(symbol -> store.entity(symbol).setUpdatable(true));
        }
    }

    void set(Statement.Setting setting) {
        StringBuilder text = new StringBuilder();
        for (Tree part : setting.parts()) {
            text.append(evaluator.text(part));
        }
        double number = Numerals.parse(text.toString());
        long value = Double.isNaN(number) ? evaluator.string(text.toString(), setting) : Members.of(number);
        evaluator.environment().setOption(setting.name(), value);
    }

    /** The subscripts of a target, or all that it has if they are left out. */
    List<long[]> keys(Tree.Reference target) {
        if (!target.lacksSubscripts()) {
            long[] key = evaluator.members(target.subscripts());
            store.position(target.symbol(), key, target);
            return Collections.singletonList(key);
        }
        TupleSet domain = store.domain(target.symbol());
        List<long[]> keys = new ArrayList<>(StepBudget.requireStorable(domain.size(), target));
        evaluator.budget().spend((int) domain.size(), target);
        for (long position = 0; position < domain.size(); position++) {
            keys.add(domain.get(position));
        }
        return keys;
    }
}
