package org.extremum.ui.results.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.report.Tone;
import org.extremum.ui.common.chart.Axes;
import org.extremum.ui.common.chart.Caption;
import org.extremum.ui.common.chart.ChartStyle;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.results.internal.contour.ContourMap;
import org.extremum.ui.results.internal.contour.ContourMap.Boundary;
import org.extremum.ui.results.internal.contour.ContourSegment;
import org.extremum.ui.results.internal.contour.Plane;
import org.extremum.ui.results.internal.contour.Plane.Position;
import org.extremum.ui.results.internal.contour.Window.Span;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** A contour map as a chart: the relief at the back, then the constraints, the path and the final point. */
record ContourDrawing(ContourMap map) implements Drawing {
    private static final float BOUNDARY_WIDTH = 2.2f;
    private static final float PATH_WIDTH = 1.4f;
    private static final double ITERATE_SIZE = 5;
    private static final double START_SIZE = 10;
    private static final float END_SIZE = 6.5f;
    private static final int MOST_DOTS = 100;
    private static final Position GAP = new Position(Double.NaN, Double.NaN);

    @Override
    public List<JFreeChart> charts(ChartStyle style) {
        Plane plane = map.plane();
        DefaultXYDataset dataset = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDefaultToolTipGenerator((data, series, item) -> data.getSeriesKey(series) + ": "
                + Numbers.general(data.getXValue(series, item)) + ", " + Numbers.general(data.getYValue(series, item)));
        addBoundaries(dataset, renderer, style);
        addPath(dataset, renderer, style);
        Relief relief = new Relief(map, style);
        renderer.addAnnotation(relief, Layer.BACKGROUND);

        XYPlot plot = new XYPlot(
                dataset,
                axis(plane.horizontal(), map.window().horizontal()),
                axis(plane.vertical(), map.window().vertical()),
                renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        LegendItemCollection legend = plot.getLegendItems();
        if (map.excess().isPositiveSomewhere()) {
            legend.add(new LegendItem(
                    "infeasible", "", "", "", new Rectangle2D.Double(-7, -6, 14, 12), relief.hatching()));
        }
        plot.setFixedLegendItems(legend);
        String title = plane.variables().size() > 2 ? "Objective, with the other variables at their final values" : "";
        return List.of(style.frame(title, plot, true));
    }

    @Override
    public Caption caption(List<JFreeChart> charts) {
        Plane plane = map.plane();
        String lines = map.boundaries().stream().map(Boundary::name).collect(Collectors.joining(", "));
        return new Caption(
                "Contours of the objective over " + plane.variables().name(plane.horizontal()) + " and "
                        + plane.variables().name(plane.vertical()),
                "The final point is " + Numbers.general(plane.end().x()) + ", "
                        + Numbers.general(plane.end().y()) + "."
                        + (plane.paths().size() > 1
                                ? " There were " + plane.paths().size() + " attempts."
                                : "")
                        + (lines.isEmpty() ? "" : " Boundaries: " + lines + "."));
    }

    private NumberAxis axis(int variable, Span span) {
        return Axes.between(Escapes.line(map.plane().variables().name(variable)), span.from(), span.to());
    }

    private void addBoundaries(DefaultXYDataset dataset, XYLineAndShapeRenderer renderer, ChartStyle style) {
        for (Boundary boundary : map.boundaries()) {
            int series = dataset.getSeriesCount();
            dataset.addSeries(Escapes.line(boundary.name()), disjoint(boundary.segments()));
            // The first colour is the relief's.
            renderer.setSeriesPaint(series, style.series(series + 1));
            renderer.setSeriesStroke(series, new BasicStroke(BOUNDARY_WIDTH, BasicStroke.CAP_ROUND, 0));
        }
    }

    private void addPath(DefaultXYDataset dataset, XYLineAndShapeRenderer renderer, ChartStyle style) {
        Color ink = style.text(Tone.PLAIN);
        List<List<Position>> paths = map.plane().paths();
        List<Position> path = new ArrayList<>();
        for (List<Position> attempt : paths) {
            path.addAll(path.isEmpty() ? List.of() : List.of(GAP));
            path.addAll(attempt);
        }
        if (path.size() > 1) {
            int iterates = add(dataset, "the iterates", path);
            renderer.setSeriesPaint(iterates, ink);
            renderer.setSeriesStroke(iterates, new BasicStroke(PATH_WIDTH));
            renderer.setSeriesShape(iterates, ChartStyle.dot(ITERATE_SIZE));
            renderer.setSeriesShapesVisible(iterates, path.size() <= MOST_DOTS);

            int start = add(
                    dataset,
                    paths.size() > 1 ? "starting points" : "starting point",
                    paths.stream().map(attempt -> attempt.get(0)).toList());
            renderer.setSeriesPaint(start, ink);
            renderer.setSeriesShape(start, ChartStyle.dot(START_SIZE));
            renderer.setSeriesShapesFilled(start, false);
            showAsMark(renderer, start);
        }
        int end = add(dataset, "final point", List.of(map.plane().end()));
        renderer.setSeriesPaint(end, style.text(Tone.BAD));
        renderer.setSeriesShape(end, ShapeUtils.createDiamond(END_SIZE));
        showAsMark(renderer, end);
    }

    private static void showAsMark(XYLineAndShapeRenderer renderer, int series) {
        renderer.setSeriesShapesVisible(series, true);
        renderer.setSeriesLinesVisible(series, false);
    }

    /** The names hold a space, so that no constraint can have the same. */
    private static int add(DefaultXYDataset dataset, String name, List<Position> points) {
        double[] x = points.stream().mapToDouble(Position::x).toArray();
        double[] y = points.stream().mapToDouble(Position::y).toArray();
        dataset.addSeries(name, new double[][] {x, y});
        return dataset.indexOf(name);
    }

    /** The segments as one series, with a gap after each. */
    private static double[][] disjoint(List<ContourSegment> segments) {
        double[] x = new double[3 * segments.size()];
        double[] y = new double[x.length];
        int next = 0;
        for (ContourSegment segment : segments) {
            x[next] = segment.x1();
            y[next++] = segment.y1();
            x[next] = segment.x2();
            y[next++] = segment.y2();
            x[next] = Double.NaN;
            y[next++] = Double.NaN;
        }
        return new double[][] {x, y};
    }
}
