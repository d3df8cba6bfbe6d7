package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.tables.Field;
import org.extremum.tables.Sheet;

/** Recognises a table with a row for each parameter, where a column is usual. */
final class Sideways {
    private static final Pattern LEGEND =
            Pattern.compile("(?i)(unit|description|meaning|note|remark|comment|source)s?");

    private Sideways() {}

    /**
     * Such a table with its rows as columns, or empty if the area holds another kind.
     *
     * @param headed the area as columns under names of the model, if it can be read so
     */
    static Optional<Sheet> turned(SheetArea area, Optional<Sheet> headed, Headings headings) {
        if (headed.isEmpty() || hasColumnOfValues(headed.get(), headings)) {
            return Optional.empty();
        }
        Sheet grid = area.grid();
        if (grid == null
                || grid.header().size() < 2
                || headings.matrix(grid.header().get(0)).isPresent()) {
            return Optional.empty();
        }
        Sheet turned = withoutLegends(grid).transposed();
        List<Field> labels = new ArrayList<>(turned.header());
        if (headings.list(labels.get(0)) == null) {
            labels.remove(0);
        }
        long named = labels.stream().filter(cell -> headings.list(cell) != null).count();
        // Other rows could be those of a wide table.
        if (named == 0
                || named < (headings.matrices().isEmpty() ? labels.size() / 2.0 : labels.size())
                || labels.stream().anyMatch(SheetArea::isFigure)) {
            return Optional.empty();
        }
        grid.requireRectangular();
        return Optional.of(labels.size() < turned.header().size() ? withoutCaption(turned, headings) : turned);
    }

    /** A corner such as Parameter heads the names, and beside single values it stands for no column of data. */
    private static Sheet withoutCaption(Sheet turned, Headings headings) {
        Field corner = turned.header().get(0);
        if (!headings.isUnknown(corner)
                || turned.header().stream()
                        .map(headings::list)
                        .anyMatch(symbol -> symbol != null && symbol.arity() > 0)) {
            return turned;
        }
        List<Field> header = new ArrayList<>(turned.header());
        header.set(0, new Field("", corner.start(), corner.end()));
        return new Sheet(header, turned.rows());
    }

    /** Leaves out the columns that explain the rows in words. */
    private static Sheet withoutLegends(Sheet grid) {
        return grid.withColumns(IntStream.range(0, grid.header().size())
                .filter(column -> column == 0
                        || !LEGEND.matcher(grid.header().get(column).text()).matches()
                        || grid.column(column).stream()
                                .allMatch(cell -> cell.text().matches(".*\\d") && SheetArea.isFigure(cell)))
                .toArray());
    }

    private static boolean hasColumnOfValues(Sheet sheet, Headings headings) {
        List<Field> header = sheet.header();
        for (int column = 0; column < header.size(); column++) {
            Symbol symbol = headings.symbol(header.get(column));
            boolean beginsRow = column == 0 && header.stream().anyMatch(SheetArea::isFigure);
            if (symbol != null && symbol.kind() != Symbol.Kind.SET && !beginsRow) {
                return true;
            }
        }
        return false;
    }
}
