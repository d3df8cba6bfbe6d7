package org.extremum.ui.results.internal;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.RGB;
import org.extremum.core.text.Numbers;
import org.extremum.report.Tone;
import org.extremum.ui.common.chart.ChartStyle;
import org.extremum.ui.common.widgets.Palette;
import org.extremum.ui.results.internal.contour.ContourMap;
import org.extremum.ui.results.internal.contour.ContourMap.Contour;
import org.extremum.ui.results.internal.contour.ContourSegment;
import org.extremum.ui.results.internal.contour.Plane.Position;
import org.extremum.ui.results.internal.contour.Window.Span;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** The backdrop of a contour plot: bands that deepen as the objective falls, their labelled edges, and hatching. */
final class Relief extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;

    private static final double PALEST = 0.03;
    private static final double DEEPEST = 0.42;
    private static final double LINE_STRENGTH = 0.6;
    private static final double HATCH_STRENGTH = 0.3;
    private static final int HATCH_SPACING = 7;
    private static final double HALO_STRENGTH = 0.12;
    private static final float HALO_WIDTH = 3.5f;
    private static final int LABEL_DIGITS = 8;
    private static final int LABEL_CLEARANCE = 6;

    private final transient ContourMap map;
    private final transient ChartStyle style;

    Relief(ContourMap map, ChartStyle style) {
        this.map = map;
        this.style = style;
    }

    @Override
    @NonNullByDefault({})
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis up,
            int rendererIndex,
            PlotRenderingInfo info) {
        double scale = graphics.getTransform().getScaleX();
        int width = (int) Math.ceil(area.getWidth());
        int height = (int) Math.ceil(area.getHeight());
        graphics.drawImage(bands(width, height, scale), (int) area.getX(), (int) area.getY(), width, height, null);
        Palette palette = style.palette();
        graphics.setColor(ChartStyle.awt(palette.tint(palette.series(0), LINE_STRENGTH)));
        graphics.setStroke(new BasicStroke(1));
        for (Contour contour : map.contours()) {
            contour.segments().forEach(segment -> graphics.draw(onScreen(segment, area)));
        }
        label(graphics, area);
    }

    /** The pattern that marks the infeasible region, for the legend. */
    Paint hatching() {
        BufferedImage tile = new BufferedImage(HATCH_SPACING, HATCH_SPACING, BufferedImage.TYPE_INT_ARGB);
        for (int x = 0; x < HATCH_SPACING; x++) {
            tile.setRGB(x, HATCH_SPACING - 1 - x, style.text(Tone.QUIET).getRGB());
        }
        return new TexturePaint(tile, new Rectangle2D.Double(0, 0, HATCH_SPACING, HATCH_SPACING));
    }

    private BufferedImage bands(int width, int height, double scale) {
        BufferedImage image = new BufferedImage(
                Math.max(1, (int) (scale * width)), Math.max(1, (int) (scale * height)), BufferedImage.TYPE_INT_ARGB);
        double[] levels = map.contours().stream().mapToDouble(Contour::level).toArray();
        int[] feasible = shades(levels.length, 1);
        int[] infeasible = shades(levels.length, HATCH_STRENGTH);
        Palette palette = style.palette();
        int hatch = ChartStyle.awt(palette.tint(palette.text(Tone.PLAIN), HATCH_STRENGTH))
                .getRGB();
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                double across = (x + 0.5) / image.getWidth();
                double up = 1 - (y + 0.5) / image.getHeight();
                double objective = map.objective().interpolate(across, up);
                boolean allowed = map.excess().interpolate(across, up) <= 0;
                if (!allowed && (int) ((x + y) / scale) % HATCH_SPACING == 0) {
                    image.setRGB(x, y, hatch);
                } else if (!Double.isNaN(objective)) {
                    int band = Math.abs(Arrays.binarySearch(levels, objective) + 1);
                    image.setRGB(x, y, (allowed ? feasible : infeasible)[band]);
                }
            }
        }
        return image;
    }

    private int[] shades(int levels, double strength) {
        int[] shades = new int[levels + 1];
        for (int band = 0; band <= levels; band++) {
            double depth = PALEST + (DEEPEST - PALEST) * (levels - band) / Math.max(1, levels);
            RGB shade = style.palette().tint(style.palette().series(0), strength * depth);
            shades[band] = ChartStyle.awt(shade).getRGB();
        }
        return shades;
    }

    /** Writes each level once, at the first place along its line where it is clear of all else. */
    private void label(Graphics2D graphics, Rectangle2D area) {
        graphics.setFont(style.font().deriveFont(style.fontSize() - 2f));
        List<Rectangle2D> taken = new ArrayList<>();
        List<Line2D> foreground = foreground(area);
        for (Contour contour : map.contours()) {
            String text = Numbers.significant(contour.level(), LABEL_DIGITS);
            Rectangle2D size = graphics.getFontMetrics().getStringBounds(text, graphics);
            List<ContourSegment> segments = contour.segments();
            for (int k = 0; k < segments.size(); k++) {
                // Starting part of the way along keeps the labels away from the window's lower edge.
                Line2D line = onScreen(segments.get((k + segments.size() * 2 / 3) % segments.size()), area);
                Rectangle2D box = new Rectangle2D.Double();
                box.setFrameFromCenter(
                        line.getX1(),
                        line.getY1(),
                        line.getX1() + size.getWidth() / 2 + LABEL_CLEARANCE,
                        line.getY1() + size.getHeight() / 2 + LABEL_CLEARANCE);
                if (area.contains(box)
                        && taken.stream().noneMatch(box::intersects)
                        && foreground.stream().noneMatch(box::intersectsLine)) {
                    taken.add(box);
                    write(graphics, text, box.getCenterX() - size.getCenterX(), box.getCenterY() - size.getCenterY());
                    break;
                }
            }
        }
    }

    /** The lines that will be drawn over the relief. */
    private List<Line2D> foreground(Rectangle2D area) {
        List<ContourSegment> segments = new ArrayList<>();
        map.boundaries().forEach(boundary -> segments.addAll(boundary.segments()));
        List<List<Position>> paths = new ArrayList<>(map.plane().paths());
        paths.add(List.of(map.plane().end()));
        for (List<Position> path : paths) {
            Position from = path.get(0);
            for (Position to : path) {
                segments.add(new ContourSegment(from.x(), from.y(), to.x(), to.y()));
                from = to;
            }
        }
        return segments.stream().map(segment -> onScreen(segment, area)).toList();
    }

    /** A halo keeps the text clear of the line that it stands on. */
    private void write(Graphics2D graphics, String text, double x, double y) {
        Shape outline = graphics.getFont()
                .createGlyphVector(graphics.getFontRenderContext(), text)
                .getOutline((float) x, (float) y);
        graphics.setColor(ChartStyle.awt(style.palette().tint(style.palette().series(0), HALO_STRENGTH)));
        graphics.setStroke(new BasicStroke(HALO_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(outline);
        graphics.setColor(style.text(Tone.PLAIN));
        graphics.drawString(text, (float) x, (float) y);
    }

    private Line2D onScreen(ContourSegment segment, Rectangle2D area) {
        Span across = map.window().horizontal();
        Span up = map.window().vertical();
        return new Line2D.Double(
                area.getMinX() + area.getWidth() * across.fraction(segment.x1()),
                area.getMaxY() - area.getHeight() * up.fraction(segment.y1()),
                area.getMinX() + area.getWidth() * across.fraction(segment.x2()),
                area.getMaxY() - area.getHeight() * up.fraction(segment.y2()));
    }
}
