package org.extremum.ui.results.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.extremum.ampl.inspect.ModelItem;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.core.Quantities;
import org.extremum.run.IndexedVariable;
import org.extremum.run.history.Entry;
import org.extremum.run.inspect.Figure;
import org.extremum.run.inspect.Inspector;
import org.extremum.ui.results.internal.QuantityRows;

/** A run's variables, or its constraints. They need the model only for the names of their indices. */
public final class QuantitySource implements TableSource {
    private final boolean ofConstraints;
    private final Inspector inspector;

    private QuantitySource(boolean ofConstraints, Inspector inspector) {
        this.ofConstraints = ofConstraints;
        this.inspector = inspector;
    }

    public static TableSource variables(Inspector inspector) {
        return new QuantitySource(false, inspector);
    }

    public static TableSource constraints(Inspector inspector) {
        return new QuantitySource(true, inspector);
    }

    @Override
    public String noun() {
        return ofConstraints ? "constraint" : "variable";
    }

    @Override
    public List<String> scopes() {
        return List.of("All", "Active", "Violated or at fault");
    }

    @Override
    public List<Figure> figures() {
        return List.of(Figure.values());
    }

    @Override
    public boolean hasTerms() {
        return ofConstraints;
    }

    @Override
    public boolean suits(Entry entry) {
        return quantities(entry).size() > 0;
    }

    @Override
    public Optional<Listed> listAtOnce(Entry entry, int scope) {
        return Optional.of(list(entry, scope, () -> false));
    }

    @Override
    public Listed list(Entry entry, int scope, BooleanSupplier cancelled) {
        QuantityRows rows = ofConstraints ? QuantityRows.constraints(entry.run()) : QuantityRows.variables(entry.run());
        return new Listed(
                rows,
                List.<IntPredicate>of(row -> true, rows::isActive, rows::isAtFault)
                        .get(scope),
                "");
    }

    @Override
    public List<String> grids(Entry entry, BooleanSupplier cancelled) {
        return IndexedVariable.in(quantities(entry)).stream()
                .filter(block -> Subscripts.parse(block.subscripts().get(0)).size() > 1)
                .map(IndexedVariable::name)
                .toList();
    }

    @Override
    public Optional<Chosen> grid(Entry entry, String name, Figure figure, BooleanSupplier cancelled) {
        List<String> indices = inspector
                .inspect(entry, cancelled)
                .item(name)
                .map(ModelItem::indices)
                .orElse(List.of());
        boolean fixed = figure == Figure.DUAL && entry.variables().hasDiscrete();
        return IndexedVariable.in(quantities(entry)).stream()
                .filter(block -> block.name().equals(name))
                .findFirst()
                .map(block -> new Chosen(
                        figure.tabulate(block, quantities(entry)).withIndices(indices),
                        fixed ? "The duals are those with the integers fixed." : ""));
    }

    private Quantities quantities(Entry entry) {
        return ofConstraints ? entry.constraints() : entry.variables();
    }
}
