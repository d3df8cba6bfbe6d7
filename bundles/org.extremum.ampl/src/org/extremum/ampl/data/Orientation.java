package org.extremum.ampl.data;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.tables.Field;
import org.extremum.tables.Sheet;
import org.extremum.tables.Totals;

/** Which way round a wide table is. Only names tell, since the same numbers serve many sets. */
final class Orientation {
    private final Symbol parameter;
    private final Sheet grid;
    private final Set<String> down;
    private final Set<String> across;

    Orientation(Sheet grid, Symbol parameter) {
        this.parameter = parameter;
        this.grid = grid;
        down = texts(grid.column(0));
        across = texts(grid.header().subList(1, grid.header().size()));
    }

    private static Set<String> texts(List<Field> labels) {
        return labels.stream()
                .filter(label -> !label.isEmpty() && !Totals.isLabel(label))
                .map(Field::text)
                .collect(Collectors.toSet());
    }

    boolean hasAny(Set<String> labels) {
        return !Collections.disjoint(down, labels) || !Collections.disjoint(across, labels);
    }

    /** Whether the sets tell one way from the other. */
    boolean isShown(CsvData data) {
        return support(0, data) + support(1, data) > 0;
    }

    /**
     * Whether the second subscript runs down the side. Where the sets do not tell, the other wide tables may. Failing
     * that it is the first, and that guess is checked once all the data is known.
     */
    boolean isTurned(CsvData data, List<WideTable> others) {
        if (isShown(data)) {
            return setsTurn(data);
        }
        List<Orientation> rest = others.stream().map(WideTable::orientation).toList();
        for (Orientation other : rest) {
            if (isShownBy(other)) {
                return other.hasAny(names(down)) == other.sets().contains(sets().get(1));
            }
        }
        if (rest.stream().anyMatch(this::isOpposedBy)) {
            throw contradiction();
        }
        data.checkAgainstOthers(() -> {
            if (setsTurn(data)) {
                throw contradiction();
            }
        });
        return false;
    }

    /** Sets may overlap, so where labels speak for both ways, the first row and column must agree with most. */
    boolean setsTurn(CsvData data) {
        long straight = support(0, data);
        Predicate<Object> second = data.members(parameter, 1);
        String label = grid.cell(0, 0).text();
        return support(1, data) > straight
                && (straight == 0
                        || (second.test(label)
                                && !data.members(parameter, 0).test(label)
                                && !second.test(grid.header().get(1).text())));
    }

    /** How many labels fit only if this subscript runs down the side. */
    private long support(int subscript, CsvData data) {
        Predicate<Object> side = data.members(parameter, subscript);
        Predicate<Object> top = data.members(parameter, 1 - subscript);
        return down.stream().filter(side.and(top.negate())).count()
                + across.stream().filter(top.and(side.negate())).count();
    }

    /** If two tables have one set in common, and the labels of one edge, then that edge is for that set. */
    boolean isShownBy(Orientation other) {
        return sets().stream().filter(other.sets()::contains).count() == 1
                && other.hasAny(down) != other.hasAny(across)
                && (other.hasAny(names(down)) || other.hasAny(names(across)));
    }

    /** Whether a table over the same two sets has each of them where this one has the other. */
    private boolean isOpposedBy(Orientation other) {
        if (sets().isEmpty() || !other.sets().containsAll(sets())) {
            return false;
        }
        boolean alike = sets().equals(other.sets());
        Set<String> first = alike ? other.down : other.across;
        Set<String> second = alike ? other.across : other.down;
        return Collections.disjoint(names(down), first)
                && Collections.disjoint(names(across), second)
                && other.hasAny(names(down))
                && other.hasAny(names(across));
    }

    private static Set<String> names(Set<String> labels) {
        return labels.stream()
                .filter(label -> !SheetArea.isFigure(new Field(label, 0, 0)))
                .collect(Collectors.toSet());
    }

    /** The names of the two index sets, or none unless there are two that differ. */
    private List<String> sets() {
        if (parameter.indexing().terms().length != 2) {
            return List.of();
        }
        List<String> sets = List.of(RimmedTable.indexSet(parameter, 0), RimmedTable.indexSet(parameter, 1));
        return sets.contains("") || sets.get(0).equals(sets.get(1)) ? List.of() : sets;
    }

    private Fault contradiction() {
        String set = sets().isEmpty() ? "its first index set" : sets().get(0);
        return new Fault(
                grid.header().get(0),
                "The rows of this table of " + parameter.name() + " are taken for members of " + set
                        + ", but other data has it the other way round. Turn one of the tables, or list the members of "
                        + set + " under that heading in a sheet of their own.");
    }
}
