package org.extremum.core.algorithm;

/**
 * How far a point is from the first-order conditions, by the core's own measures. NaN where the problem is undefined.
 *
 * @param violation the largest violation of a constraint, relative to the size of its bound where that exceeds one
 * @param stationarity the relative error in the Lagrangian's gradient and in complementarity
 */
public record Residuals(double violation, double stationarity) {
    /** The error in stationarity may be this many times the tolerance. */
    private static final double STATIONARITY_ALLOWANCE = 10;

    /** The least tolerance at which the point passes the first-order test. */
    public double error() {
        return Math.max(violation, stationarity / STATIONARITY_ALLOWANCE);
    }

    public boolean within(double tolerance) {
        return error() <= tolerance;
    }
}
