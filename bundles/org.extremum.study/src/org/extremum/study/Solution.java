package org.extremum.study;

import org.extremum.core.Point;
import org.extremum.core.Result;
import org.extremum.core.text.Numbers;

/** One of the distinct stationary points that a {@link Multistart} found. Immutable. */
public final class Solution {
    private final Result result;
    private final int count;

    Solution(Result result, int count) {
        this.result = result;
        this.count = count;
    }

    /** The most accurate of the solves that ended here. Its status is optimal or stationary. */
    public Result result() {
        return result;
    }

    /** The point, with its kind: minimum, maximum, saddle or degenerate. */
    public Point point() {
        return result.lastPoint();
    }

    /** How many starts led here. */
    public int count() {
        return count;
    }

    @Override
    public String toString() {
        return point().kind().key() + " of " + Numbers.general(point().objective()) + " from "
                + Numbers.count(count, "start");
    }
}
