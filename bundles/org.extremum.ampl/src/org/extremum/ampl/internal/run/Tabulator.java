package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;

/** Lists the values of symbols as they stand, but for those that a reading of the clock may have gone into. */
final class Tabulator {
    private static final int SET_CHARACTERS = 36;
    private static final String MARK = "•";

    private final ScalarEvaluator evaluator;
    private final Store store;
    private final BitSet timed = new BitSet();

    private record ShortSet(double size, String text) {}

    /** The rows of one listing so far. */
    private static final class Sheaf {
        private final Subscripts.Collector keys;
        private final List<Double> numbers = new ArrayList<>();
        private final Map<Integer, String> texts = new HashMap<>();
        private String omission = "";

        Sheaf(int arity) {
            keys = new Subscripts.Collector(arity);
        }

        void add(List<Object> key, Object value) {
            keys.add(key);
            if (!(value instanceof Double)) {
                texts.put(numbers.size(), value instanceof ShortSet set ? set.text() : value.toString());
            }
            numbers.add(
                    value instanceof Double number ? number : value instanceof ShortSet set ? set.size() : Double.NaN);
        }

        /** Notes it if there is no room for another row. */
        boolean isFull(int mostRows) {
            if (numbers.size() >= mostRows) {
                omission = "only the first " + Numbers.count(mostRows) + " are shown";
            }
            return numbers.size() >= mostRows;
        }
    }

    Tabulator(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
        this.store = evaluator.store();
    }

    /** If the commands read the clock, whatever they assign may differ from one run to the next. */
    void noteCommandsDone() {
        if (evaluator.environment().clockReadings() > 0) {
            List<Symbol> assigned = new ArrayList<>();
            collectAssigned(evaluator.program().statements(), assigned);
            timed.or(evaluator.program().dependents(assigned));
        }
    }

    private static void collectAssigned(List<Statement> statements, List<Symbol> assigned) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Let let && !let.target().symbol().isDecision()) {
                assigned.add(let.target().symbol());
            } else if (statement instanceof Statement.For loop) {
                collectAssigned(loop.body(), assigned);
            } else if (statement instanceof Statement.Repeat loop) {
                collectAssigned(loop.body(), assigned);
            } else if (statement instanceof Statement.If choice) {
                collectAssigned(choice.then(), assigned);
                collectAssigned(choice.otherwise(), assigned);
            }
        }
    }

    Tabulation values(Symbol symbol, List<String> indices, int mostRows) {
        return tabulate(
                symbol,
                indices,
                rows -> eachKey(symbol, rows, key -> {
                    if (!rows.isFull(mostRows)) {
                        rows.add(evaluator.strings().cells(key), value(symbol, key));
                    }
                }));
    }

    Tabulation value(Environment.Member member, List<String> indices) {
        return tabulate(
                member.symbol(),
                indices,
                rows -> rows.add(evaluator.strings().cells(member.key()), value(member.symbol(), member.key())));
    }

    Tabulation members(Symbol symbol, List<String> indices, int mostRows) {
        List<String> axes = new ArrayList<>(indices);
        for (int k = 1; k <= symbol.dimension(); k++) {
            axes.add(symbol.dimension() == 1 ? "member" : "component " + k);
        }
        return tabulate(
                symbol,
                axes,
                rows -> eachKey(symbol, rows, key -> {
                    TupleSet set = store.set(symbol, key, symbol);
                    if (set.size() == TupleSet.ENDLESS) {
                        rows.omission = "it has too many members to list";
                        return;
                    }
                    for (long position = 0; position < set.size() && !rows.isFull(mostRows); position++) {
                        List<Object> cells = evaluator.strings().cells(key);
                        cells.addAll(evaluator.strings().cells(set.get(position)));
                        rows.add(cells, MARK);
                    }
                }));
    }

    private Tabulation tabulate(Symbol symbol, List<String> indices, Consumer<Sheaf> filling) {
        Sheaf rows = new Sheaf(indices.size());
        long readings = evaluator.environment().clockReadings();
        try {
            filling.accept(rows);
        } catch (Fault fault) {
            rows.omission = String.valueOf(fault.getMessage());
        }
        if (evaluator.environment().clockReadings() > readings) {
            timed.or(evaluator.program().dependents(List.of(symbol)));
        }
        if (timed.get(symbol.number())) {
            rows = new Sheaf(indices.size());
            rows.omission = "not shown: it may depend on the clock";
        }
        double[] numbers =
                rows.numbers.stream().mapToDouble(Double::doubleValue).toArray();
        return new Tabulation(symbol.name(), indices, rows.keys.finish(), numbers, rows.texts, rows.omission);
    }

    /** Visits the members that have a value, until something has been left out. */
    private void eachKey(Symbol symbol, Sheaf rows, Consumer<long[]> visit) {
        TupleSet domain = store.domain(symbol);
        if (store.entity(symbol).isBlank() || domain.size() == TupleSet.ENDLESS) {
            rows.omission = domain.size() == TupleSet.ENDLESS ? "it has too many members to list" : "no value";
            return;
        }
        for (long position = 0; position < domain.size() && rows.omission.isEmpty(); position++) {
            evaluator.budget().spend(1, symbol);
            long[] key = domain.get(position);
            if (position == Limits.MEMBERS) {
                rows.omission = "only the first " + Numbers.count(Limits.MEMBERS) + " members were looked at";
            } else if (store.hasValue(symbol, key)) {
                visit.accept(key);
            }
        }
    }

    private Object value(Symbol symbol, long[] key) {
        if (!store.hasValue(symbol, key)) {
            return "no value";
        }
        try {
            if (symbol.kind() == Symbol.Kind.SET) {
                return inShort(store.set(symbol, key, symbol));
            }
            long value = store.value(symbol, key, symbol);
            return Members.isString(value) ? evaluator.strings().text(value) : (Object) Members.number(value);
        } catch (Fault fault) {
            if (fault.isFatal()) {
                throw fault;
            }
            return "undefined";
        }
    }

    private ShortSet inShort(TupleSet set) {
        if (set.size() == TupleSet.ENDLESS) {
            return new ShortSet(Double.POSITIVE_INFINITY, "too many members to count");
        }
        StringJoiner text = new StringJoiner(", ");
        long shown = 0;
        for (; shown < set.size() && text.length() < SET_CHARACTERS; shown++) {
            text.add(evaluator.strings().quote(set.get(shown)));
        }
        return new ShortSet(
                set.size(), "{" + text + (shown == set.size() ? "}" : ", …} " + Numbers.count(set.size(), "member")));
    }
}
