package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.tables.Field;
import org.extremum.tables.Sheet;

/**
 * The tables that are still to be read. Those that mean the same whatever the sets hold come first, and guesses
 * last, so that the meaning of a table does not depend on where it stands.
 */
final class ReadingOrder {
    /** From the first to be read to the last. */
    private enum Stage {
        /** Columns whose subscripts are evident. */
        PLAIN,
        /** A wide table that its rim or the sets show the way round. */
        ORIENTED,
        /** Columns that could be read otherwise, if the sets held labels that no wide table has. */
        LIKELY,
        /** A wide table that another one shows the way round. */
        MATCHED,
        UNORIENTED,
        /** Columns that may be read otherwise once the wide tables have given their labels. */
        AWAITING,
        /** It gets only a parameter that no other table fills. */
        NAMELESS,
        /** An error, unless the sets come to explain it. */
        DOUBTFUL
    }

    /** A table, with what its shape tells. */
    static final class Table {
        final SourceFile file;
        final SheetArea area;

        /** Its place among all the tables, by which the members of sets are ordered. */
        long position;

        private Stage stage = Stage.NAMELESS;
        private @Nullable WideTable wide;
        private BooleanSupplier hasKeys = () -> true;
        private final Set<String> possibleMembers = new HashSet<>();
        private final Set<Symbol> parameters = new HashSet<>();

        Table(SourceFile file, SheetArea area, long position) {
            this.file = file;
            this.area = area;
            this.position = position;
        }
    }

    /** Within its file, a wide table without any name counts as standing below the others. */
    private static final long BELOW_THE_OTHERS = 1L << 31;

    private final List<Table> waiting = new ArrayList<>();
    private final Headings headings;
    private final CsvData data;

    /** @param alone whether there is just one table to read, which then needs no examining */
    ReadingOrder(List<Table> tables, boolean alone, Headings headings, CsvData data) {
        this.headings = headings;
        this.data = data;
        waiting.addAll(tables);
        for (Table table : alone ? List.<Table>of() : tables) {
            try {
                examine(table);
            } catch (Fault reportedOnReading) {
                table.stage = Stage.PLAIN;
            }
        }
    }

    private void examine(Table table) {
        SheetArea area = table.area;
        Optional<Sheet> headed = area.find(headings::score);
        Optional<Sheet> sideways = Sideways.turned(area, headed, headings);
        if (sideways.isPresent()) {
            examineColumns(table, List.of(sideways.get()));
            return;
        }
        Sheet sheet = headed.isPresent() ? headed.get() : null;
        Optional<RimmedTable> tableau = sheet == null ? Optional.empty() : RimmedTable.in(area, headings);
        if (tableau.isPresent()) {
            tableau.get().rim().forEach(part -> noteParameters(table, part));
            if (tableau.get().isNamed(area)) {
                table.stage = Stage.ORIENTED;
                return;
            }
            if (tableau.get().hasMiddle(label -> false)) {
                table.stage = headings.matrices().size() == 1 ? Stage.ORIENTED : Stage.AWAITING;
                return;
            }
            tableau.get().across().forEach(label -> table.possibleMembers.add(label.text()));
        }
        Optional<WideTable> wide = WideTable.in(area, sheet, headings, data, false);
        if (wide.isPresent()) {
            table.wide = wide.get();
            table.stage = Stage.UNORIENTED;
        } else if (sheet == null) {
            table.position += BELOW_THE_OTHERS;
        } else if (!WideTable.mayBeNameless(sheet, headings)) {
            examineColumns(table, SideBySide.tables(sheet, headings));
        }
    }

    private void examineColumns(Table table, List<Sheet> parts) {
        for (Sheet part : parts) {
            noteParameters(table, part);
            if (part.header().size() > 2 && part.beginsWithRowNumbers()) {
                part.column(0).forEach(label -> table.possibleMembers.add(label.text()));
            }
        }
        table.hasKeys = () -> parts.stream().allMatch(part -> data.hasKeys(part, table.area.notation()));
        table.stage = !table.hasKeys.getAsBoolean()
                ? Stage.DOUBTFUL
                : table.possibleMembers.isEmpty() ? Stage.PLAIN : Stage.LIKELY;
    }

    private void noteParameters(Table table, Sheet part) {
        for (Field heading : part.header()) {
            Symbol symbol = headings.symbol(heading);
            if (symbol != null && symbol.kind() != Symbol.Kind.SET) {
                table.parameters.add(symbol);
            }
        }
    }

    /** The parameters that head columns of the tables that wait. */
    Set<Symbol> parameters() {
        Set<Symbol> all = new HashSet<>();
        waiting.forEach(table -> all.addAll(table.parameters));
        return all;
    }

    /** Takes the next table that needs to know no set, and has none of these parameters. */
    Optional<Table> nextPlain(Set<Symbol> avoided) {
        Optional<Table> next = waiting.stream()
                .filter(table ->
                        table.stage == Stage.PLAIN && table.parameters.stream().noneMatch(avoided::contains))
                .findFirst();
        next.ifPresent(waiting::remove);
        return next;
    }

    /** Takes the table that leaves least to guess, given what the sets hold by now. */
    Optional<Table> next() {
        Optional<Table> next = nextPlain(Set.of()).or(() -> waiting.stream().min(Comparator.comparing(this::stage)));
        next.ifPresent(waiting::remove);
        return next;
    }

    /** Gives up the rest of a file that has an error. */
    void drop(SourceFile file) {
        waiting.removeIf(table -> table.file == file);
    }

    /** The wide tables that wait and name their parameters. */
    List<WideTable> wideTables() {
        List<WideTable> found = new ArrayList<>();
        for (Table table : waiting) {
            WideTable wide = table.wide;
            if (wide != null) {
                found.add(wide);
            }
        }
        return found;
    }

    private Stage stage(Table table) {
        WideTable wide = table.wide;
        if (wide != null) {
            Orientation orientation = wide.orientation();
            return orientation.isShown(data)
                    ? Stage.ORIENTED
                    : wideTables().stream().anyMatch(other -> orientation.isShownBy(other.orientation()))
                            ? Stage.MATCHED
                            : Stage.UNORIENTED;
        }
        if (table.stage == Stage.DOUBTFUL && table.hasKeys.getAsBoolean()) {
            return Stage.LIKELY;
        }
        boolean awaits = table.stage == Stage.LIKELY
                && wideTables().stream().anyMatch(other -> other.orientation().hasAny(table.possibleMembers));
        return awaits ? Stage.AWAITING : table.stage;
    }
}
