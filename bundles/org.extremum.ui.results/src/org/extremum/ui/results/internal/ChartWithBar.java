package org.extremum.ui.results.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extremum.ui.common.chart.ChartCanvas;

/** A chart under a bar of controls that choose what it shows. */
public final class ChartWithBar extends Composite {
    private static final int MOST_CONTROLS = 6;
    private static final int COMBO_WIDTH = 130;

    final Composite bar = new Composite(this, SWT.NONE);

    /** Holds the canvas, and whatever is to stand on its right. */
    public final SashForm body = new SashForm(this, SWT.HORIZONTAL);

    public final ChartCanvas canvas = new ChartCanvas(body);

    public ChartWithBar(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(MOST_CONTROLS)
                .margins(8, 4)
                .spacing(8, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    }

    public Combo addCombo(String label, int style) {
        new Label(bar, SWT.NONE).setText(label);
        Combo combo = new Combo(bar, style);
        GridDataFactory.swtDefaults().hint(COMBO_WIDTH, SWT.DEFAULT).applyTo(combo);
        return combo;
    }
}
