package org.extremum.ui.common.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Series;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.ClusteredXYBarRenderer;
import org.jfree.chart.renderer.xy.SamplingXYLineRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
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

    private static final int AREA_OPACITY = 64;

    private final Chart chart;
    private final List<Series> curves;
    private final ChartStyle style;
    private final int longest;
    private final boolean bars;

    SeriesPlot(Chart chart, ChartStyle style) {
        this.chart = chart;
        this.style = style;
        // A fit has a series for its outliers and one for its band, whether or not there are any.
        curves = chart.series().stream()
                .filter(series -> series.size() > 0 || series.style() == Series.Style.USUAL)
                .toList();
        longest = curves.stream().mapToInt(Series::size).max().orElse(0);
        bars = !chart.categories().isEmpty() && longest <= MOST_BARS;
    }

    JFreeChart create() {
        XYPlot plot = new XYPlot(dataset(), horizontalAxis(), verticalAxis(), renderer());
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(!bars && chart.markers().isEmpty());
        new ChartMarkers(chart.markers(), style).addTo(plot);
        shadeAreas(plot);
        if (plot.getRenderer() instanceof SamplingXYLineRenderer) {
            // Its own legend has no colours.
            LegendItemCollection legend = new LegendItemCollection();
            IntStream.range(0, curves.size())
                    .forEach(i ->
                            legend.add(new LegendItem(Escapes.line(curves.get(i).name()), style.series(colour(i)))));
            plot.setFixedLegendItems(legend);
        }
        return style.frame(Escapes.line(chart.title()), plot, curves.size() > 1);
    }

    private XYDataset dataset() {
        DefaultXYDataset dataset = new DefaultXYDataset();
        for (Series series : curves) {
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
        boolean sampled = longest > MOST_POINTS && !chart.scattered();
        AbstractXYItemRenderer renderer =
                bars ? barRenderer() : sampled ? new SamplingXYLineRenderer() : lineRenderer();
        for (int i = 0; i < curves.size(); i++) {
            boolean few = curves.get(i).style() == Series.Style.USUAL
                    ? longest <= MOST_DOTS
                    : curves.get(i).size() <= MOST_DOTS;
            renderer.setSeriesPaint(i, style.series(colour(i)));
            renderer.setSeriesStroke(i, style.stroke(colour(i)));
            renderer.setSeriesShape(i, ChartStyle.dot(chart.scattered() && few ? 2 * DOT_SIZE : DOT_SIZE));
        }
        renderer.setDefaultToolTipGenerator((dataset, series, item) -> toolTip(series, item));
        return renderer;
    }

    /** An area has the colour of the series before it. */
    private int colour(int index) {
        long areas = curves.stream()
                .limit(index + 1L)
                .filter(series -> series.style() == Series.Style.AREA)
                .count();
        return (int) Math.max(0, index - areas);
    }

    private XYLineAndShapeRenderer lineRenderer() {
        XYLineAndShapeRenderer renderer =
                new XYLineAndShapeRenderer(!chart.scattered(), chart.scattered() || longest <= MOST_DOTS);
        renderer.setDrawSeriesLineAsPath(true);
        for (int i = 0; i < curves.size(); i++) {
            Series.Style own = curves.get(i).style();
            if (own != Series.Style.USUAL) {
                renderer.setSeriesLinesVisible(i, own == Series.Style.LINE);
                renderer.setSeriesShapesVisible(i, own == Series.Style.DOTS);
            }
        }
        return renderer;
    }

    /** Puts each area behind the curves, and a patch of its shade in the legend. */
    private void shadeAreas(XYPlot plot) {
        if (curves.stream().noneMatch(series -> series.style() == Series.Style.AREA)) {
            return;
        }
        LegendItemCollection legend = new LegendItemCollection();
        for (int i = 0; i < curves.size(); i++) {
            Series series = curves.get(i);
            LegendItem item = plot.getRenderer().getLegendItem(0, i);
            if (series.style() == Series.Style.AREA) {
                Color solid = style.series(colour(i));
                Color shade = new Color(solid.getRed(), solid.getGreen(), solid.getBlue(), AREA_OPACITY);
                plot.getRenderer()
                        .addAnnotation(new XYPolygonAnnotation(corners(series), null, null, shade), Layer.BACKGROUND);
                item = new LegendItem(item.getLabel(), shade);
            }
            legend.add(item);
        }
        plot.setFixedLegendItems(legend);
    }

    private double[] corners(Series area) {
        double[] heights = heights(area).toArray();
        return IntStream.range(0, area.size())
                .filter(k -> Double.isFinite(heights[k]))
                .mapToObj(k -> DoubleStream.of(area.x()[k], heights[k]))
                .flatMapToDouble(corner -> corner)
                .toArray();
    }

    private static ClusteredXYBarRenderer barRenderer() {
        ClusteredXYBarRenderer renderer = new ClusteredXYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        return renderer;
    }

    private String toolTip(int index, int item) {
        Series series = curves.get(index);
        double x = series.x()[item];
        String place = chart.categories().isEmpty()
                ? Numbers.general(x)
                : chart.categories().get((int) x);
        String name =
                series.labels().isEmpty() ? series.name() : series.labels().get(item);
        return name + " = " + Numbers.general(series.y()[item]) + "\n" + chart.xLabel() + ": " + place;
    }
}
