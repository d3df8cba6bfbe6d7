package org.extremum.report.internal;

import org.extremum.core.text.Numbers;

/**
 * Builds an SVG path from left to right. Of the points in one pixel column it keeps the first, the extremes and the
 * last, so a million points make a small file and no spike is lost.
 */
final class Polyline {
    private final StringBuilder path = new StringBuilder();
    private boolean penDown;
    private int pointsInColumn;
    private double columnX;
    private double least;
    private double most;
    private double last;

    void add(double x, double y) {
        if (pointsInColumn == 0 || Math.floor(x) != Math.floor(columnX)) {
            endColumn();
            columnX = x;
            least = y;
            most = y;
            draw(y);
        }
        pointsInColumn++;
        least = Math.min(least, y);
        most = Math.max(most, y);
        last = y;
    }

    /** Leaves a gap before the next point. */
    void lift() {
        endColumn();
        penDown = false;
    }

    String path() {
        endColumn();
        return path.toString();
    }

    /** To a tenth of a pixel. */
    static String coordinate(double value) {
        return Numbers.exact(Math.round(10 * value) / 10.0);
    }

    private void endColumn() {
        if (pointsInColumn > 1 && most - least > 1) {
            draw(least);
            draw(most);
            draw(last);
        }
        pointsInColumn = 0;
    }

    private void draw(double y) {
        path.append(penDown ? 'L' : 'M').append(coordinate(columnX)).append(' ').append(coordinate(y));
        penDown = true;
    }
}
