package org.extremum.ui.common.chart;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.report.chart.Chart;
import org.extremum.ui.common.widgets.TabPage;

/**
 * A page of charts. Its tab is hidden while they have nothing to show.
 *
 * @param <T> what they are charts of
 */
public final class ChartPage<T> implements TabPage<T> {
    private final ChartCanvas canvas;
    private final Function<T, Chart[]> charts;

    /** @param charts is called on the display's thread, so it must be quick */
    public ChartPage(Composite parent, Function<T, Chart[]> charts) {
        this.canvas = new ChartCanvas(parent);
        this.charts = charts;
    }

    @Override
    public Control control() {
        return canvas;
    }

    @Override
    public boolean suits(T input) {
        return !Arrays.stream(charts.apply(input)).allMatch(Chart::isBlank);
    }

    @Override
    public void show(T input) {
        canvas.show(Drawing.of(charts.apply(input)));
    }

    @Override
    public Optional<Drawing> drawing() {
        return canvas.drawing();
    }
}
