package org.extremum.ui.common.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Series;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.ClusteredXYBarRenderer;
import org.jfree.chart.renderer.xy.SamplingXYLineRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;

/** Turns a report's chart into JFreeChart's. */
final class SeriesPlot {
    private static final int MOST_DOTS = 60;
    private static final int MOST_BARS = 200;

    /** A longer series is drawn a pixel's width at a time, and has no tool tips. */
    private static final int MOST_POINTS = 5000;

    private static final double BAR_WIDTH = 0.75;
    private static final double DOT_SIZE = 4.5;

    private final Chart chart;
    private final ChartStyle style;
    private final int longest;
    private final boolean bars;

    SeriesPlot(Chart chart, ChartStyle style) {
        this.chart = chart;
        this.style = style;
        longest = chart.series().stream().mapToInt(Series::size).max().orElse(0);
        bars = !chart.categories().isEmpty() && longest <= MOST_BARS;
    }

    JFreeChart create() {
        XYPlot plot = new XYPlot(dataset(), horizontalAxis(), verticalAxis(), renderer());
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(!bars && chart.markers().isEmpty());
        new ChartMarkers(chart.markers(), style).addTo(plot);
        return style.frame(Escapes.line(chart.title()), plot, chart.series().size() > 1);
    }

    private XYDataset dataset() {
        DefaultXYDataset dataset = new DefaultXYDataset();
        for (Series series : chart.series()) {
            String name = Escapes.line(series.name());
            // A logarithmic scale has no place for zero, so the legend explains the missing curve.
            if (!chart.canShow(series) && Arrays.stream(series.y()).anyMatch(y -> y == 0)) {
                name += " (zero)";
            }
            dataset.addSeries(name, new double[][] {series.x(), heights(series).toArray()});
        }
        return bars ? new XYBarDataset(dataset, BAR_WIDTH) : dataset;
    }

    private DoubleStream heights(Series series) {
        return Arrays.stream(series.y())
                .map(y -> !chart.canShow(y) ? Double.NaN : chart.logarithmic() ? Math.log10(y) : y);
    }

    private NumberAxis horizontalAxis() {
        List<String> categories = chart.categories();
        String label = Escapes.line(chart.xLabel());
        if (!categories.isEmpty()) {
            SymbolAxis axis =
                    new SymbolAxis(label, categories.stream().map(Escapes::line).toArray(String[]::new));
            axis.setGridBandsVisible(false);
            axis.setRange(-0.5, categories.size() - 0.5);
            return axis;
        }
        NumberAxis axis = Axes.around(label, abscissas().summaryStatistics());
        if (abscissas().allMatch(x -> x == (int) x)) {
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        }
        return axis;
    }

    private DoubleStream abscissas() {
        return chart.series().stream().flatMapToDouble(series -> Arrays.stream(series.x()));
    }

    private NumberAxis verticalAxis() {
        DoubleSummaryStatistics heights = chart.series().stream()
                .flatMapToDouble(this::heights)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (chart.logarithmic()) {
            return Axes.decades(heights);
        }
        if (bars) {
            heights.accept(0);
        }
        return Axes.around("", heights);
    }

    private AbstractXYItemRenderer renderer() {
        AbstractXYItemRenderer renderer =
                bars ? barRenderer() : longest > MOST_POINTS ? new SamplingXYLineRenderer() : lineRenderer();
        for (int i = 0; i < chart.series().size(); i++) {
            renderer.setSeriesPaint(i, style.series(i));
            renderer.setSeriesStroke(i, style.stroke(i));
            renderer.setSeriesShape(
                    i, ChartStyle.dot(chart.scattered() && longest <= MOST_DOTS ? 2 * DOT_SIZE : DOT_SIZE));
        }
        renderer.setDefaultToolTipGenerator((dataset, series, item) -> toolTip(series, item));
        return renderer;
    }

    private XYLineAndShapeRenderer lineRenderer() {
        XYLineAndShapeRenderer renderer =
                new XYLineAndShapeRenderer(!chart.scattered(), chart.scattered() || longest <= MOST_DOTS);
        renderer.setDrawSeriesLineAsPath(true);
        return renderer;
    }

    private static ClusteredXYBarRenderer barRenderer() {
        ClusteredXYBarRenderer renderer = new ClusteredXYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        return renderer;
    }

    private String toolTip(int index, int item) {
        Series series = chart.series().get(index);
        double x = series.x()[item];
        String place = chart.categories().isEmpty()
                ? Numbers.general(x)
                : chart.categories().get((int) x);
        return series.name() + " = " + Numbers.general(series.y()[item]) + "\n" + chart.xLabel() + ": " + place;
    }
}
