package org.extremum.expression.interval;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;

/** Boxes as arrays of intervals. No method changes its arguments. */
public final class Boxes {
    private Boxes() {}

    public static Interval[] of(Bounds bounds) {
        Interval[] box = new Interval[bounds.size()];
        Arrays.setAll(box, j -> new Interval(bounds.lower(j), bounds.upper(j)));
        return box;
    }

    public static Interval[] at(double[] point) {
        Interval[] box = new Interval[point.length];
        Arrays.setAll(box, j -> Interval.of(point[j]));
        return box;
    }

    public static Bounds bounds(Interval[] box) {
        double[] lower = new double[box.length];
        double[] upper = new double[box.length];
        for (int j = 0; j < box.length; j++) {
            lower[j] = box[j].lower();
            upper[j] = box[j].upper();
        }
        return new Bounds(lower, upper);
    }

    public static double width(Interval side) {
        return side.upper() - side.lower();
    }

    /** A member, which is not finite unless both ends are. */
    public static double middle(Interval side) {
        return Math.min(side.upper(), Math.max(side.lower(), side.lower() / 2 + side.upper() / 2));
    }

    public static double[] centre(Interval[] box) {
        double[] centre = new double[box.length];
        Arrays.setAll(centre, j -> middle(box[j]));
        return centre;
    }

    public static boolean isFinite(Interval... box) {
        for (Interval side : box) {
            if (!Double.isFinite(side.lower()) || !Double.isFinite(side.upper())) {
                return false;
            }
        }
        return true;
    }

    public static boolean meet(Interval[] first, Interval[] second) {
        for (int j = 0; j < first.length; j++) {
            if (first[j].intersect(second[j]).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    public static Interval[] hull(Interval[] first, Interval[] second) {
        Interval[] hull = new Interval[first.length];
        Arrays.setAll(hull, j -> first[j].hull(second[j]));
        return hull;
    }

    public static boolean holds(Interval[] outer, Interval[] inner) {
        for (int j = 0; j < inner.length; j++) {
            if (inner[j].lower() < outer[j].lower() || inner[j].upper() > outer[j].upper()) {
                return false;
            }
        }
        return true;
    }

    /** Whether the first box lies in the second, and touches none of its faces. */
    public static boolean isInterior(Interval[] inner, Interval[] outer) {
        for (int j = 0; j < inner.length; j++) {
            if (inner[j].isEmpty() || !(inner[j].lower() > outer[j].lower() && inner[j].upper() < outer[j].upper())) {
                return false;
            }
        }
        return true;
    }
}
