package org.extremum.ui.common.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.extremum.report.chart.Chart;
import org.jfree.chart.JFreeChart;

/** Charts that can be made afresh in any style, on any thread. Several stand side by side. */
@FunctionalInterface
public interface Drawing {
    List<JFreeChart> charts(ChartStyle style);

    /** Its accessible name and description, given the charts that it has made. */
    default Caption caption(List<JFreeChart> charts) {
        return Caption.of(charts);
    }

    /** What lies within a few pixels, given in the axes' units, if the charts' own tool tips do not say. */
    default Optional<String> describe(Rectangle2D spot) {
        return Optional.empty();
    }

    /** Lines, or bars over categories. A chart with nothing to show is left out. */
    static Drawing of(Chart... charts) {
        return style -> Arrays.stream(charts)
                .filter(chart -> !chart.isBlank())
                .map(chart -> new SeriesPlot(chart, style).create())
                .toList();
    }
}
