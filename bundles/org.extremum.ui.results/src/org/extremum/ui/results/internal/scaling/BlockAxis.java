package org.extremum.ui.results.internal.scaling;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.core.text.Escapes;
import org.extremum.run.inspect.Sparsity.Block;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis with a name at the middle of each block. Where names would collide, the larger block keeps its own. */
final class BlockAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_NAME = 18;
    private static final int GAP = 6;

    private final transient List<Block> blocks;

    BlockAxis(Block extent, List<Block> blocks) {
        this.blocks = blocks.stream()
                .sorted(Comparator.comparingInt(Block::size).reversed())
                .toList();
        setRange(extent.from(), extent.to());
        setTickMarksVisible(false);
    }

    @Override
    @NonNullByDefault({})
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        FontMetrics metrics = graphics.getFontMetrics(getTickLabelFont());
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        List<double[]> taken = new ArrayList<>();
        for (Block block : blocks) {
            String name = Escapes.line(block.name());
            String text = name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME - 1) + "…";
            double middle = (block.from() + block.to()) / 2.0;
            double at = valueToJava2D(middle, area, edge);
            double reach = (across ? metrics.stringWidth(text) + GAP : metrics.getAscent()) / 2.0;
            if (taken.stream().allMatch(other -> Math.abs(other[0] - at) >= other[1] + reach)) {
                taken.add(new double[] {at, reach});
                ticks.add(new NumberTick(middle, text, anchor, anchor, 0));
            }
        }
        return ticks;
    }
}
