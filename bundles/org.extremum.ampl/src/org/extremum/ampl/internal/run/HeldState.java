package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.ampl.inspect.ModelItem;
import org.extremum.ampl.inspect.ModelState;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;

/** A run that has been stopped so that it can be asked questions, one at a time. */
public final class HeldState implements ModelState {
    private static final int LONGEST_INDEX = 24;

    private final ScalarEvaluator evaluator;
    private final Tabulator tabulator;
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private List<ModelItem> items = List.of();
    private BooleanSupplier cancelled;

    /** @param start makes the run, which is then cancelled by whoever is asking */
    public HeldState(Function<BooleanSupplier, ScalarEvaluator> start, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        evaluator = start.apply(() -> this.cancelled.getAsBoolean());
        tabulator = new Tabulator(evaluator);
    }

    public ScalarEvaluator evaluator() {
        return evaluator;
    }

    /** Lets the variables take the next result as it is, whatever digits the script asked to keep. */
    public void stopRounding() {
        for (String option : List.of("solution_round", "solution_precision")) {
            evaluator.environment().setOption(option, evaluator.strings().member(""));
        }
    }

    /** Called once the commands have stopped. */
    public synchronized ModelState hold(boolean atPoint) {
        for (Symbol symbol : evaluator.environment().declared()) {
            if (atPoint || !List.of(Kind.DEFINED_VARIABLE, Kind.OBJECTIVE).contains(Kind.of(symbol))) {
                symbols.put(symbol.name(), symbol);
            }
        }
        items = symbols.values().stream().map(this::describe).toList();
        tabulator.noteCommandsDone();
        return this;
    }

    @Override
    public List<ModelItem> items() {
        return items;
    }

    @Override
    public Tabulation values(ModelItem item, int mostRows, BooleanSupplier stop) {
        return answer(stop, () -> tabulator.values(symbols.get(item.name()), item.indices(), mostRows));
    }

    @Override
    public Optional<Tabulation> value(String label, BooleanSupplier stop) {
        return about(label, stop, member -> Optional.of(member)
                .filter(found -> describe(found.symbol()).isData())
                .map(found -> tabulator.value(found, indices(found.symbol()))));
    }

    @Override
    public Tabulation members(ModelItem set, int mostRows, BooleanSupplier stop) {
        return answer(stop, () -> tabulator.members(symbols.get(set.name()), set.indices(), mostRows));
    }

    @Override
    public Optional<ExpandedRow> expand(String label, BooleanSupplier stop) {
        return about(label, stop, member -> Optional.of(member)
                .filter(found -> List.of(Kind.CONSTRAINT, Kind.OBJECTIVE, Kind.DEFINED_VARIABLE)
                        .contains(Kind.of(found.symbol())))
                .map(found -> Listing.expand(found, true, evaluator)));
    }

    @Override
    public Optional<String> objective() {
        return answer(() -> false, () -> {
            Environment.Member objective = evaluator.environment().objective();
            return objective == null ? Optional.empty() : Optional.of(objective.label(evaluator));
        });
    }

    @Override
    public Map<String, String> texts() {
        return evaluator.program().sources().texts();
    }

    private synchronized <T> T answer(BooleanSupplier stop, Supplier<T> question) {
        cancelled = stop;
        evaluator.budget().renew();
        return question.get();
    }

    /** Empty if the label names no member, or if the model has a fault there. */
    private <T> Optional<T> about(
            String label, BooleanSupplier stop, Function<Environment.Member, Optional<T>> question) {
        int bracket = label.endsWith("]") ? label.indexOf('[') : -1;
        String name = bracket < 0 ? label : label.substring(0, bracket);
        List<Object> cells =
                bracket < 0 ? List.of() : Subscripts.parse(label.substring(bracket + 1, label.length() - 1));
        if (!symbols.containsKey(name) || symbols.get(name).arity() != cells.size()) {
            return Optional.empty();
        }
        return answer(stop, () -> {
            Symbol symbol = symbols.get(name);
            long[] key = evaluator.strings().tuple(cells);
            try {
                evaluator.store().position(symbol, key, symbol);
                return question.apply(new Environment.Member(symbol, key));
            } catch (Fault noSuchMember) {
                return Optional.empty();
            }
        });
    }

    private ModelItem describe(Symbol symbol) {
        return new ModelItem(
                symbol.name(),
                Kind.of(symbol),
                indices(symbol),
                symbol.kind() == Symbol.Kind.SET ? symbol.dimension() : 0,
                symbol.is(Symbol.Trait.SYMBOLIC),
                evaluator.program().sources().range(symbol));
    }

    private List<String> indices(Symbol symbol) {
        List<String> names = new ArrayList<>();
        for (Indexing.Term term : symbol.indexing().terms()) {
            String set = evaluator.program().sources().quote(term.set(), LONGEST_INDEX);
            for (int k = 0; k < term.components().length; k++) {
                Indexing.Component component = term.components()[k];
                if (component.given() == null) {
                    String name = !component.name().isEmpty()
                            ? component.name() + " in " + set
                            : term.components().length > 1 ? set + " " + (k + 1) : set;
                    names.add(names.contains(name) ? name + " " + (names.size() + 1) : name);
                }
            }
        }
        return names;
    }
}
