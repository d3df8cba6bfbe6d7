package org.extremum.report.chart;

import java.util.List;

/**
 * One curve. A value that is not finite leaves a gap. The arrays are shared, so nobody may change them.
 *
 * @param name its entry in the legend
 * @param x in ascending order, unless the chart is scattered
 * @param y one for each x
 * @param style how it is drawn
 * @param labels what each point is called, or none
 */
public record Series(String name, double[] x, double[] y, Style style, List<String> labels) {
    /** The ways to draw a series. */
    public enum Style {
        /** As its chart says. */
        USUAL,
        DOTS,
        /** Without marks at its points. */
        LINE,
        /** The points are the corners of a shaded area, in the colour of the series before. */
        AREA
    }

    public Series(String name, double[] x, double[] y) {
        this(name, x, y, Style.USUAL);
    }

    public Series(String name, double[] x, double[] y, Style style) {
        this(name, x, y, style, List.of());
    }

    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException("A series needs one y for each x.");
        }
    }

    public int size() {
        return x.length;
    }
}
