package org.extremum.ui.common.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import org.eclipse.swt.graphics.RGB;
import org.extremum.report.Tone;
import org.extremum.ui.common.widgets.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/**
 * The look that all charts share.
 *
 * @param palette the colours
 * @param fontName the font's family
 * @param fontSize its height in unscaled pixels
 */
public record ChartStyle(Palette palette, String fontName, int fontSize) {
    /** For pictures that leave the workbench. */
    public static final ChartStyle PAPER = new ChartStyle(Palette.PAPER, Font.SANS_SERIF, 13);

    private static final double GRID_STRENGTH = 0.11;
    private static final double AXIS_STRENGTH = 0.35;
    private static final float LINE_WIDTH = 1.8f;

    public Font font() {
        return new Font(fontName, Font.PLAIN, fontSize);
    }

    public Color text(Tone tone) {
        return awt(palette.text(tone));
    }

    public Color series(int index) {
        return awt(palette.series(index));
    }

    /** Series that must share a colour are told apart by dashes. */
    public Stroke stroke(int index) {
        float[] dashes = index / palette.seriesCount() % 2 == 0 ? null : new float[] {5, 4};
        return new BasicStroke(LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    public static Shape dot(double diameter) {
        return new Ellipse2D.Double(-diameter / 2, -diameter / 2, diameter, diameter);
    }

    public static Color awt(RGB colour) {
        return new Color(colour.red, colour.green, colour.blue);
    }

    /** Styles a plot and gives it a title, unless that is empty, and a legend on its right if asked. */
    public JFreeChart frame(String title, XYPlot plot, boolean withLegend) {
        Color grid = awt(palette.tint(palette.text(Tone.PLAIN), GRID_STRENGTH));
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(grid);
        plot.setRangeGridlinePaint(grid);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        style(plot.getDomainAxis());
        style(plot.getRangeAxis());

        JFreeChart chart = new JFreeChart(null, font(), plot, withLegend);
        chart.setBackgroundPaint(null);
        chart.setPadding(new RectangleInsets(6, 4, 0, 8));
        if (!title.isEmpty()) {
            TextTitle heading = new TextTitle(title, font().deriveFont(Font.BOLD));
            heading.setPaint(text(Tone.PLAIN));
            heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
            heading.setPadding(0, 8, 4, 0);
            chart.setTitle(heading);
        }
        if (withLegend) {
            LegendTitle legend = chart.getLegend();
            legend.setPosition(RectangleEdge.RIGHT);
            legend.setBackgroundPaint(null);
            legend.setItemFont(font());
            legend.setItemPaint(text(Tone.PLAIN));
            legend.setItemLabelPadding(new RectangleInsets(1, 4, 1, 2));
        }
        return chart;
    }

    private void style(ValueAxis axis) {
        Color line = awt(palette.tint(palette.text(Tone.PLAIN), AXIS_STRENGTH));
        axis.setAxisLinePaint(line);
        axis.setTickMarkPaint(line);
        axis.setLabelFont(font());
        axis.setLabelPaint(text(Tone.QUIET));
        axis.setTickLabelFont(font().deriveFont(fontSize - 1f));
        axis.setTickLabelPaint(text(Tone.QUIET));
    }
}
