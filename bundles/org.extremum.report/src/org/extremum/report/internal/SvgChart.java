package org.extremum.report.internal;

import static org.extremum.core.text.Escapes.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.extremum.core.text.Numbers;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Marker;
import org.extremum.report.chart.Series;
import org.extremum.report.internal.Axis.Tick;

/** Draws a chart as inline SVG, with a caption and a legend. The style sheet gives the colours. */
final class SvgChart {
    private static final int WIDTH = 500;
    private static final int HEIGHT = 280;
    private static final int TOP = 14;
    private static final int RIGHT = WIDTH - 22;
    private static final int BOTTOM = HEIGHT - 44;
    private static final double CHARACTER_WIDTH = 7.5;
    private static final int COLOURS = 8;
    private static final int MOST_MARKED_POINTS = 40;
    private static final int MOST_CATEGORY_LABELS = 8;
    private static final int MOST_BARS = 200;
    private static final int MARKER_LABEL_WIDTH = 13;

    /** The share of a category's width that its bars fill. */
    private static final double BAR_FILL = 0.7;

    private final Chart chart;
    private final List<Series> visible;
    private final boolean bars;
    private final Axis horizontal;
    private final Axis vertical;
    private final double left;
    private final StringBuilder markup = new StringBuilder();

    /** The chart must not be blank. */
    SvgChart(Chart chart) {
        this.chart = chart;
        visible = chart.series().stream().filter(chart::canShow).toList();
        int categories = chart.categories().size();
        bars = categories > 0 && categories * visible.size() <= MOST_BARS && !chart.logarithmic();
        horizontal = categories > 0 ? new Axis(-0.5, categories - 0.5, 1, false) : horizontalAxis();
        vertical = verticalAxis();
        int longestLabel = vertical.ticks().stream()
                .mapToInt(tick -> tick.label().length())
                .max()
                .orElse(0);
        left = 14 + CHARACTER_WIDTH * Math.max(4, longestLabel);
    }

    String figure() {
        String title = html(chart.title());
        markup.append("<figure><figcaption>" + title + "</figcaption>\n");
        markup.append("<svg viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" role=\"img\" aria-label=\"" + title + "\">\n");
        drawAxes();
        // A label must not hide a curve, nor a curve a ring.
        drawMarkers(chart.markers().stream().filter(Marker::isLine).toList());
        for (int k = 0; k < visible.size(); k++) {
            markup.append("<g" + seriesStyle(k) + ">");
            if (bars) {
                drawBars(k);
            } else if (visible.get(k).style() == Series.Style.AREA) {
                drawArea(visible.get(k));
            } else if (chart.scattered() && visible.get(k).style() != Series.Style.LINE) {
                drawDots(visible.get(k));
            } else {
                drawCurve(visible.get(k));
            }
            markup.append("</g>\n");
        }
        drawMarkers(chart.markers().stream().filter(marker -> !marker.isLine()).toList());
        markup.append("</svg>");
        if (chart.series().size() > 1) {
            drawLegend();
        }
        return markup.append("</figure>").toString();
    }

    private Axis horizontalAxis() {
        double[] all = visible.stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(all).summaryStatistics();
        return Axis.tight(range.getMin(), range.getMax(), Arrays.stream(all).allMatch(x -> x == Math.rint(x)));
    }

    private Axis verticalAxis() {
        DoubleSummaryStatistics range = visible.stream()
                .flatMapToDouble(series -> Arrays.stream(series.y()))
                .filter(chart::canShow)
                .summaryStatistics();
        if (bars) {
            range.accept(0);
        }
        return chart.logarithmic()
                ? Axis.logarithmic(range.getMin(), range.getMax())
                : Axis.rounded(range.getMin(), range.getMax());
    }

    private void drawAxes() {
        for (Tick tick : vertical.ticks()) {
            double y = down(tick.fraction());
            line("grid", left, y, RIGHT, y);
            text("end", left - 8, y + 4, tick.label());
        }
        line("axis", left, BOTTOM, RIGHT, BOTTOM);
        for (Tick tick : chart.categories().isEmpty() ? horizontal.ticks() : categoryTicks()) {
            double x = across(tick.fraction());
            line("axis", x, BOTTOM, x, BOTTOM + 4);
            text("middle", x, BOTTOM + 18, tick.label());
        }
        text("middle", across(0.5), HEIGHT - 8, chart.xLabel());
    }

