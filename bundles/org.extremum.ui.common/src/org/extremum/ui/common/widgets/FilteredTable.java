package org.extremum.ui.common.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.extremum.core.text.Numbers;

/** A {@link RowsTable} under a bar with a filter for its first column and a count of the rows shown. */
public final class FilteredTable extends Composite {
    private static final int FILTER_WIDTH = 200;

    private final Composite controls;
    private final RowsTable table;

    /** @param noun what a row is, in the singular */
    public FilteredTable(Composite parent, String noun) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite bar = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(bar);
        controls = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(controls);
        Text filter = new Text(controls, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter by name");
        filter.setToolTipText("Words that the name must hold; * stands for any text");
        GridDataFactory.swtDefaults().hint(FILTER_WIDTH, SWT.DEFAULT).applyTo(filter);
        Label count = new Label(bar, SWT.RIGHT);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(count);

        RowsTable rows = new RowsTable(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(rows);
        filter.addModifyListener(event -> rows.arrange(current -> current.withFilter(filter.getText())));
        rows.addListener(SWT.Modify, event -> {
            String part = rows.shownCount() < rows.totalCount() ? Numbers.count(rows.shownCount()) + " of " : "";
            count.setText(part + Numbers.count(rows.totalCount(), noun));
        });
        table = rows;
    }

    public RowsTable table() {
        return table;
    }

    /** The parent for one more control, beside the filter. */
    public Composite controls() {
        return controls;
    }
}
