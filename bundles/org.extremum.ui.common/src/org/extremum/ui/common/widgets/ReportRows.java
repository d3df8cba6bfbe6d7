package org.extremum.ui.common.widgets;

import java.util.List;
import org.extremum.report.Cell;
import org.extremum.report.Table;

/** A report's table as rows. */
final class ReportRows implements Rows {
    private final Table table;
    private final List<List<Cell>> rows;

    ReportRows(Table table) {
        this.table = table;
        this.rows = table.rows().stream().filter(row -> !table.isRemark(row)).toList();
    }

    @Override
    public List<String> headings() {
        return table.headings();
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public boolean isNumeric(int column) {
        return table.isNumeric(column);
    }

    @Override
    public Cell cell(int row, int column) {
        return rows.get(row).get(column);
    }
}
