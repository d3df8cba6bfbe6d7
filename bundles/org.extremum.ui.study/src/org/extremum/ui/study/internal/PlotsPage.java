package org.extremum.ui.study.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.report.Tone;
import org.extremum.report.chart.Chart;
import org.extremum.report.study.StudyReport;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.widgets.TabPage;

/** One of a study's charts at a time, chosen from a list beside it, since height is scarce in the view. */
final class PlotsPage implements TabPage<StudyReport> {
    private static final int[] WEIGHTS = {22, 78};

    private final SashForm page;
    private final org.eclipse.swt.widgets.List choice;
    private final ChartCanvas canvas;
    private List<Chart> charts = List.of();
    private boolean interim;

    PlotsPage(Composite parent) {
        page = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        choice = new org.eclipse.swt.widgets.List(page, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
        choice.addListener(SWT.Selection, event -> plot());
        canvas = new ChartCanvas(page);
        page.setWeights(WEIGHTS);
    }

    @Override
    public Control control() {
        return page;
    }

    @Override
    public boolean suits(StudyReport report) {
        return !report.charts().isEmpty();
    }

    @Override
    public void show(StudyReport report) {
        charts = report.charts();
        interim = report.tone() == Tone.PLAIN;
        String[] titles = charts.stream().map(Chart::title).toArray(String[]::new);
        if (!Arrays.equals(titles, choice.getItems())) {
            // Only the user's choice is kept, since a sweep gains its first chart some way in.
            String chosen = choice.getSelectionIndex() > 0 ? choice.getSelection()[0] : "";
            choice.setItems(titles);
            choice.select(Math.max(0, choice.indexOf(chosen)));
        }
        page.setMaximizedControl(titles.length == 1 ? canvas : null);
        plot();
    }

    @Override
    public Optional<Drawing> drawing() {
        return canvas.drawing();
    }

    private void plot() {
        // A newer request would discard the picture being made, and a busy machine might never finish one.
        if (!interim || !canvas.isBusy()) {
            canvas.show(Drawing.of(charts.get(Math.max(0, choice.getSelectionIndex()))));
        }
    }
}
