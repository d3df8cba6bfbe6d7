package org.extremum.ampl.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.internal.run.ScalarEvaluator;
import org.extremum.ampl.internal.run.Store;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.ampl.script.Tunable;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;

/** Describes the parameters that can be varied, as they stand in a run that has reached its first solve. */
final class Tunables {
    /** A parameter with more members than this is data, not something to vary. */
    private static final int MOST_LISTED = 100_000;

    private final ScalarEvaluator evaluator;
    private final ParameterRoles roles;
    private final List<Tunable> found = new ArrayList<>();

    private Tunables(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
        roles = new ParameterRoles(evaluator.program());
    }

    /** In the order declared. */
    static List<Tunable> of(Scenario scenario) {
        Findings ignored = new Findings(scenario.program().sources());
        Tunables tunables = new Tunables(scenario.prepare(Scenario.NEVER, ignored));
        for (Symbol symbol : tunables.evaluator.environment().declared(Symbol.Kind.PARAMETER)) {
            if (!symbol.is(Symbol.Trait.SYMBOLIC)
                    && (symbol.definition() == null
                            || (symbol.arity() == 0 && symbol.dependencies().isEmpty()))) {
                try {
                    tunables.list(symbol);
                } catch (Fault unusedAndIncomplete) {
                    ignored.error(unusedAndIncomplete);
                }
            }
        }
        return List.copyOf(tunables.found);
    }

    private void list(Symbol symbol) {
        Store store = evaluator.store();
        TupleSet domain = store.domain(symbol);
        for (long position = 0; position < domain.size() && domain.size() <= MOST_LISTED; position++) {
            long[] key = domain.get(position);
            if (store.hasValue(symbol, key)) {
                found.add(describe(symbol, key, Members.number(store.value(symbol, key, symbol))));
            }
        }
    }

    private Tunable describe(Symbol symbol, long[] key, double value) {
        boolean binary = symbol.is(Symbol.Trait.BINARY);
        double least = binary ? 0 : Double.NEGATIVE_INFINITY;
        double most = binary ? 1 : Double.POSITIVE_INFINITY;
        long[] outer = evaluator.enter(symbol, key);
        try {
            for (Symbol.Restriction restriction : symbol.restrictions()) {
                Tree limit = restriction.operand();
                switch (restriction.operator()) {
                    case AT_LEAST -> least = Math.max(least, evaluator.number(limit));
                    case ABOVE -> least = Math.max(least, Math.nextUp(evaluator.number(limit)));
                    case AT_MOST -> most = Math.min(most, evaluator.number(limit));
                    case BELOW -> most = Math.min(most, Math.nextDown(evaluator.number(limit)));
                    default -> {}
                }
            }
        } finally {
            evaluator.leave(outer);
        }
        Tunable.Role role = roles.of(symbol, value);
        if (role == Tunable.Role.SIZE && value >= 1) {
            // Below one, the set would most likely be empty.
            least = Math.max(least, 1);
        }
        boolean whole = binary || symbol.is(Symbol.Trait.INTEGER) || role == Tunable.Role.SIZE && value % 1 == 0;
        ParsedModel program = evaluator.program();
        List<Object> subscripts = evaluator.strings().cells(key);
        return new Tunable(
                evaluator.strings().label(symbol.name(), key),
                value,
                role,
                whole,
                least,
                most,
                () -> places(program, symbol, subscripts));
    }

    /** The plain numbers in its declaration, its data and the assignments to it, last first. */
    private static List<SourceRange> places(ParsedModel program, Symbol symbol, List<Object> subscripts) {
        List<Located> places = new ArrayList<>();
        addNumber(symbol.initial(), places);
        addNumber(symbol.definition(), places);
        for (Statement statement : program.statements()) {
            if (statement instanceof Statement.Values values && values.symbol() == symbol) {
                addCells(values.rows(), subscripts, places);
            } else if (statement instanceof Statement.Let let && let.target().symbol() == symbol) {
                addNumber(let.value(), places);
            } else if (statement.maySolve()) {
                break;
            }
        }
        Collections.reverse(places);
        return places.stream().map(program.sources()::range).toList();
    }

    private static void addNumber(@Nullable Tree tree, List<Located> places) {
        if (tree != null && (tree instanceof Tree.Negation minus ? minus.operand() : tree) instanceof Tree.Numeral) {
            places.add(tree);
        }
    }

    private static void addCells(DataRows rows, List<Object> subscripts, List<Located> places) {
        for (int row = 0; row < rows.size(); row++) {
            int candidate = row;
            if (IntStream.range(0, subscripts.size())
                    .allMatch(i -> subscripts.get(i).equals(rows.cell(candidate, i)))) {
                places.add(rows.place(row));
            }
        }
    }
}
