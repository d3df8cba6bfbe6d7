package org.extremum.study;

/**
 * A fitted parameter. Its error and interval are NaN unless it is {@link State#ESTIMATED}.
 *
 * @param name as in the formula or the model
 * @param value at the last point of the solve
 * @param standardError from the linearised model
 * @param lower the lower end of its confidence interval, which takes no account of bounds
 * @param upper the upper end
 * @param state whether it has an error, or why not
 */
public record Estimate(String name, double value, double standardError, double lower, double upper, State state) {
    /** What the data say of a parameter. */
    public enum State {
        /** They determine it. */
        ESTIMATED,
        /** It was not fitted: it is fixed, an integer, or set by constraints alone. */
        FIXED,
        /** It sits on a bound. */
        AT_BOUND,
        /** Other values fit as well. */
        UNDETERMINED,
        /** Errors could not be computed, and a warning says why. */
        UNKNOWN
    }
}
