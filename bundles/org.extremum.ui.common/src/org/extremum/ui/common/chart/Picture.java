package org.extremum.ui.common.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.XYPlot;

/** A drawing rendered at one size. Any thread may make one. */
public final class Picture {
    private static final int EXPORT_WIDTH = 1000;
    private static final int EXPORT_HEIGHT = 500;
    private static final int EXPORT_ZOOM = 200;

    /** Charts are stacked rather than set side by side unless the area is this much wider than high. */
    private static final double WIDE = 1.4;

    /** The first chart has a legend to fit in, and matters most. */
    private static final double FIRST_WEIGHT = 1.5;

    /** How near the pointer must be to what it asks about, in pixels. */
    private static final int REACH = 2;

    private final Drawing drawing;
    private final List<JFreeChart> charts;
    private final Caption caption;
    private final BufferedImage image;
    private final List<ChartRenderingInfo> layouts = new ArrayList<>();

    /** @param zoom device pixels for every hundred of the width and the height */
    Picture(Drawing drawing, ChartStyle style, int width, int height, int zoom) {
        image = new BufferedImage(width * zoom / 100, height * zoom / 100, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(ChartStyle.awt(style.palette().background()));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(zoom / 100.0, zoom / 100.0);
        this.drawing = drawing;
        charts = drawing.charts(style);
        caption = drawing.caption(charts);
        double from = 0;
        for (JFreeChart chart : charts) {
            double share = (layouts.isEmpty() ? FIRST_WEIGHT : 1) / (FIRST_WEIGHT + charts.size() - 1);
            Rectangle2D area = width > WIDE * height
                    ? new Rectangle2D.Double(from * width, 0, share * width, height)
                    : new Rectangle2D.Double(0, from * height, width, share * height);
            ChartRenderingInfo layout = new ChartRenderingInfo();
            chart.draw(graphics, area, layout);
            layouts.add(layout);
            from += share;
        }
        graphics.dispose();
    }

    /** Writes the drawing on white, at a size that suits a document. */
    public static void writePng(Drawing drawing, OutputStream destination) throws IOException {
        Picture picture = new Picture(drawing, ChartStyle.PAPER, EXPORT_WIDTH, EXPORT_HEIGHT, EXPORT_ZOOM);
        ChartUtils.writeBufferedImageAsPNG(destination, picture.image);
    }

    Caption caption() {
        return caption;
    }

    boolean isBlank() {
        return layouts.isEmpty();
    }

    ImageData imageData() {
        int width = image.getWidth();
        ImageData data = new ImageData(width, image.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getDataElements(0, y, width, 1, row);
            data.setPixels(0, y, width, row, 0);
        }
        return data;
    }

    /** What the point or bar at this place stands for. */
    Optional<String> toolTip(int x, int y) {
        return layouts.stream()
                .flatMap(layout ->
                        Optional.ofNullable(layout.getEntityCollection().getEntity(x, y))
                                .map(ChartEntity::getToolTipText)
                                .stream())
                .findFirst()
                .or(() -> describe(x, y));
    }

    private Optional<String> describe(int x, int y) {
        for (int k = 0; k < charts.size(); k++) {
            Rectangle2D area = layouts.get(k).getPlotInfo().getDataArea();
            if (area.contains(x, y)) {
                XYPlot plot = charts.get(k).getXYPlot();
                Rectangle2D spot = new Rectangle2D.Double();
                spot.setFrameFromDiagonal(at(plot, area, x - REACH, y - REACH), at(plot, area, x + REACH, y + REACH));
                return drawing.describe(spot);
            }
        }
        return Optional.empty();
    }

    private static Point2D at(XYPlot plot, Rectangle2D area, int x, int y) {
        return new Point2D.Double(
                plot.getDomainAxis().java2DToValue(x, area, plot.getDomainAxisEdge()),
                plot.getRangeAxis().java2DToValue(y, area, plot.getRangeAxisEdge()));
    }
}
