package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;
import org.extremum.tables.Totals;

/**
 * A wide table with a rim: columns and rows for parameters with one subscript, such as the supplies and demands
 * around the costs of transport.
 */
final class RimmedTable {
    private final Headings headings;
    private final Notation notation;
    private final Sheet grid;
    private final Sheet body;

    /** Each as labels beside columns of values. */
    private final Sheet side;

    private final Sheet foot;

    private RimmedTable(Sheet grid, Headings headings, Notation notation) {
        this.headings = headings;
        this.notation = notation;
        this.grid = grid;
        Sheet upper = upper();
        body = columns(upper, false);
        side = columns(upper, true);
        foot = columns(columns(grid, false).transposed(), true);
    }

    /** The tableau in an area, if it has the shape of one. */
    static Optional<RimmedTable> in(SheetArea area, Headings headings) {
        Sheet grid = headings.matrices().isEmpty() ? null : area.wideGrid(headings);
        if (grid == null || grid.rows().isEmpty() || !hasRim(grid, headings)) {
            return Optional.empty();
        }
        RimmedTable tableau = new RimmedTable(grid, headings, area.notation());
        if (tableau.across().isEmpty()
                || !WideTable.holdsFigures(tableau.body)
                || tableau.across().stream().anyMatch(cell -> headings.symbol(cell) != null)) {
            return Optional.empty();
        }
        grid.requireRectangular();
        return Optional.of(tableau);
    }

    private static boolean hasRim(Sheet grid, Headings headings) {
        int last = grid.rows().size() - 1;
        while (last > 0 && !isRim(grid.cell(last, 0), headings) && Totals.isLabel(grid.cell(last, 0))) {
            last--;
        }
        return grid.header().stream().skip(1).anyMatch(cell -> isRim(cell, headings))
                || isRim(grid.cell(last, 0), headings);
    }

    private static boolean isRim(Field label, Headings headings) {
        Symbol symbol = headings.list(label);
        return symbol != null && symbol.arity() == 1;
    }

    /** The labels, with either the columns of the rim or the others. */
    private Sheet columns(Sheet sheet, boolean rim) {
        return sheet.withColumns(IntStream.range(0, sheet.header().size())
                .filter(column -> column == 0 || isRim(sheet.header().get(column), headings) == rim)
                .toArray());
    }

    /** All but the rows of the rim. */
    private Sheet upper() {
        return columns(grid.transposed(), false).transposed();
    }

    /** Each row and column is judged once and whole, so that the middle and the rim have the same members. */
    RimmedTable withoutSummaries(Consumer<Fault> warnings) {
        Sheet upper = Totals.removed(upper(), notation, warnings);
        Sheet shorter = keeping(grid.transposed(), upper.column(0)).transposed();
        Sheet left = Totals.removedColumns(columns(shorter, false), notation, warnings);
        return new RimmedTable(keeping(shorter, left.header()), headings, notation);
    }

    /** The labels, the columns of the rim, and those with these headings. */
    private Sheet keeping(Sheet sheet, List<Field> chosen) {
        Set<Field> kept = new HashSet<>(chosen);
        List<Field> header = sheet.header();
        return sheet.withColumns(IntStream.range(0, header.size())
                .filter(column ->
                        column == 0 || isRim(header.get(column), headings) || kept.contains(header.get(column)))
                .toArray());
    }

    List<Field> across() {
        return body.header().stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
    }

    /** Whether the corner names the parameter in the middle, or the sheet does and a last row shows the middle. */
    boolean isNamed(SheetArea area) {
        boolean footed = foot.header().size() > 1;
        return headings.matrix(body.header().get(0)).isPresent()
                ? footed || !body.column(0).stream().allMatch(SheetArea::isFigure)
                : footed && area.namesake(headings).isPresent();
    }

    /** The parameter in the middle. Without one, the middle is just columns that the model does not use. */
    Optional<Symbol> parameter(SheetArea area, CsvData data) {
        Field corner = body.header().get(0);
        Symbol named = headings.symbol(corner);
        boolean footed = foot.header().size() > 1;
        if (named != null && named.kind() != Symbol.Kind.SET) {
            return headings.matrices().contains(named) && isNamed(area) ? Optional.of(named) : Optional.empty();
        }
        List<Symbol> open = area.namesake(headings).map(List::of).orElse(headings.matrices()).stream()
                .filter(data::lacksData)
                .filter(matrix -> footed || isHeadedByMembers(matrix, data))
                .toList();
        if (open.size() > 1 && footed) {
            throw WideTable.ambiguity(corner, open);
        }
        if (open.size() != 1) {
            return Optional.empty();
        }
        if (!corner.isEmpty() && area.namesake(headings).isEmpty()) {
            data.warn(WideTable.guess(corner, open.get(0)));
        }
        return Optional.of(open.get(0));
    }

    /** Whether the columns within the rim are for a parameter, even if none is named. */
    boolean hasMiddle(Predicate<String> isMember) {
        return foot.header().size() > 1 || isHeadedBy(isMember);
    }

    private boolean isHeadedByMembers(Symbol matrix, CsvData data) {
        return isHeadedBy(data.members(matrix, isTurned(matrix) ? 0 : 1));
    }

    private boolean isHeadedBy(Predicate<? super String> isMember) {
        List<Field> labels =
                across().stream().filter(cell -> !Totals.isLabel(cell)).toList();
        return (labels.isEmpty() ? across() : labels).stream().map(Field::text).allMatch(isMember);
    }

    /** The parts of the rim, each as an ordinary table. */
    List<Sheet> rim() {
        List<Sheet> rim = new ArrayList<>();
        for (Sheet part : List.of(side, foot)) {
            List<Field> header = new ArrayList<>(part.header());
            header.set(0, new Field("", header.get(0).start(), header.get(0).end()));
            if (header.size() > 1) {
                // What stands there without a label is reported with the middle.
                List<List<Field>> labelled = part.rows().stream()
                        .filter(row -> !row.get(0).isEmpty())
                        .toList();
                rim.add(new Sheet(header, labelled));
            }
        }
        return rim;
    }

    WideTable middle(Symbol matrix) {
        return new WideTable(isTurned(matrix) ? body.transposed() : body, matrix, notation);
    }

    /** Whether the rim shows that the first subscript runs along the top. */
    private boolean isTurned(Symbol matrix) {
        if (matrix.indexing().terms().length < 2 || indexSet(matrix, 0).equals(indexSet(matrix, 1))) {
            return false;
        }
        boolean sided = side.header().size() > 1;
        Symbol rim = headings.list((sided ? side : foot).header().get(1));
        return rim != null && indexSet(rim, 0).equals(indexSet(matrix, sided ? 1 : 0));
    }

    /** The name of a term's set, or of the end of its range. */
    static String indexSet(Symbol symbol, int term) {
        Tree set = symbol.indexing().terms()[term].set();
        Tree named = set instanceof Tree.Range range ? range.to() : set;
        if (named instanceof Tree.Numeral end) {
            return String.valueOf(end.value());
        }
        return named instanceof Tree.Reference reference ? reference.symbol().name() : "";
    }
}
