package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.tables.CellNumber;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;
import org.extremum.tables.SheetText;
import org.extremum.tables.SplitNumbers;

/**
 * The lines of a sheet that hold one table, with any title above it.
 *
 * @param notation that of the whole sheet
 */
record SheetArea(String name, SheetText lines, Notation notation) {
    private static final Pattern GAP = Pattern.compile("(?>\\R)(?:[ \\t,;|]*+\\R)++");
    private static final Pattern TITLE = Pattern.compile("(?:[\\s,;|]*+\\p{L}[^\\r\\n\\t,;|]*+[ \\t,;|]*+\\R)++\\s*+");
    private static final Pattern FIGURE = Pattern.compile("(?i)[^\\p{L}]*(e[-+]?\\d+)?|[-+]?inf(inity)?");

    /** With more, the empty rows are the spacing of one table. */
    private static final int MOST_GAPS = 200;

    /** A sheet's tables. Each stands below an empty row, and has its own header. */
    static List<SheetArea> of(SourceFile file, Headings headings, CsvData data) {
        SheetText text = SheetFiles.text(file);
        List<SheetArea> areas = new ArrayList<>();
        Notation notation =
                new Notation(text, () -> ValueColumns.in(areas, headings, data::isSubscriptOfMatrix), data::warn);
        areas.addAll(cut(new SheetArea(SheetFiles.title(file), text, notation), headings));
        return List.copyOf(areas);
    }

    private static List<SheetArea> cut(SheetArea whole, Headings headings) {
        List<Integer> ends = new ArrayList<>();
        for (Matcher gap = GAP.matcher(whole.lines.text()); ends.size() <= MOST_GAPS && gap.find(); ) {
            ends.add(gap.end());
        }
        if (ends.isEmpty() || ends.size() > MOST_GAPS) {
            return List.of(whole);
        }
        ends.add(whole.lines.text().length());
        List<SheetArea> areas = new ArrayList<>();
        int table = 0;
        int next = 0;
        int from = 0;
        boolean found = false;
        for (int end : ends) {
            SheetArea part = whole.part(from, end);
            from = end;
            if (TITLE.matcher(GAP.matcher(part.lines.text()).replaceAll("\n")).matches()) {
                continue;
            }
            if (part.isTable(headings)) {
                if (found) {
                    areas.add(whole.part(table, next));
                    table = next;
                }
                found = true;
            }
            next = end;
        }
        areas.add(whole.part(table, whole.lines.text().length()));
        return areas;
    }

    private SheetArea part(int from, int to) {
        return new SheetArea(name, lines.part(from, to), notation);
    }

    private boolean isTable(Headings headings) {
        try {
            Optional<Sheet> headed = find(headings::score);
            Optional<Sheet> turned = Sideways.turned(this, headed, headings);
            if (turned.isPresent()) {
                // Without a row of labels, all but single values go on with the table above.
                return headings.list(turned.get().header().get(0)) == null || holdsSingleValues(turned.get(), headings);
            }
            Sheet sheet = headed.isPresent() ? headed.get() : grid();
            if (sheet == null || sheet.rows().stream().flatMap(List::stream).noneMatch(SheetArea::isFigure)) {
                return false;
            }
            Field corner = sheet.header().get(0);
            boolean worded = sheet.header().stream().noneMatch(SheetArea::isFigure);
            return headed.isEmpty()
                    ? worded && corner.isEmpty() && !headings.matrices().isEmpty()
                    : worded || headings.matrix(corner).isPresent();
        } catch (Fault cutThroughAField) {
            return false;
        }
    }

    /** Spreadsheets pad such rows with empty cells to the width of the table above. */
    private static boolean holdsSingleValues(Sheet turned, Headings headings) {
        Symbol first = headings.list(turned.header().get(0));
        long filled = turned.rows().stream().filter(row -> filled(row) > 0).count();
        return turned.rows().size() == 1 || (filled == 1 && first != null && first.arity() == 0);
    }

    Optional<Sheet> find(ToIntFunction<List<Field>> fit) {
        return Sheet.find(lines, fit);
    }

    /** The parameter that the sheet or its file is named after, if it has two subscripts. */
    Optional<Symbol> namesake(Headings headings) {
        return headings.matrix(new Field(name, 0, 0));
    }

    /** The area from its first full row on, in which only the corner may be empty; or null. */
    @Nullable
    Sheet grid() {
        try {
            Optional<Sheet> grid = find(row -> filled(row.subList(1, row.size())));
            List<Field> header = grid.isPresent() ? grid.get().header() : List.of();
            Optional<Field> caption = grid.flatMap(SheetArea::sideCaption);
            if (caption.isPresent()) {
                return new SheetArea(name, lines.without(caption.get()), notation).grid();
            }
            if (header.size() < 3 || header.get(0).isEmpty() || !isFigure(header.get(1))) {
                return grid.isPresent() ? grid.get() : null;
            }
            // Beside a margin, a row of figures is fuller than a header whose corner is empty.
            return find(row -> filled(row) >= filled(header) - 1 ? reach(row) : 0)
                    .orElseThrow();
        } catch (Fault noGrid) {
            return null;
        }
    }

    /** The grid as a wide table: without remarks, and without row numbers before its labels; or null. */
    @Nullable
    Sheet wideGrid(Headings headings) {
        Sheet grid = grid();
        if (grid == null) {
            return null;
        }
        boolean numbered = grid.header().size() > 2 && grid.beginsWithRowNumbers() && holdsWords(grid.column(1));
        return grid.withoutColumns(column -> column == 0
                ? numbered
                : column > (numbered ? 1 : 0)
                        && grid.header().get(column).headsRemarks()
                        && headings.isUnknown(grid.header().get(column)));
    }

    /** Whether a column has words and no figures. */
    static boolean holdsWords(List<Field> column) {
        return column.stream().noneMatch(SheetArea::isFigure)
                && !column.stream().allMatch(Field::isMissing);
    }

    /** Looks for a number that a comma has split, and so pushed into a wide table's remarks. */
    void checkWideNumbers(Consumer<Fault> warnings) {
        Sheet grid = grid();
        if (grid != null) {
            SplitNumbers.check(
                    grid,
                    notation,
                    column -> column > 0 && !grid.header().get(column).headsRemarks(),
                    warnings);
        }
    }

    /** A word such as From that stands alone to the left of the rows' labels, given the rows of figures. */
    private static Optional<Field> sideCaption(Sheet body) {
        List<Field> first = body.header();
        if (body.rows().isEmpty()
                || first.size() < 3
                || first.get(1).isEmpty()
                || isFigure(first.get(1))
                || !isFigure(first.get(2))
                || body.column(1).stream().anyMatch(SheetArea::isFigure)) {
            return Optional.empty();
        }
        List<Field> left = body.transposed().header().stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
        return left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty();
    }

    private static int filled(List<Field> row) {
        return (int) row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static int reach(List<Field> row) {
        int reach = row.size();
        while (reach > 0 && row.get(reach - 1).isEmpty()) {
            reach--;
        }
        return reach;
    }

    /** Whether a cell looks like a number in any notation. */
    static boolean isFigure(Field cell) {
        return !cell.isMissing()
                && (FIGURE.matcher(cell.text()).matches() || CellNumber.of(cell).isNumber());
    }
}
