package org.extremum.ampl.internal.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleTable;

/** One of a script's problems: what belongs to it, what is fixed or dropped in it, its options and its last result. */
public final class NamedProblem {
    private final ScalarEvaluator evaluator;
    private final String name;
    private final Environment.@Nullable Member source;
    private final Tree[] listed;
    private final Map<String, Long> options;

    /** The symbols that were declared while this problem was the current one. */
    private final Set<Symbol> declared = new HashSet<>();

    private final Set<Symbol> whole = new HashSet<>();
    private final Map<Symbol, ListedSet> parts = new HashMap<>();
    private final Map<Symbol, TupleTable> holds = new HashMap<>();
    private boolean stale = true;
    private Environment.@Nullable Member objective;

    NamedProblem(
            ScalarEvaluator evaluator, Environment.@Nullable Member source, Tree[] listed, Map<String, Long> options) {
        this.evaluator = evaluator;
        this.name = source == null ? "" : source.label(evaluator);
        this.source = source;
        this.listed = listed;
        this.options = new HashMap<>(options);
    }

    /** Empty for the problem that a script begins with. */
    public String name() {
        return name;
    }

    Map<String, Long> options() {
        return options;
    }

    void add(Symbol symbol) {
        declared.add(symbol);
    }

    /** The sets in the problem's list may have changed, so the list is to be worked out again. */
    void refresh() {
        stale = true;
    }

    /** Whether any member of a symbol may belong to the problem. */
    public boolean touches(Symbol symbol) {
        resolve();
        return declared.contains(symbol)
                || whole.contains(symbol)
                || parts.containsKey(symbol)
                || holds.containsKey(symbol);
    }

    /** Whether the solver is told of a variable, if only as a fixed one. Any other stands for its value. */
    public boolean includes(Symbol symbol, long[] key) {
        return lists(symbol, key) || hold(symbol, key) == Members.of(false);
    }

    /** Whether a member is fixed, dropped or no part of the problem. */
    public boolean isHeld(Symbol symbol, long[] key) {
        long hold = hold(symbol, key);
        return hold == TupleTable.ABSENT ? !lists(symbol, key) : hold == Members.of(true);
    }

    void setHeld(Symbol symbol, long[] key, boolean held) {
        holds.computeIfAbsent(symbol, any -> new TupleTable(symbol.arity())).put(key, Members.of(held));
    }

    Environment.@Nullable Member chosenObjective() {
        return objective;
    }

    void choose(Environment.Member member) {
        setHeld(member.symbol(), member.key(), false);
        objective = member;
    }

    private long hold(Symbol symbol, long[] key) {
        return holds.containsKey(symbol) ? holds.get(symbol).get(key) : TupleTable.ABSENT;
    }

    private boolean lists(Symbol symbol, long[] key) {
        resolve();
        return declared.contains(symbol)
                || whole.contains(symbol)
                || (parts.containsKey(symbol) && parts.get(symbol).contains(key));
    }

    private void resolve() {
        Environment.Member problem = source;
        if (!stale || problem == null) {
            return;
        }
        stale = false;
        parts.clear();
        long[] outer = evaluator.enter(problem.symbol(), problem.key());
        try {
            resolve(listed);
        } finally {
            evaluator.leave(outer);
        }
    }

    private void resolve(Tree[] items) {
        for (Tree item : items) {
            if (item instanceof Tree.Repeated repeated) {
                for (Walk walk = new Walk(evaluator, repeated.indexing()); walk.next(); ) {
                    resolve(repeated.items());
                }
            } else if (item instanceof Tree.Reference member && member.subscripts().length > 0) {
                long[] key = evaluator.members(member.subscripts());
                evaluator.store().position(member.symbol(), key, member);
                parts.computeIfAbsent(member.symbol(), symbol -> new ListedSet(symbol.arity()))
                        .add(key);
            } else {
                whole.add(((Tree.Reference) item).symbol());
            }
        }
    }
}
