package org.extremum.study;

import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Point;
import org.extremum.core.Result;
import org.extremum.core.text.Numbers;
import org.extremum.study.internal.multistart.Sighting;

/** One of the distinct stationary points that a {@link Multistart} found. Immutable. */
public final class Solution {
    /** What the {@linkplain Multistart#withCompleteness() search for all stationary points} made of a solution. */
    public enum Standing {
        /** No such search was asked for. */
        UNEXAMINED,
        /** Its enclosure holds exactly one stationary point. */
        PROVED,
        /** It is isolated, but rounding hides on which side of a limit it lies, or the sign of a dual. */
        BORDERLINE,
        /** It lies in or beside an undecided region. */
        UNDECIDED,
        /** It lies outside the box that was searched. */
        OUTSIDE,
        /** It meets the solver's tolerance, but is proved not to be exactly stationary. */
        APPROXIMATE
    }

    private final Result result;
    private final int count;
    private final Standing standing;
    private final Optional<Bounds> enclosure;

    Solution(Sighting finding) {
        result = finding.result();
        count = finding.count();
        standing = finding.standing();
        enclosure = finding.enclosure();
    }

    /** The most accurate of the solves that ended here, or the proved point. Its status is optimal or stationary. */
    public Result result() {
        return result;
    }

    /** The point, with its kind: minimum, maximum, saddle or degenerate. */
    public Point point() {
        return result.lastPoint();
    }

    /** How many starts led here: none, if only the search for all stationary points found it. */
    public int count() {
        return count;
    }

    public Standing standing() {
        return standing;
    }

    /** A narrow box that holds the exact point, if the standing is proved or borderline. */
    public Optional<Bounds> enclosure() {
        return enclosure;
    }

    @Override
    public String toString() {
        return point().kind().key() + " of " + Numbers.general(point().objective()) + " from "
                + Numbers.count(count, "start");
    }
}
