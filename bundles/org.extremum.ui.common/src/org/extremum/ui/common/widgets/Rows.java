package org.extremum.ui.common.widgets;

import java.util.List;
import org.extremum.report.Cell;
import org.extremum.report.Table;

/** A table that makes its cells when asked, so that its length costs nothing. Unchanging, and safe for any thread. */
public interface Rows {
    List<String> headings();

    int size();

    boolean isNumeric(int column);

    Cell cell(int row, int column);

    /** What a numeric column sorts by; NaN comes last. Override it where making the cell's text is costly. */
    default double number(int row, int column) {
        return cell(row, column).number();
    }

    /** The rows of a report's table, without its remarks. */
    static Rows of(Table table) {
        return new ReportRows(table);
    }
}
