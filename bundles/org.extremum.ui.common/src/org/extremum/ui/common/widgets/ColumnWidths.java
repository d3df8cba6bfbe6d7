package org.extremum.ui.common.widgets;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;

/** Fits a virtual table's columns to a sample of its rows, and shares out any room that is left. */
final class ColumnWidths {
    private static final int SAMPLES = 60;
    private static final int CELL_PADDING = 16;

    private static final int HEADING_PADDING = 18;

    private static final int WIDEST = 480;

    /** In a wide view, columns that drift further apart than this are hard to read across. */
    private static final int MOST_SLACK = 48;

    private final Table table;
    private int[] needed = new int[0];

    ColumnWidths(Table table) {
        this.table = table;
        table.getParent().addListener(SWT.Resize, event -> apply());
    }

    void measure(Rows rows) {
        needed = new int[rows.headings().size()];
        GC gc = new GC(table);
        int samples = Math.min(SAMPLES, rows.size());
        for (int column = 0; column < needed.length; column++) {
            int width = gc.textExtent(rows.headings().get(column)).x + HEADING_PADDING;
            for (int sample = 0; sample < samples; sample++) {
                int row = (int) ((long) sample * (rows.size() - 1) / Math.max(1, samples - 1));
                width = Math.max(width, gc.textExtent(rows.cell(row, column).text()).x + CELL_PADDING);
            }
            needed[column] = Math.min(width, WIDEST);
        }
        gc.dispose();
        apply();
    }

    private void apply() {
        int room =
                table.getParent().getClientArea().width - table.getVerticalBar().getSize().x;
        int spare = Math.max(0, room - Arrays.stream(needed).sum());
        for (int column = 0; column < needed.length; column++) {
            table.getColumn(column).setWidth(needed[column] + Math.min(MOST_SLACK, spare / needed.length));
        }
    }
}
