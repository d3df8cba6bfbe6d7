package org.extremum.ampl.internal.run;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.run.Entity.Layer;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.Strings;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.ampl.internal.value.TupleTable;
import org.extremum.core.text.Located;

/** The values of a model's symbols in one run. What a declaration computes is worked out when first asked for. */
public final class Store implements Recursion.Definer {
    /** Says that a watched symbol was read. */
    public static final class WatchedRead extends RuntimeException {
        private static final long serialVersionUID = 1L;

        WatchedRead() {
            super(null, null, false, false);
        }
    }

    private final ScalarEvaluator evaluator;
    private final @Nullable Entity[] entities;
    private final Map<Long, TupleSet> sets = new HashMap<>();
    private final Set<Long> unsorted = new HashSet<>();
    private final Recursion recursion;
    private final Explanations explanations;
    private long setCount;
    private BitSet watched = new BitSet();

    Store(ScalarEvaluator evaluator, ParsedModel program, Strings strings) {
        this.evaluator = evaluator;
        this.entities = new @Nullable Entity[program.symbols().size()];
        this.recursion = new Recursion(strings);
        this.explanations = new Explanations(program.sources(), strings);
    }

    public Recursion recursion() {
        return recursion;
    }

    Explanations explanations() {
        return explanations;
    }

    public Entity entity(Symbol symbol) {
        Entity entity = entities[symbol.number()];
        if (entity == null) {
            entity = new Entity(symbol);
            entities[symbol.number()] = entity;
        }
        return entity;
    }

    /** From now on, reading a symbol with one of these numbers throws {@link WatchedRead}. */
    public void watch(BitSet numbers) {
        watched = numbers;
    }

    /** The subscripts that a symbol has. */
    public TupleSet domain(Symbol symbol) {
        Entity entity = entity(symbol);
        TupleSet domain = entity.domain();
        if (domain == null) {
            long[] outer = evaluator.enter(symbol);
            try {
                domain = evaluator.sets().of(symbol.indexing(), symbol.arity());
            } finally {
                evaluator.leave(outer);
            }
            entity.setDomain(domain);
            entity.listen(this);
        }
        return domain;
    }

    /** The position of some subscripts in a symbol's domain, where they must be. */
    public long position(Symbol symbol, long[] key, Located place) {
        long position = key.length == 0 && symbol.indexing() == Indexing.NONE
                ? 0
                : domain(symbol).positionOf(key, 0);
        if (position < 0) {
            throw explanations.badSubscript(symbol, key, domain(symbol), place);
        }
        return position;
    }

    /** The value of a parameter, a variable or an objective, or the dual of a constraint. */
    public long value(Symbol symbol, long[] key, Located place) {
        if (watched.get(symbol.number())) {
            throw new WatchedRead();
        }
        Entity entity = entity(symbol);
        long value = entity.get(Layer.CHOSEN, key);
        value = value != TupleTable.ABSENT ? value : entity.get(Layer.GIVEN, key);
        value = value != TupleTable.ABSENT ? value : entity.get(Layer.COMPUTED, key);
        if (value != TupleTable.ABSENT) {
            return value;
        }
        position(symbol, key, place);
        if (entity.dataDefault() != TupleTable.ABSENT) {
            return entity.dataDefault();
        }
        if (formula(symbol) != null) {
            recursion.define(this, symbol, key);
            return entity.get(Layer.COMPUTED, key);
        }
        if (symbol.kind() == Kind.SET || symbol.kind() == Kind.PARAMETER) {
            throw entity.isBlank() ? Explanations.noData(symbol) : explanations.noValue(symbol, key, place);
        }
        return Members.of(0);
    }

    public TupleSet set(Symbol symbol, long[] key, Located place) {
        long number = value(symbol, key, place);
        if (unsorted.contains(number)) {
            sets.put(number, ordered(symbol, key, sets.get(number)));
            unsorted.remove(number);
        }
        return sets.get(number);
    }

    /** Whether a parameter's member, which must exist, has a value or a formula for one. */
    public boolean hasValue(Symbol symbol, long[] key) {
        Entity entity = entity(symbol);
        return formula(symbol) != null
                || entity.dataDefault() != TupleTable.ABSENT
                || entity.get(Layer.GIVEN, key) != TupleTable.ABSENT
                || entity.get(Layer.CHOSEN, key) != TupleTable.ABSENT;
    }

    public void assign(Symbol symbol, long[] key, long value) {
        entity(symbol).put(Layer.GIVEN, key, value);
        entity(symbol).changed();
    }

    void assign(Symbol symbol, long[] key, TupleSet set) {
        long number = entity(symbol).get(Layer.GIVEN, key);
        number = number == TupleTable.ABSENT ? setCount++ : number;
        sets.put(number, set);
        if (symbol.order() != null) {
            // The set that gives the order may have no data yet.
            unsorted.add(number);
        }
        assign(symbol, key, number);
    }

    /** Sorts a set that is declared {@code ordered by} another. */
    private TupleSet ordered(Symbol symbol, long[] key, TupleSet set) {
        Tree order = symbol.order();
        if (order == null || set.dimension() != 1) {
            return set;
        }
        long[] outer = evaluator.enter(symbol, key);
        try {
            return evaluator.sets().sorted(set, order, symbol.is(Symbol.Trait.REVERSED));
        } finally {
            evaluator.leave(outer);
        }
    }

    @Override
    public void define(Symbol symbol, long[] key) {
        Tree formula = Objects.requireNonNull(formula(symbol));
        long[] outer = evaluator.enter(symbol, key);
        try {
            long value;
            if (symbol.kind() == Kind.SET) {
                TupleSet set = ordered(symbol, key, evaluator.sets().of(formula, symbol.dimension()));
                new Restrictions(evaluator).check(symbol, key, set, formula);
                value = setCount++;
                sets.put(value, set);
            } else {
                value = evaluator.member(formula);
                new Restrictions(evaluator).check(symbol, key, value, formula);
            }
            entity(symbol).put(Layer.COMPUTED, key, value);
            entity(symbol).listen(this);
        } finally {
            evaluator.leave(outer);
        }
    }

    private static @Nullable Tree formula(Symbol symbol) {
        return symbol.definition() == null || symbol.kind() == Kind.CONSTRAINT ? symbol.initial() : symbol.definition();
    }
}
