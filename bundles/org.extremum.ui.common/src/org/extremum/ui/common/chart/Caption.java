package org.extremum.ui.common.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.core.text.Numbers;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;

/** What a screen reader says of a drawing. */
public record Caption(String name, String description) {
    private static final int MOST_SERIES = 8;
    private static final int DIGITS = 5;

    /** The charts' titles, and then the range of each series. */
    static Caption of(List<JFreeChart> charts) {
        return new Caption(
                charts.stream().map(Caption::name).collect(Collectors.joining("; ")),
                charts.stream().map(chart -> description(chart.getXYPlot())).collect(Collectors.joining(" ")));
    }

    private static String name(JFreeChart chart) {
        String title = chart.getTitle() == null ? "Chart" : chart.getTitle().getText();
        String across = Objects.toString(chart.getXYPlot().getDomainAxis().getLabel(), "");
        return across.isEmpty() ? title : title + " against " + across;
    }

    private static String description(XYPlot plot) {
        XYDataset data = plot.getDataset();
        int count = plot.getSeriesCount();
        List<String> sentences = new ArrayList<>();
        for (int series = 0; series < Math.min(MOST_SERIES, count); series++) {
            sentences.add(data.getSeriesKey(series) + ": " + range(data, series, plot.getRangeAxis()) + ".");
        }
        if (count > MOST_SERIES) {
            sentences.add("And " + (count - MOST_SERIES) + " more.");
        }
        return String.join(" ", sentences);
    }

    private static String range(XYDataset data, int series, ValueAxis axis) {
        DoubleSummaryStatistics values = IntStream.range(0, data.getItemCount(series))
                .mapToDouble(item -> Axes.valueAt(axis, data.getYValue(series, item)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return values.getCount() == 0
                ? "no points"
                : Numbers.count(values.getCount(), "point") + ", between "
                        + Numbers.significant(values.getMin(), DIGITS) + " and "
                        + Numbers.significant(values.getMax(), DIGITS);
    }
}
