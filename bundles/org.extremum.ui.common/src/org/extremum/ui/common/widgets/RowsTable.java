package org.extremum.ui.common.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.swt.IFocusService;
import org.extremum.core.text.Escapes;
import org.extremum.report.Cell;
import org.extremum.report.Tone;

/** A virtual table of any length that sorts at a click on a heading and copies as a spreadsheet expects. */
public final class RowsTable extends Composite {
    /** The id under which plugin.xml gives the workbench's Copy command to these tables. */
    private static final String FOCUS_ID = "org.extremum.ui.results.table";

    /** Shorter tables are arranged at once, which spares them a flicker. */
    private static final int LONG = 2000;

    private static final Rows NO_ROWS = Rows.of(new org.extremum.report.Table("", List.of(), List.of()));

    private final Table table = new Table(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    private final ColumnWidths widths = new ColumnWidths(table);
    private final MenuManager menu = new MenuManager();
    private final Background background = new Background(this, "Arranging a table");
    private Rows rows = NO_ROWS;
    private Arrangement arrangement = Arrangement.NONE;
    private int[] shown = new int[0];
    private int lastCount;

    public RowsTable(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        Ellipsis.addTo(table);
        table.addListener(SWT.MouseMove, event -> explain(new Point(event.x, event.y)));
        menu.add(action("&Copy", this::copy));
        menu.add(action("Select &All", table::selectAll));
        table.setMenu(menu.createContextMenu(table));
        PlatformUI.getWorkbench().getService(IFocusService.class).addFocusTracker(table, FOCUS_ID);
    }

    /** Offers something to do with a row, by double click, Enter and the context menu. It gets the row's position. */
    public void onOpen(String label, IntConsumer open) {
        Runnable openSelected = () -> Arrays.stream(selection()).findFirst().ifPresent(open);
        table.addListener(SWT.DefaultSelection, event -> openSelected.run());
        menu.insert(0, new ActionContributionItem(action(label, openSelected)));
        menu.insert(1, new Separator());
    }

    /** Tells the position of the first selected row whenever the user selects. */
    public void onSelect(IntConsumer selected) {
        table.addListener(
                SWT.Selection, event -> Arrays.stream(selection()).findFirst().ifPresent(selected));
    }

    /** Shows other rows. The filter stays, and so does the sorting if the headings are the same. */
    public void setRows(Rows newRows) {
        setRows(newRows, row -> true);
    }

    /** The same, leaving out the rows that fail a condition, which may be tested on any thread. */
    public void setRows(Rows newRows, IntPredicate condition) {
        boolean sameColumns = newRows.headings().equals(rows.headings());
        // Other figures for the same table, as from a slider, leave it scrolled where it is and no narrower.
        boolean sameShape = sameColumns && newRows.size() == rows.size();
        if (!sameShape) {
            empty();
        } else if (IntStream.of(selection()).anyMatch(row -> !rows.cell(row, 0).equals(newRows.cell(row, 0)))) {
            table.deselectAll();
        }
        rows = newRows;
        if (!sameColumns) {
            createColumns();
        }
        widths.measure(rows, sameShape);
        arrange(current -> (sameColumns ? current : current.unsorted()).withCondition(condition));
    }

    /** Changes which rows are shown and how. Listeners to {@code SWT.Modify} hear when that is done. */
    public void arrange(UnaryOperator<Arrangement> change) {
        Arrangement wanted = change.apply(arrangement);
        Rows subject = rows;
        arrangement = wanted;
        boolean sorted = wanted.sortColumn() != Arrangement.UNSORTED;
        table.setSortColumn(sorted ? table.getColumn(wanted.sortColumn()) : null);
        table.setSortDirection(!sorted ? SWT.NONE : wanted.descending() ? SWT.DOWN : SWT.UP);
        if (subject.size() < LONG) {
            background.cancel();
            display(wanted.apply(subject));
        } else {
            background.request(cancelled -> wanted.apply(subject), this::display);
        }
    }

    public int shownCount() {
        return shown.length;
    }

    public int totalCount() {
        return rows.size();
    }

    /** Puts the selected rows on the clipboard, or all that are shown if none is selected. */
    public void copy() {
        int[] chosen = table.getSelectionCount() == 0 ? shown : selection();
        BusyIndicator.showWhile(getDisplay(), () -> {
            String text = TabSeparated.of(rows, chosen, Locale.getDefault(Locale.Category.FORMAT));
            Clipboard clipboard = new Clipboard(getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
    }

    private int[] selection() {
        return IntStream.of(table.getSelectionIndices())
                .sorted()
                .map(index -> shown[index])
                .toArray();
    }

    private void display(int[] positions) {
        if (positions.length == table.getItemCount()) {
            if (!Arrays.equals(positions, shown)) {
                table.deselectAll();
            }
            shown = positions;
            table.clearAll();
        } else {
            // GTK removes rows one by one when the count falls, but all at once here.
            empty();
            shown = positions;
            table.setItemCount(positions.length);
        }
        // The same table solved again stays where it was scrolled to, and another begins at its top.
        if (positions.length != lastCount) {
            table.setTopIndex(0);
        }
        lastCount = positions.length;
        notifyListeners(SWT.Modify, null);
    }

    /**
     * GTK removes the first row first, and moves its cursor on from a row that goes. It then asks for the next row's
     * data, and SWT makes an item that outlives that row. From the last row the cursor has nowhere to go.
     */
    private void empty() {
        int top = table.getTopIndex();
        table.setSelection(table.getItemCount() - 1);
        table.deselectAll();
        table.setTopIndex(top);
        shown = new int[0];
        table.removeAll();
    }

    private void createColumns() {
        for (TableColumn column : table.getColumns()) {
            column.dispose();
        }
        for (String heading : rows.headings()) {
            int index = table.getColumnCount();
            TableColumn column = new TableColumn(table, rows.isNumeric(index) ? SWT.RIGHT : SWT.LEFT);
            column.setText(Escapes.line(heading).replace("&", "&&"));
            column.addListener(SWT.Selection, event -> arrange(current -> current.toggled(index)));
        }
    }

    private void fill(TableItem item, int index) {
        if (index >= shown.length) {
            return;
        }
        Palette palette = Palette.of(table);
        for (int column = 0; column < table.getColumnCount(); column++) {
            Cell cell = rows.cell(shown[index], column);
            item.setText(column, Escapes.line(cell.text()));
            if (cell.tone() != Tone.PLAIN) {
                item.setForeground(column, palette.color(cell.tone()));
            }
        }
    }

    /** The tool tip has the whole of a text that may have given way. */
    private void explain(Point pointer) {
        TableItem item = table.getItem(pointer);
        String whole = null;
        for (int column = 0; item != null && column < table.getColumnCount(); column++) {
            if (item.getBounds(column).contains(pointer) && Ellipsis.isShortened(item, column)) {
                whole = item.getText(column).replace("&", "&&");
            }
        }
        table.setToolTipText(whole);
    }

    private static Action action(String label, Runnable work) {
        return new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
