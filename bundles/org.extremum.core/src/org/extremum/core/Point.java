package org.extremum.core;

/**
 * Where a solve ended, as the core measured it on the original problem.
 *
 * @param kind what the curvature says
 * @param objective the objective as written, whether minimised or maximised
 * @param violation the largest violation of a constraint, relative to its terms, or to the size of its bound
 *     where that exceeds one, whichever is stricter
 * @param stationarity the relative error in the first-order optimality conditions
 * @param variables the variables, which lie within their bounds unless those contradict each other
 * @param constraints the constraint functions
 */
public record Point(
        PointKind kind,
        double objective,
        double violation,
        double stationarity,
        Quantities variables,
        Quantities constraints) {

    /** Stands in where a solve never reached a point. */
    public static final Point NONE =
            new Point(PointKind.UNCHECKED, Double.NaN, Double.NaN, Double.NaN, Quantities.EMPTY, Quantities.EMPTY);
}
