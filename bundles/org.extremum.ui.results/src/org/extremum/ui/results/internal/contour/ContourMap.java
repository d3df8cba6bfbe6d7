package org.extremum.ui.results.internal.contour;

import java.util.List;

/**
 * Everything that a contour plot shows.
 *
 * @param plane the variables and the iterates' path
 * @param window the part of the plane that was sampled
 * @param objective the objective over the window
 * @param excess how far the worst inequality or bound is exceeded: positive where the point is infeasible
 * @param contours lines of equal objective, from the lowest level up
 * @param boundaries the lines on which constraints and bounds hold with equality
 */
public record ContourMap(
        Plane plane, Window window, Grid objective, Grid excess, List<Contour> contours, List<Boundary> boundaries) {

    /** The line on which the objective equals a level. */
    public record Contour(double level, List<ContourSegment> segments) {}

    /** The line on which the named constraint meets its bounds. */
    public record Boundary(String name, List<ContourSegment> segments) {}
}
