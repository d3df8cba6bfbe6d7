package org.extremum.report;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows under headings.
 *
 * @param title may be empty
 * @param headings one for each column
 * @param rows a cell for each column, or a single remark that spans them all
 */
public record Table(String title, List<String> headings, List<List<Cell>> rows) {
    public Table {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }

    /** Whether a row is a remark, such as the number of rows left out. */
    public boolean isRemark(List<Cell> row) {
        return row.size() < headings.size();
    }

    /** Whether a column holds any number. */
    public boolean isNumeric(int column) {
        for (List<Cell> row : rows) {
            if (!isRemark(row) && row.get(column).isNumber()) {
                return true;
            }
        }
        return false;
    }

    /** The same table less the columns with nothing in them. */
    public Table withoutEmptyColumns() {
        boolean[] used = new boolean[headings.size()];
        for (List<Cell> row : rows) {
            for (int column = 0; !isRemark(row) && column < used.length; column++) {
                used[column] |= !row.get(column).text().isEmpty();
            }
        }
        List<List<Cell>> narrowed = new ArrayList<>();
        for (List<Cell> row : rows) {
            narrowed.add(isRemark(row) ? row : select(row, used));
        }
        return new Table(title, select(headings, used), narrowed);
    }

    private static <T> List<T> select(List<T> entries, boolean[] used) {
        List<T> selected = new ArrayList<>();
        for (int column = 0; column < used.length; column++) {
            if (used[column]) {
                selected.add(entries.get(column));
            }
        }
        return selected;
    }
}
