package org.extremum.core.formula;

import java.util.Optional;
import org.extremum.core.Bounds;

/**
 * What can be deduced from a problem's formulas, each in time linear in their size. Everything is in the terms
 * of the problem that offers it, with the objective as written. Like its problem, it serves one solve at a time.
 */
public interface Formula {
    /**
     * The size of what each function's value is added up from at {@code x}: one for each constraint, and last the
     * objective's. It is at least the value's own size, is in the function's units, and times the machine precision it
     * bounds the value's rounding error to first order.
     */
    double[] termSizes(double[] x);

    /**
     * Bounds on the variables that every feasible point obeys, given the constraints and the functions' domains. They
     * lie within the declared ones and never cross, even if no point is feasible.
     */
    Bounds impliedBounds();

    /**
     * Holds the objective at every feasible point. The constraints are consulted only if the declared bounds set the
     * objective no limit in the direction in which it improves.
     */
    Interval objectiveRange();

    /**
     * Whether {@code objectiveWeight} f + Σ {@code weights[i]} c<sub>i</sub> is proved convex on a convex set with
     * every feasible point.
     */
    boolean isConvex(double objectiveWeight, double[] weights);

    /**
     * A proof from intervals that no point is feasible, even if each constraint may miss by {@code tolerance} relative
     * to its terms.
     */
    Optional<Contradiction> contradiction(double tolerance);

    /** The constraints in a form for proofs by linear programming, each loosened as for {@link #contradiction}. */
    default Optional<Enclosure> enclosure(double tolerance) {
        return Optional.empty();
    }

    /**
     * Whether no operation that varies has a kink or a jump, and so no function that varies is exactly flat anywhere.
     * A root counts as smooth, although that of a square is not at zero.
     */
    boolean isSmooth();
}
