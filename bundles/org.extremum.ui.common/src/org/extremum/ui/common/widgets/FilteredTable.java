package org.extremum.ui.common.widgets;

import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.extremum.core.text.Numbers;

/** A {@link RowsTable} under a bar with a filter for its first column and a count of the rows shown. */
public final class FilteredTable extends Composite {
    private static final int FILTER_WIDTH = 130;
    private static final int MOST_CONTROLS = 3;

    private final Composite controls;
    private final SashForm body;
    private final RowsTable table;
    private String noun;

    /** @param noun what a row is, in the singular */
    public FilteredTable(Composite parent, String noun) {
        super(parent, SWT.NONE);
        this.noun = noun;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite bar = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(bar);
        controls = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(MOST_CONTROLS).applyTo(controls);
        Text filter = new Text(controls, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter by name");
        filter.setToolTipText("Words that the name must hold; * stands for any text");
        GridDataFactory.swtDefaults().hint(FILTER_WIDTH, SWT.DEFAULT).applyTo(filter);
        Label count = new Label(bar, SWT.RIGHT | SWT.WRAP);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(count);

        body = new SashForm(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(body);
        RowsTable rows = new RowsTable(body);
        filter.addModifyListener(event -> rows.arrange(current -> current.withFilter(filter.getText())));
        rows.addListener(SWT.Modify, event -> {
            String part = rows.shownCount() < rows.totalCount() ? Numbers.count(rows.shownCount()) + " of " : "";
            count.setText(part + Numbers.count(rows.totalCount(), this.noun));
            count.requestLayout();
        });
        table = rows;
    }

    public RowsTable table() {
        return table;
    }

    /** What a row is from the next change of rows on. */
    public void setNoun(String singular) {
        noun = singular;
    }

    /** Places a child of this composite across the top of the table. */
    public void putAbove(Control child) {
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(child);
        child.moveAbove(body);
    }

    /** Puts one control on the table's right, made in the parent that the factory is given. */
    public <T extends Control> T putBeside(Function<Composite, T> factory) {
        T control = factory.apply(body);
        body.setWeights(1, 2);
        return control;
    }

    /** Shows or hides the control on the table's right. */
    public void showBeside(boolean shown) {
        body.setMaximizedControl(shown ? null : table);
    }

    /** The parent for two more controls, beside the filter. */
    public Composite controls() {
        return controls;
    }
}
