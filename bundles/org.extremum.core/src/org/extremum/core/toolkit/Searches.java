package org.extremum.core.toolkit;

import org.extremum.core.Point;
import org.extremum.core.Result;
import org.extremum.core.Status;

/** What a result, fresh or stored, shows of a tree search behind it. */
public final class Searches {
    /** Below this size an objective's gap is absolute. */
    public static final double NEAR_ZERO = 0.01;

    private Searches() {}

    /** What {@link Result#gap()} makes of two numbers. */
    public static double gap(double objective, double bound) {
        return Math.abs(objective - bound) / Math.max(Math.abs(objective), NEAR_ZERO);
    }

    /** Whether it has a bound to tell of. That of a convex model's optimum only repeats the objective. */
    public static boolean gaveBound(Result result) {
        return Double.isFinite(result.bound())
                && (!result.isOptimal()
                        || result.gap() > 0
                        || result.lastPoint().variables().hasDiscrete());
    }

    /** Whether a search was stopped with a feasible point, which is the best that it found. */
    public static boolean stoppedWithPoint(Result result, double tolerance) {
        Point point = result.lastPoint();
        return wasStopped(result) && point.violation() <= tolerance && Double.isFinite(point.objective());
    }

    /** Whether a search was stopped before it had a feasible point. */
    public static boolean stoppedWithoutPoint(Result result, double tolerance) {
        return wasStopped(result) && !stoppedWithPoint(result, tolerance);
    }

    /** A local method always has a point, if only its start, and never a bound. */
    private static boolean wasStopped(Result result) {
        Point point = result.lastPoint();
        return (result.status() == Status.LIMIT || result.status() == Status.CANCELLED)
                && (Double.isFinite(result.bound())
                        || point.variables().hasDiscrete()
                        || point.variables().size() == 0);
    }
}
