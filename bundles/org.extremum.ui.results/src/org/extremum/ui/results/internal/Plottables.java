package org.extremum.ui.results.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.inspect.ModelItem;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.core.Quantities;
import org.extremum.run.IndexedVariable;
import org.extremum.run.history.Entry;
import org.extremum.run.inspect.Figure;
import org.extremum.run.inspect.Inspection;
import org.extremum.ui.results.internal.table.DataSource;

/** The indexed quantities of a run by their names, each worked out when it is asked for. Immutable. */
final class Plottables {
    static final Plottables NONE = new Plottables();

    private static final Pattern INDEXED = Pattern.compile("\\b(param|var)\\s[^;{#:=]{1,200}\\{");

    private final Map<String, Function<BooleanSupplier, Tabulation>> byName = new LinkedHashMap<>();
    private int variableCount;

    private Plottables() {}

    /** Whether a run may have any, as far as can be told without reading its model. */
    static boolean mayBeIn(Entry entry) {
        Map<String, String> texts = entry.origin().texts();
        return Stream.of(entry.variables(), entry.constraints()).anyMatch(Plottables::hasIndexed)
                || DataSource.hasDeclarations(entry)
                        && texts.values().stream()
                                .anyMatch(text -> INDEXED.matcher(text).find());
    }

    private static boolean hasIndexed(Quantities all) {
        return IntStream.range(1, all.size())
                .anyMatch(i -> all.name(i).startsWith(IndexedVariable.declaredName(all.name(i - 1)) + "["));
    }

    /** Those that the result holds. A variable without bounds has no slack or dual to speak of. */
    static Plottables of(Entry entry) {
        Plottables found = new Plottables();
        found.add(entry.variables(), Figure.VALUE);
        found.variableCount = found.byName.size();
        found.add(entry.constraints(), Figure.DUAL, Figure.SLACK, Figure.VALUE);
        found.add(entry.variables(), Figure.DUAL, Figure.SLACK);
        return found;
    }

    private void add(Quantities quantities, Figure... figures) {
        List<IndexedVariable> blocks = IndexedVariable.in(quantities);
        for (Figure figure : figures) {
            for (IndexedVariable block : blocks) {
                if (figure == Figure.VALUE || !block.positions().stream().allMatch(quantities.bounds()::isFree)) {
                    byName.put(figure.nameFor(block), cancelled -> figure.tabulate(block, quantities));
                }
            }
        }
    }

    /** These with the model's numeric data, which follow the variables. */
    Plottables withData(Inspection inspection) {
        Plottables all = new Plottables();
        names().subList(0, variableCount).forEach(name -> all.byName.put(name, byName.get(name)));
        for (ModelItem item : inspection.items()) {
            if (item.isData()
                    && item.kind() != Kind.SET
                    && !item.symbolic()
                    && !item.indices().isEmpty()) {
                all.byName.put(
                        item.name(),
                        cancelled -> inspection.state().orElseThrow().values(item, DataSource.MOST_ALONE, cancelled));
            }
        }
        all.byName.putAll(byName);
        return all;
    }

    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    Tabulation get(String name, BooleanSupplier cancelled) {
        return byName.get(name).apply(cancelled);
    }
}
