package org.extremum.ampl.data;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numerals;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;
import org.extremum.tables.Totals;

/** A parameter with two subscripts, of which one labels the rows and the other the columns. */
final class WideTable {
    private final Sheet grid;
    private final Symbol parameter;
    private final Notation notation;
    private final Orientation orientation;

    WideTable(Sheet grid, Symbol parameter, Notation notation) {
        this.grid = grid;
        this.parameter = parameter;
        this.notation = notation;
        orientation = new Orientation(grid, parameter);
    }

    /**
     * The table in a file, if it is one. Its parameter is named in its corner, in its title or by the file, or else
     * is the only one that could take it.
     *
     * @param headed the file as columns under names of the model, if it can be read so
     */
    static Optional<WideTable> in(
            SheetArea area, @Nullable Sheet headed, Headings headings, CsvData data, boolean mayGuess) {
        List<Field> naming = headed == null
                ? List.of()
                : headed.header().stream()
                        .filter(cell -> headings.symbol(cell) != null)
                        .toList();
        Symbol named = naming.isEmpty() ? null : headings.symbol(naming.get(0));
        List<Symbol> candidates = headings.matrices();
        if (naming.size() > 1
                || candidates.isEmpty()
                || (named != null && named.kind() != Symbol.Kind.SET && !candidates.contains(named))) {
            return Optional.empty();
        }
        Sheet grid = area.wideGrid(headings);
        if (grid == null
                || !(holdsFigures(grid)
                        || grid.rows().stream()
                                .flatMap(row -> row.stream().skip(1))
                                .anyMatch(SheetArea::isFigure))
                || (named != null
                        && naming.get(0).start() > grid.header().get(0).start())
                || grid.header().size() < 2) {
            return Optional.empty();
        }
        Field corner = grid.header().get(0);
        if (named != null && named.kind() != Symbol.Kind.SET) {
            boolean titled = naming.get(0).start() < corner.start();
            boolean numbered = !Double.isNaN(Numerals.parse(grid.header().get(1).text()));
            boolean labelled = new MemberColumn(grid.column(0), area.notation()).holdsNames();
            return titled || numbered || labelled
                    ? Optional.of(new WideTable(grid, named, area.notation()))
                    : Optional.empty();
        }

        Optional<Symbol> namesake = area.namesake(headings);
        if (namesake.isPresent()) {
            return Optional.of(new WideTable(grid, namesake.get(), area.notation()));
        }
        List<Symbol> open = candidates.stream().filter(data::lacksData).toList();
        if (!mayGuess
                || !holdsFigures(grid)
                || open.isEmpty()
                || (named != null && grid.header().size() < 3)
                || (open.size() > 1 && !corner.isEmpty())) {
            return Optional.empty();
        }
        if (open.size() > 1) {
            throw ambiguity(corner, open);
        }
        if (!corner.isEmpty()) {
            data.warn(guess(corner, open.get(0)));
        }
        return Optional.of(new WideTable(grid, open.get(0), area.notation()));
    }

    /** Whether the only name in a header is that of a set, as in the corner of a wide table. */
    static boolean mayBeNameless(Sheet headed, Headings headings) {
        return !headings.matrices().isEmpty()
                && headed.header().size() > 2
                && holdsFigures(headed)
                && headed.header().stream().skip(1).allMatch(headings::isUnknown)
                && !headings.takesNumbers(headed.header().get(0));
    }

    static Fault ambiguity(Field corner, List<Symbol> open) {
        return new Fault(
                corner,
                "This table could be for " + open.get(0).name() + " or "
                        + open.get(1).name() + ". Write the name in its top left cell.");
    }

    static Fault guess(Field corner, Symbol parameter) {
        return new Fault(
                corner, "This table is taken for " + parameter.name() + ". To say so, write that name in this cell.");
    }

    /** Whether there is a first row, with no words after its label. */
    static boolean holdsFigures(Sheet grid) {
        return !grid.rows().isEmpty()
                && grid.rows().get(0).stream().skip(1).allMatch(cell -> cell.isMissing() || SheetArea.isFigure(cell));
    }

    Symbol parameter() {
        return parameter;
    }

    Orientation orientation() {
        return orientation;
    }

    void bind(CsvData data) {
        grid.requireRectangular();
        Sheet sheet = Totals.removedColumns(Totals.removed(grid, notation, data::warn), notation, data::warn);
        bind(sheet, () -> new Orientation(sheet, parameter).isTurned(data, data.unreadWideTables()), data);
    }

    /** For a table whose summaries are already left out, and that its rim has turned if need be. */
    void bindAll(CsvData data) {
        bind(grid, () -> orientation.setsTurn(data), data);
    }

    private void bind(Sheet sheet, BooleanSupplier turned, CsvData data) {
        List<Field> across =
                sheet.header().stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
        if (sheet.rows().isEmpty() || sheet.header().size() < 2) {
            throw new Fault(sheet.header().get(0), "This table has no values of " + parameter.name() + ".");
        }
        requireNoWords(sheet);
        MemberColumn rowLabels = new MemberColumn(sheet.column(0), notation);
        MemberColumn columnLabels = new MemberColumn(across, notation);
        int down = turned.getAsBoolean() ? 1 : 0;
        data.warnOfCaptions(sheet, rowLabels, parameter, down);

        DataRows rows = new DataRows(3);
        Object[] cells = new Object[3];
        for (int row = 0; row < sheet.rows().size(); row++) {
            for (int column = 1; column < sheet.header().size(); column++) {
                Field label = sheet.cell(row, 0);
                Field heading = sheet.header().get(column);
                Field cell = sheet.cell(row, column);
                if ((label.isEmpty() || heading.isEmpty()) && !cell.isEmpty()) {
                    throw new Fault(
                            cell,
                            "This value of " + parameter.name() + " has no label for its "
                                    + (label.isEmpty() ? "row." : "column."));
                }
                if (label.isEmpty() || heading.isEmpty()) {
                    continue;
                }
                cells[down] = rowLabels.member(label, data.members(parameter, down));
                cells[1 - down] = columnLabels.member(heading, data.members(parameter, 1 - down));
                // A gap in the table of a set of pairs is a pair that the set lacks.
                if (!cell.isMissing() || parameter.indexing().terms().length > 1) {
                    data.offerSubscripts(parameter, cells, cell);
                }
                if (data.holdsValue(cell, parameter)) {
                    cells[2] = CsvData.number(cell, parameter, notation);
                    rows.add(cells, cell);
                }
            }
        }
        data.addValues(parameter, rows, sheet.header().get(0));
    }

    private void requireNoWords(Sheet sheet) {
        for (int column = 1; column < sheet.header().size() && sheet.rows().size() > 1; column++) {
            List<Field> cells = sheet.column(column);
            if (SheetArea.holdsWords(cells)
                    && cells.stream().noneMatch(cell -> cell.text().startsWith("="))) {
                throw new Fault(
                        sheet.header().get(column),
                        "This column holds words, not values of " + parameter.name() + ". Head it Notes to leave it "
                                + "out. If it holds subscripts, head the column of values " + parameter.name() + ".");
            }
        }
    }
}
