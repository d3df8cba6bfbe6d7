package org.extremum.ui.common.chart;

import java.util.Arrays;
import java.util.List;
import org.extremum.report.chart.Chart;
import org.jfree.chart.JFreeChart;

/** Charts that can be made afresh in any style, on any thread. Several stand side by side. */
@FunctionalInterface
public interface Drawing {
    List<JFreeChart> charts(ChartStyle style);

    /** Lines, or bars over categories. A chart with nothing to show is left out. */
    static Drawing of(Chart... charts) {
        return style -> Arrays.stream(charts)
                .filter(chart -> !chart.isBlank())
                .map(chart -> new SeriesPlot(chart, style).create())
                .toList();
    }
}