    private List<Tick> categoryTicks() {
        List<String> categories = chart.categories();
        int stride = (categories.size() + MOST_CATEGORY_LABELS - 1) / MOST_CATEGORY_LABELS;
        int room = (int) (stride * (RIGHT - left) / categories.size() / CHARACTER_WIDTH);
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < categories.size(); i += stride) {
            String name = categories.get(i);
            ticks.add(
                    new Tick(horizontal.fraction(i), name.length() <= room ? name : name.substring(0, room - 1) + "…"));
        }
        return ticks;
    }

    private void drawCurve(Series series) {
        Polyline polyline = new Polyline();
        StringBuilder marks = new StringBuilder();
        for (int i = 0; i < series.size(); i++) {
            if (!canShow(series, i)) {
                polyline.lift();
                continue;
            }
            double x = across(horizontal.fraction(series.x()[i]));
            double y = down(vertical.fraction(series.y()[i]));
            polyline.add(x, y);
            boolean isolated = !canShow(series, i - 1) && !canShow(series, i + 1);
            boolean marked = series.size() <= MOST_MARKED_POINTS && series.style() == Series.Style.USUAL;
            if (marked || (isolated && series.size() <= 2 * WIDTH)) {
                marks.append("<circle class=\"mark\"" + at("cx", x) + at("cy", y) + " r=\"2.6\">")
                        .append(tooltip(series, i) + "</circle>");
            }
        }
        markup.append("<path class=\"curve\" d=\"" + polyline.path() + "\"/>").append(marks);
    }

    private void drawArea(Series series) {
        markup.append("<polygon class=\"area\" points=\"");
        for (int i = 0; i < series.size(); i++) {
            markup.append(Polyline.coordinate(across(horizontal.fraction(series.x()[i]))))
                    .append("," + Polyline.coordinate(down(vertical.fraction(series.y()[i]))) + " ");
        }
        markup.append("\"/>");
    }

    /** One path of round line ends is a tenth the size of as many circles. */
    private void drawDots(Series series) {
        markup.append("<path class=\"dots\" d=\"");
        for (int i = 0; i < series.size(); i++) {
            if (canShow(series, i)) {
                markup.append("M" + Polyline.coordinate(across(horizontal.fraction(series.x()[i]))))
                        .append(" " + Polyline.coordinate(down(vertical.fraction(series.y()[i]))) + "h0");
            }
        }
        markup.append("\"/>");
    }

    private void drawMarkers(List<Marker> markers) {
        double labelled = Double.NEGATIVE_INFINITY;
        for (Marker marker : markers) {
            double x = across(horizontal.fraction(marker.x()));
            markup.append("<g class=\"marker\"><title>" + html(marker.label()) + "</title>");
            if (marker.isLine()) {
                line("rule", x, TOP, x, BOTTOM);
                if (Math.abs(x - labelled) >= MARKER_LABEL_WIDTH) {
                    labelled = x;
                    String place = Polyline.coordinate(x - 4) + " " + TOP;
                    markup.append("<text text-anchor=\"end\" transform=\"translate(" + place + ") rotate(-90)\">")
                            .append(html(marker.label()) + "</text>");
                }
            } else {
                markup.append("<circle" + at("cx", x) + at("cy", down(vertical.fraction(marker.y()))) + " r=\"4\"/>");
            }
            markup.append("</g>\n");
        }
    }

    private boolean canShow(Series series, int index) {
        return index >= 0 && index < series.size() && chart.canShow(series.y()[index]);
    }

    private void drawBars(int number) {
        Series series = visible.get(number);
        double width = BAR_FILL * (RIGHT - left) / chart.categories().size() / visible.size();
        double base = down(vertical.fraction(0));
        for (int i = 0; i < series.size(); i++) {
            if (canShow(series, i)) {
                double x = across(horizontal.fraction(series.x()[i])) + width * (number - visible.size() / 2.0);
                double y = down(vertical.fraction(series.y()[i]));
                markup.append("<rect class=\"mark\"" + at("x", x) + at("y", Math.min(y, base)))
                        .append(at("width", width) + at("height", Math.abs(y - base)) + ">")
                        .append(tooltip(series, i) + "</rect>");
            }
        }
    }

    private String tooltip(Series series, int index) {
        double x = series.x()[index];
        String place = chart.categories().isEmpty()
                ? Numbers.general(x)
                : chart.categories().get((int) x);
        return "<title>" + html(series.name() + " at " + place + ": " + Numbers.general(series.y()[index]))
                + "</title>";
    }

    private void drawLegend() {
        markup.append("<ul class=\"legend\">");
        for (int k = 0; k < visible.size(); k++) {
            markup.append("<li" + seriesStyle(k) + ">" + html(visible.get(k).name()) + "</li>");
        }
        markup.append("</ul>");
    }

    private String seriesStyle(int number) {
        long areas = visible.subList(0, number + 1).stream()
                .filter(series -> series.style() == Series.Style.AREA)
                .count();
        long colour = Math.max(0, number - areas);
        String kind =
                switch (visible.get(number).style()) {
                    case AREA -> "shaded";
                    case DOTS -> "dotted";
                    default -> colour < COLOURS ? "" : "dashed";
                };
        return " style=\"--series:var(--s" + colour % COLOURS + ")\""
                + (kind.isEmpty() ? "" : " class=\"" + kind + "\"");
    }

    private void line(String style, double x1, double y1, double x2, double y2) {
        markup.append(
                "<line class=\"" + style + "\"" + at("x1", x1) + at("y1", y1) + at("x2", x2) + at("y2", y2) + "/>");
    }

    private void text(String anchor, double x, double y, String text) {
        markup.append(
                "<text text-anchor=\"" + anchor + "\"" + at("x", x) + at("y", y) + ">" + html(text) + "</text>\n");
    }

    private double across(double fraction) {
        return left + fraction * (RIGHT - left);
    }

    private static double down(double fraction) {
        return BOTTOM - fraction * (BOTTOM - TOP);
    }

    private static String at(String attribute, double coordinate) {
        return " " + attribute + "=\"" + Polyline.coordinate(coordinate) + "\"";
    }
}
