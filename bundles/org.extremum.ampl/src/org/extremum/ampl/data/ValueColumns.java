package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.extremum.tables.Field;
import org.extremum.tables.Sheet;

/** Finds the columns in all of a sheet's tables that hold numbers for the model, and not labels or remarks. */
final class ValueColumns {
    private final Headings headings;
    private final Predicate<String> isMember;
    private final Set<String> labels = new HashSet<>();
    private final List<List<Field>> columns = new ArrayList<>();

    private ValueColumns(Headings headings, Predicate<String> isMember) {
        this.headings = headings;
        this.isMember = isMember.or(labels::contains);
    }

    /** @param isMember whether data from elsewhere has a label as a subscript of a wide table */
    static List<List<Field>> in(List<SheetArea> areas, Headings headings, Predicate<String> isMember) {
        ValueColumns found = new ValueColumns(headings, isMember);
        areas.forEach(found::take);
        return found.columns;
    }

    private void take(SheetArea area) {
        Optional<Sheet> headed = area.find(headings::score);
        Optional<Sheet> turned = Sideways.turned(area, headed, headings);
        Sheet grid = turned.isPresent() || headings.matrices().isEmpty() ? null : area.wideGrid(headings);
        if (grid != null && WideTable.holdsFigures(grid) && isWide(area, grid, headed)) {
            columns.addAll(grid.columns(column -> column > 0));
            grid.header().stream().skip(1).forEach(cell -> labels.add(cell.text()));
            grid.column(0).forEach(cell -> labels.add(cell.text()));
            return;
        }
        turned.or(() -> headed).ifPresent(sheet -> {
            columns.addAll(
                    sheet.columns(column -> headings.takesNumbers(sheet.header().get(column))));
            sheet.column(0).forEach(cell -> labels.add(cell.text()));
        });
    }

    private boolean isWide(SheetArea area, Sheet grid, Optional<Sheet> headed) {
        Field corner = grid.header().get(0);
        if (headings.matrix(corner).isPresent()) {
            return true;
        }
        if (headings.takesNumbers(corner)) {
            return false;
        }
        if (grid.header().stream().noneMatch(headings::takesNumbers)) {
            return true;
        }
        return headed.isPresent()
                && RimmedTable.in(area, headings)
                        .filter(table -> table.hasMiddle(isMember))
                        .isPresent();
    }
}
