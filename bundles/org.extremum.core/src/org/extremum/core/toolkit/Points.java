package org.extremum.core.toolkit;

import org.extremum.core.Bounds;

/** Operations on points in the space of a problem's variables. */
public final class Points {
    private Points() {}

    /** Moves each element to the nearest value within its bounds, and returns the same array. */
    public static double[] clamp(double[] vector, Bounds bounds) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] = bounds.clamp(i, vector[i]);
        }
        return vector;
    }
}
