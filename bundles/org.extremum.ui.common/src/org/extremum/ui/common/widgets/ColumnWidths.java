package org.extremum.ui.common.widgets;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.extremum.ui.common.UiThread;

/** Fits a virtual table's columns to its rows. Where room is short, names give way and numbers do not. */
final class ColumnWidths {
    private static final int SAMPLES = 60;
    private static final int CELL_PADDING = 16;

    private static final int HEADING_PADDING = 18;

    /** The most and the least room for a column of long texts. */
    private static final int WIDEST = 480;

    private static final int NARROWEST = 110;

    /** In a wide view, columns that drift further apart than this are hard to read across. */
    private static final int MOST_SLACK = 48;

    /** A scroll bar that has not been shown yet does not know its width. */
    private static final int LEAST_BAR = 16;

    private final Table table;
    private int[] needed = new int[0];
    private boolean[] numeric = new boolean[0];

    ColumnWidths(Table table) {
        this.table = table;
        table.getParent().addListener(SWT.Resize, event -> apply());
        table.addListener(SWT.PaintItem, this::admit);
    }

    /** Measures a sample of the rows. A longer number in another row widens its column when it comes into view. */
    void measure(Rows rows, boolean onlyWider) {
        int[] least = onlyWider
                ? Arrays.copyOf(needed, rows.headings().size())
                : new int[rows.headings().size()];
        needed = new int[rows.headings().size()];
        numeric = new boolean[needed.length];
        GC gc = new GC(table);
        int samples = Math.min(SAMPLES, rows.size());
        for (int column = 0; column < needed.length; column++) {
            int width = Math.max(least[column], gc.textExtent(rows.headings().get(column)).x + HEADING_PADDING);
            for (int sample = 0; sample < samples; sample++) {
                int row = (int) ((long) sample * (rows.size() - 1) / Math.max(1, samples - 1));
                width = Math.max(width, gc.textExtent(rows.cell(row, column).text()).x + CELL_PADDING);
            }
            numeric[column] = rows.isNumeric(column);
            needed[column] = numeric[column] ? width : Math.min(width, WIDEST);
        }
        gc.dispose();
        apply();
    }

    /**
     * If the columns overflow although the texts have given way, a column of numbers is either wholly in view or begins
     * beyond the edge.
     *
     * @param bar the width of the scroll bar, which may lie beyond the room or over the table
     */
    static int[] share(int[] needed, boolean[] numeric, int room, int bar) {
        int limit = WIDEST;
        while (limit > NARROWEST
                && Arrays.stream(limited(needed, numeric, limit)).sum() > room) {
            limit--;
        }
        int[] widths = limited(needed, numeric, limit);
        int slack =
                Math.min(MOST_SLACK, Math.max(0, room - Arrays.stream(widths).sum()) / Math.max(1, widths.length));
        int start = 0;
        for (int column = 0; column < widths.length; column++) {
            widths[column] += slack;
            if (column > 0 && numeric[column] && start <= room && start + widths[column] > room) {
                widths[0] += room - start;
                widths[column] += bar;
                start = room;
            }
            start += widths[column];
        }
        return widths;
    }

    private static int[] limited(int[] needed, boolean[] numeric, int limit) {
        return IntStream.range(0, needed.length)
                .map(column -> numeric[column] ? needed[column] : Math.min(needed[column], limit))
                .toArray();
    }

    private void admit(Event painting) {
        int column = painting.index;
        if (column < needed.length && numeric[column]) {
            int width = painting.gc.textExtent(((TableItem) painting.item).getText(column)).x + CELL_PADDING;
            if (width > needed[column]) {
                needed[column] = width;
                UiThread.later(table, this::apply);
            }
        }
    }

    private void apply() {
        int bar = Math.max(LEAST_BAR, table.getVerticalBar().getSize().x);
        int[] widths = share(needed, numeric, table.getParent().getClientArea().width - bar, bar);
        for (int column = 0; column < widths.length; column++) {
            table.getColumn(column).setWidth(widths[column]);
        }
    }
}
