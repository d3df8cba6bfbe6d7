package org.extremum.ui.common.chart;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.util.List;
import org.extremum.core.text.Escapes;
import org.extremum.report.Tone;
import org.extremum.report.chart.Marker;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** Points out places on a plot, with labelled vertical lines or with rings. */
record ChartMarkers(List<Marker> markers, ChartStyle style) {
    /** Labels take turns at these distances from the top, in lines, so that neighbours do not collide. */
    private static final int LABEL_LEVELS = 5;

    private static final int MOST_LABELS = 15;
    private static final double LINE_HEIGHT = 1.3;
    private static final double LABEL_GAP = 3;
    private static final double RING_SIZE = 8;

    void addTo(XYPlot plot) {
        List<Marker> lines = markers.stream().filter(Marker::isLine).toList();
        for (int i = 0; i < lines.size(); i++) {
            Stroke dashed = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3, 3}, 0);
            ValueMarker line = new ValueMarker(lines.get(i).x(), style.text(Tone.QUIET), dashed);
            if (lines.size() <= MOST_LABELS) {
                boolean leftwards =
                        line.getValue() > plot.getDomainAxis().getRange().getCentralValue();
                label(line, lines.get(i).label(), i % LABEL_LEVELS, leftwards);
            }
            plot.addDomainMarker(line, Layer.BACKGROUND);
        }
        if (lines.size() < markers.size()) {
            addRings(plot, markers.stream().filter(marker -> !marker.isLine()).toList());
        }
    }

    private void label(ValueMarker line, String text, int level, boolean leftwards) {
        double down = LABEL_GAP + level * LINE_HEIGHT * style.fontSize();
        line.setLabel(Escapes.line(text));
        line.setLabelFont(style.font());
        line.setLabelPaint(style.text(Tone.QUIET));
        line.setLabelBackgroundColor(ChartStyle.awt(style.palette().background()));
        line.setLabelAnchor(leftwards ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
        line.setLabelTextAnchor(leftwards ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
        line.setLabelOffset(new RectangleInsets(down, LABEL_GAP, 0, LABEL_GAP));
    }

    private void addRings(XYPlot plot, List<Marker> rings) {
        DefaultXYDataset places = new DefaultXYDataset();
        places.addSeries("", new double[][] {
            rings.stream().mapToDouble(Marker::x).toArray(),
            rings.stream().mapToDouble(Marker::y).toArray()
        });
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, ChartStyle.dot(RING_SIZE));
        renderer.setSeriesShapesFilled(0, false);
        renderer.setSeriesPaint(0, style.text(Tone.PLAIN));
        renderer.setSeriesVisibleInLegend(0, false);
        renderer.setDefaultToolTipGenerator(
                (dataset, series, item) -> rings.get(item).label());
        plot.setDataset(1, places);
        plot.setRenderer(1, renderer);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    }
}
