package org.extremum.ui.product;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** Makes the text widgets in which the manual and previews are read. */
public final class Paper {
    private Paper() {}

    /** It wraps its lines, and css/dark.css gives it its dark colours. */
    public static StyledText create(Composite parent) {
        StyledText paper = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        paper.setData("org.eclipse.e4.ui.css.id", "org-extremum-ui-product-page");
        return paper;
    }
}
