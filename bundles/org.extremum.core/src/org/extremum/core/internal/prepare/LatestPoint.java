package org.extremum.core.internal.prepare;

import java.util.Arrays;

/** Remembers one point, to tell a new one from a repeat. */
final class LatestPoint {
    private final double[] point;
    private boolean known;

    LatestPoint(int size) {
        point = new double[size];
    }

    boolean isAt(double[] x) {
        return known && Arrays.equals(point, 0, point.length, x, 0, point.length);
    }

    /** Makes {@code x} the latest point, and says whether it differs from the one before. */
    boolean moveTo(double[] x) {
        if (isAt(x)) {
            return false;
        }
        System.arraycopy(x, 0, point, 0, point.length);
        known = true;
        return true;
    }

    /** The copy that is kept, which has exactly the problem's length whatever array the caller passed. */
    double[] point() {
        return point;
    }
}
