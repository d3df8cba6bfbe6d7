package org.extremum.algorithms.sqp.internal;

import org.extremum.core.Bounds;
import org.extremum.core.toolkit.Points;

/**
 * The box that a step must stay in. Its sides are proportional to the sizes of the variables, it lies within their
 * bounds, and it keeps clear of bounds on which the problem has turned out to be undefined.
 */
final class TrustRegion {
    /** A smaller radius allows no step that double precision can represent. */
    private static final double LEAST_RADIUS = 1e-16;

    /** Enough halvings to go from the largest radius to the least. */
    private static final int MOST_ATTEMPTS = 120;

    /** The share of the distance to a singular bound that one step may cover. */
    private static final double FRACTION_TO_BOUNDARY = 0.99;

    /** The unit of each variable's step. */
    final double[] scales;

    /** Half the side of the box, in those units. */
    double radius;

    private final double[] lower;
    private final double[] upper;

    private final boolean[] singularLower;
    private final boolean[] singularUpper;

    TrustRegion(Bounds bounds, double[] start, double radius) {
        this.radius = radius;
        int n = start.length;
        scales = new double[n];
        lower = new double[n];
        upper = new double[n];

        singularLower = new boolean[n];
        singularUpper = new boolean[n];
        for (int j = 0; j < n; j++) {
            lower[j] = bounds.lower(j);
            upper[j] = bounds.upper(j);
        }
        centre(start);
    }

    void centre(double[] x) {
        for (int j = 0; j < x.length; j++) {
            scales[j] = Math.max(1, Math.abs(x[j]));
        }
    }

    /** The scaled step to a variable's lower bound, whatever the radius. */
    double roomBelow(int j, double value) {
        return (singularLower[j] ? FRACTION_TO_BOUNDARY : 1) * (lower[j] - value) / scales[j];
    }

    double roomAbove(int j, double value) {
        return (singularUpper[j] ? FRACTION_TO_BOUNDARY : 1) * (upper[j] - value) / scales[j];
    }

    /** A variable's value after a scaled step from {@code from}, landing exactly on a bound that it reaches. */
    double move(int j, double from, double step) {
        if (step < 0) {
            double room = roomBelow(j, from);
            return step <= room && !singularLower[j]
                    ? lower[j]
                    : Math.max(lower[j], from + Math.max(step, room) * scales[j]);
        }
        double room = roomAbove(j, from);
        return step >= room && !singularUpper[j]
                ? upper[j]
                : Math.min(upper[j], from + Math.min(step, room) * scales[j]);
    }

    /** Blames the bounds that were reached on the way to an undefined point. Gives false if none is left to blame. */
    boolean avoidBoundsReached(double[] from, double[] to) {
        boolean found = false;
        for (int j = 0; j < to.length; j++) {
            if (to[j] == lower[j] && from[j] != to[j] && !singularLower[j]) {
                singularLower[j] = true;
                found = true;
            } else if (to[j] == upper[j] && from[j] != to[j] && !singularUpper[j]) {
                singularUpper[j] = true;
                found = true;
            }
        }
        return found;
    }

    /** Moves the variables that lie on a bound inwards by a share of their size. Gives whether any moved. */
    boolean pushInside(double[] x, double share) {
        boolean moved = false;
        for (int j = 0; j < x.length; j++) {
            if (x[j] == lower[j] || x[j] == upper[j]) {
                x[j] = Points.inside(x[j], lower[j], upper[j], share);
                moved = true;
            }
        }
        return moved;
    }

    /** Whether no further step should be tried from a point where so many have failed. */
    boolean isExhausted(int attempts) {
        return attempts >= MOST_ATTEMPTS || !(radius >= LEAST_RADIUS);
    }

    /** The radius of the smallest box about one point that holds the other. */
    double distance(double[] from, double[] to) {
        double largest = 0;
        for (int j = 0; j < from.length; j++) {
            largest = Math.max(largest, Math.abs(to[j] - from[j]) / scales[j]);
        }
        return largest;
    }
}
