package org.extremum.ui.results.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.inspect.ModelItem;
import org.extremum.ampl.inspect.ModelState;
import org.extremum.run.history.Entry;
import org.extremum.run.inspect.Figure;
import org.extremum.run.inspect.Inspection;
import org.extremum.run.inspect.Inspector;

/** A run's sets, parameters, defined variables and objectives. */
public record DataSource(Inspector inspector) implements TableSource {
    /** Of each declaration. A computed parameter can have billions of members. */
    private static final int MOST_LISTED = 100_000;

    /** Of a declaration that is shown or plotted by itself. */
    public static final int MOST_ALONE = 1_000_000;

    private static final List<Kind> SCOPES = List.of(Kind.SET, Kind.PARAMETER, Kind.DEFINED_VARIABLE);

    /** Whether a run's model is in the language and could be read. */
    public static boolean hasDeclarations(Entry entry) {
        return !entry.run().isUnreadable()
                && !entry.run().request().model().toLowerCase(Locale.ROOT).endsWith(".nl");
    }

    @Override
    public String noun() {
        return "value";
    }

    @Override
    public List<String> scopes() {
        return List.of("All", "Sets", "Parameters", "Defined variables");
    }

    @Override
    public List<Figure> figures() {
        return List.of(Figure.VALUE);
    }

    @Override
    public boolean hasTerms() {
        return true;
    }

    @Override
    public boolean suits(Entry entry) {
        return hasDeclarations(entry);
    }

    @Override
    public Optional<Listed> listAtOnce(Entry entry, int scope) {
        return Optional.empty();
    }

    @Override
    public Listed list(Entry entry, int scope, BooleanSupplier cancelled) {
        Inspection inspection = inspector.inspect(entry, cancelled);
        List<ValueRows.Declared> parts = inspection.items().stream()
                .filter(item -> scope == 0 ? item.isData() : item.kind() == SCOPES.get(scope - 1))
                .map(item -> new ValueRows.Declared(
                        item.kind(), inspection.state().orElseThrow().values(item, MOST_LISTED, cancelled)))
                .toList();
        boolean bare = parts.isEmpty() && inspection.caveat().isEmpty();
        return new Listed(
                new ValueRows(parts),
                row -> true,
                bare ? "The model declares nothing of this kind." : inspection.caveat());
    }

    @Override
    public List<String> grids(Entry entry, BooleanSupplier cancelled) {
        return inspector.inspect(entry, cancelled).items().stream()
                .filter(item -> item.kind() == Kind.SET
                        || item.isData() && item.indices().size() > 1)
                .map(ModelItem::name)
                .toList();
    }

    @Override
    public Optional<Chosen> grid(Entry entry, String name, Figure figure, BooleanSupplier cancelled) {
        Inspection inspection = inspector.inspect(entry, cancelled);
        return inspection.item(name).map(item -> {
            ModelState state = inspection.state().orElseThrow();
            return new Chosen(
                    item.kind() == Kind.SET
                            ? state.members(item, MOST_ALONE, cancelled)
                            : state.values(item, MOST_ALONE, cancelled),
                    inspection.caveat());
        });
    }
}
