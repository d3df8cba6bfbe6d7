package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.tables.Field;
import org.extremum.tables.Sheet;

/** Separates tables that share their rows, so that none takes its subscripts from the one to its left. */
final class SideBySide {
    private SideBySide() {}

    static List<Sheet> tables(Sheet sheet, Headings headings) {
        List<Sheet> tables = new ArrayList<>();
        int from = 0;
        for (int column = 2; column < sheet.header().size(); column++) {
            if (beginsTable(sheet, from, column, headings)) {
                tables.add(part(sheet, from, column));
                from = column;
            }
        }
        if (from == 0) {
            return List.of(sheet);
        }
        sheet.requireRectangular();
        tables.add(part(sheet, from, sheet.header().size()));
        return tables;
    }

    /** An empty column alone may be mere spacing. The labels after it must come again, or be for another set. */
    private static boolean beginsTable(Sheet sheet, int from, int column, Headings headings) {
        Field heading = sheet.header().get(column);
        boolean repeated = !heading.isEmpty()
                && heading.text().equals(sheet.header().get(from).text());
        if (!(repeated || isBlank(sheet, column - 1)) || isBlank(sheet, column) || headings.takesNumbers(heading)) {
            return false;
        }
        int end = column;
        while (end < sheet.header().size() && !isBlank(sheet, end)) {
            end++;
        }
        Set<String> left = indexSets(sheet, from, column, headings);
        Set<String> right = indexSets(sheet, column, end, headings);
        Set<String> labels = sheet.column(from).stream()
                .filter(cell -> !cell.isEmpty() && !SheetArea.isFigure(cell))
                .map(Field::text)
                .collect(Collectors.toSet());
        return !left.isEmpty()
                && !right.isEmpty()
                && (repeated
                        || right.stream().noneMatch(left::contains)
                        || sheet.column(column).stream().map(Field::text).anyMatch(labels::contains));
    }

    private static Set<String> indexSets(Sheet sheet, int from, int to, Headings headings) {
        return sheet.header().subList(from, to).stream()
                .map(headings::symbol)
                .filter(Objects::nonNull)
                .filter(symbol -> symbol.kind() != Symbol.Kind.SET && symbol.arity() > 0)
                .map(symbol -> RimmedTable.indexSet(symbol, 0))
                .collect(Collectors.toSet());
    }

    private static boolean isBlank(Sheet sheet, int column) {
        return sheet.header().get(column).isEmpty()
                && sheet.column(column).stream().allMatch(Field::isEmpty);
    }

    private static Sheet part(Sheet sheet, int from, int to) {
        Sheet part = sheet.withColumns(IntStream.range(from, to).toArray());
        return new Sheet(
                part.header(),
                part.rows().stream()
                        .filter(row -> !row.stream().allMatch(Field::isEmpty))
                        .toList());
    }
}
