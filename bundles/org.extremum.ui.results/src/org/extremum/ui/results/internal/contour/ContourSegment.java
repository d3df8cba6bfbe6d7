package org.extremum.ui.results.internal.contour;

/** A straight piece of a contour line, from (x1, y1) to (x2, y2). */
public record ContourSegment(double x1, double y1, double x2, double y2) {}
