package org.extremum.ui.results.internal.scaling;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.core.Quantities;
import org.extremum.core.text.Numbers;
import org.extremum.report.Tone;
import org.extremum.run.inspect.Sparsity.Block;
import org.extremum.ui.common.chart.Caption;
import org.extremum.ui.common.chart.ChartStyle;
import org.extremum.ui.common.chart.Drawing;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;

/** A matrix with a row for each constraint and a column for each variable, coloured by magnitude. */
record SparsityDrawing(Excerpt excerpt) implements Drawing {
    /** A derivative is drawn at least this large, in pixels, so that a lone one can be seen. */
    private static final int LEAST_CELL = 2;

    /** Cells at least this large have a gap between them, and blocks a line. */
    private static final int ROOMY_CELL = 6;

    /** Once a cell stands for more places than this, those of extreme derivatives are enlarged. */
    private static final int CROWDED = 16;

    private static final double LINE_STRENGTH = 0.2;

    /** The members of a block that is shown alone are named, if they are no more than this. */
    private static final int MOST_NAMED = 40;

    @Override
    public List<JFreeChart> charts(ChartStyle style) {
        BlockAxis down = new BlockAxis(excerpt.rows(), rowParts());
        down.setInverted(true);
        XYPlot plot =
                new XYPlot(null, new BlockAxis(excerpt.columns(), columnParts()), down, new XYLineAndShapeRenderer());
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addAnnotation(new Cells(style));
        LegendItemCollection legend = new LegendItemCollection();
        excerpt.bands().forEach(band -> legend.add(new LegendItem(band.label(), band.colour(style.palette()))));
        plot.setFixedLegendItems(legend);
        return List.of(style.frame("", plot, true));
    }

    @Override
    public Caption caption(List<JFreeChart> charts) {
        List<String> bands = excerpt.bands().stream().map(Band::label).toList();
        return new Caption(
                "Derivatives of the constraints",
                Numbers.count(excerpt.rows().size(), "constraint") + " by "
                        + Numbers.count(excerpt.columns().size(), "variable") + ". Magnitudes: "
                        + (bands.isEmpty() ? "none" : String.join("; ", bands)) + ".");
    }

    @Override
    public Optional<String> describe(Rectangle2D spot) {
        Block row = span(spot.getCenterY(), spot.getCenterY());
        Block column = span(spot.getCenterX(), spot.getCenterX());
        return excerpt.describe(
                spot.getHeight() < 1 ? row : span(spot.getMinY(), spot.getMaxY()),
                spot.getWidth() < 1 ? column : span(spot.getMinX(), spot.getMaxX()));
    }

    private static Block span(double from, double to) {
        return new Block("", (int) Math.floor(from), (int) Math.floor(to) + 1);
    }

    private List<Block> rowParts() {
        return parts(
                excerpt.rows(), excerpt.matrix().rowBlocks(), excerpt.matrix().rows());
    }

    private List<Block> columnParts() {
        return parts(
                excerpt.columns(),
                excerpt.matrix().columnBlocks(),
                excerpt.matrix().columns());
    }

    private static List<Block> parts(Block shown, List<Block> blocks, Quantities members) {
        List<Block> within = shown.name().isEmpty() ? blocks : List.of(shown);
        return within.size() > 1 || shown.size() > MOST_NAMED
                ? within
                : IntStream.range(shown.from(), shown.to())
                        .mapToObj(k -> new Block(members.name(k), k, k + 1))
                        .toList();
    }

    /** Paints the derivatives, at a cost that the number of pixels bounds. */
    private final class Cells extends AbstractXYAnnotation {
        private static final long serialVersionUID = 1L;

        private final transient ChartStyle style;

        Cells(ChartStyle style) {
            this.style = style;
        }

        @Override
        @NonNullByDefault({})
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis across,
                ValueAxis down,
                int rendererIndex,
                PlotRenderingInfo info) {
            graphics.setStroke(new BasicStroke(1));
            graphics.setColor(
                    ChartStyle.awt(style.palette().tint(style.palette().text(Tone.PLAIN), LINE_STRENGTH)));
            ends(excerpt.rows(), rowParts(), area.getHeight())
                    .forEach(y -> graphics.draw(
                            new Line2D.Double(area.getMinX(), area.getMinY() + y, area.getMaxX(), area.getMinY() + y)));
            ends(excerpt.columns(), columnParts(), area.getWidth())
                    .forEach(x -> graphics.draw(
                            new Line2D.Double(area.getMinX() + x, area.getMinY(), area.getMinX() + x, area.getMaxY())));

            int width = Math.max(1, Math.min(excerpt.columns().size(), (int) area.getWidth() / LEAST_CELL));
            int height = Math.max(1, Math.min(excerpt.rows().size(), (int) area.getHeight() / LEAST_CELL));
            byte[] cells = excerpt.raster(width, height);
            int gap = Math.min(area.getWidth() / width, area.getHeight() / height) >= ROOMY_CELL ? 1 : 0;
            boolean crowded = (long) width * height * CROWDED
                    < (long) excerpt.columns().size() * excerpt.rows().size();
            for (Band band : Stream.of(Band.values())
                    .sorted(Comparator.comparingInt(Band::rank))
                    .toList()) {
                graphics.setColor(band.colour(style.palette()));
                int halo = crowded && band.isExtreme() ? LEAST_CELL : 0;
                for (int cell = 0; cell < cells.length; cell++) {
                    if (cells[cell] == band.ordinal()) {
                        int left = edge(area.getMinX(), area.getWidth(), cell % width, width) + gap - halo;
                        int top = edge(area.getMinY(), area.getHeight(), cell / width, height) + gap - halo;
                        graphics.fillRect(
                                left,
                                top,
                                edge(area.getMinX(), area.getWidth(), cell % width + 1, width) + halo - left,
                                edge(area.getMinY(), area.getHeight(), cell / width + 1, height) + halo - top);
                    }
                }
            }
        }

        private static int edge(double from, double length, int cell, int cells) {
            return (int) Math.round(from + length * cell / cells);
        }

        /** The places of the lines around the blocks that are large enough for them. */
        private static Stream<Double> ends(Block shown, List<Block> parts, double length) {
            double scale = length / shown.size();
            return parts.stream()
                    .filter(part -> part.size() * scale >= ROOMY_CELL)
                    .flatMap(part -> Stream.of(part.from(), part.to()))
                    .map(end -> (end - shown.from()) * scale);
        }
    }
}
