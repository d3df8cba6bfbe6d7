package org.extremum.ui.common.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A banner above a body that takes the remaining room. */
public final class Panel extends Composite {
    private static final String CSS_ID_KEY = "org.eclipse.e4.ui.css.id";

    private final Banner banner = new Banner(this);

    public Panel(Composite parent) {
        super(parent, SWT.NONE);
        setData(CSS_ID_KEY, "org-extremum-ui-results-panel");
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
    }

    public Banner banner() {
        return banner;
    }

    /** @param body a child of this panel */
    public void setBody(Control body) {
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(body);
    }
}
