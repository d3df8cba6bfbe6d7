package org.extremum.ui.results.internal.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A function's values at evenly spaced points of a window, edges included. NaN stands where it is undefined. */
public final class Grid {
    /** A cell's corners in turn, as steps across and up from its lower left one. */
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    private final Window window;
    private final int cells;
    private final double[] values;

    Grid(Window window, int cells) {
        this.window = window;
        this.cells = cells;
        this.values = new double[(cells + 1) * (cells + 1)];
    }

    void set(int column, int row, double value) {
        values[row * (cells + 1) + column] = Double.isFinite(value) ? value : Double.NaN;
    }

    private double get(int column, int row) {
        return values[row * (cells + 1) + column];
    }

    /** The values that are defined, in rising order. */
    double[] sortedValues() {
        return Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    }

    public boolean isPositiveSomewhere() {
        return Arrays.stream(values).anyMatch(value -> value > 0);
    }

    /** The value at these fractions of the window's width and height, by bilinear interpolation. */
    public double interpolate(double across, double up) {
        int column = Math.max(0, Math.min(cells - 1, (int) (across * cells)));
        int row = Math.max(0, Math.min(cells - 1, (int) (up * cells)));
        double s = across * cells - column;
        double t = up * cells - row;
        double below = (1 - s) * get(column, row) + s * get(column + 1, row);
        double above = (1 - s) * get(column, row + 1) + s * get(column + 1, row + 1);
        return (1 - t) * below + t * above;
    }

    /** The curve on which the function equals the level, by marching squares. It stops where values are undefined. */
    List<ContourSegment> contour(double level) {
        List<ContourSegment> segments = new ArrayList<>();
        double[] heights = new double[CORNERS.length];
        for (int row = 0; row < cells; row++) {
            for (int column = 0; column < cells; column++) {
                for (int corner = 0; corner < CORNERS.length; corner++) {
                    heights[corner] = get(column + CORNERS[corner][0], row + CORNERS[corner][1]) - level;
                }
                crossCell(column, row, heights, segments);
            }
        }
        return segments;
    }

    private void crossCell(int column, int row, double[] heights, List<ContourSegment> segments) {
        double centre = heights[0] + heights[1] + heights[2] + heights[3];
        if (Double.isNaN(centre)) {
            return;
        }
        List<double[]> crossings = new ArrayList<>();
        for (int from = 0; from < CORNERS.length; from++) {
            int to = (from + 1) % CORNERS.length;
            if (heights[from] > 0 != heights[to] > 0) {
                double share = heights[from] / (heights[from] - heights[to]);
                double across = column + CORNERS[from][0] + share * (CORNERS[to][0] - CORNERS[from][0]);
                double up = row + CORNERS[from][1] + share * (CORNERS[to][1] - CORNERS[from][1]);
                crossings.add(new double[] {
                    window.horizontal().at(across / cells), window.vertical().at(up / cells)
                });
            }
        }
        // Four crossings make a saddle. The lines cut off the two corners that disagree with the centre.
        int first = crossings.size() == CORNERS.length && heights[0] > 0 != centre > 0 ? 1 : 0;
        for (int i = 0; i < crossings.size(); i += 2) {
            double[] start = crossings.get(first + i);
            double[] end = crossings.get((first + i + 1) % crossings.size());
            segments.add(new ContourSegment(start[0], start[1], end[0], end[1]));
        }
    }
}
