package org.extremum.study;

import java.util.List;
import java.util.Optional;
import org.extremum.core.Result;

/**
 * The outcome of a {@link Regression}. Immutable. Unless the solve's status is optimal, the values are only those of
 * its last point, and there are no errors. Clients do not implement this interface.
 */
public interface Fit {
    /**
     * How well the curve fits. With weights, each residual is multiplied by the root of its weight. A figure that is
     * not known is NaN.
     *
     * @param observations the rows that took part
     * @param degreesOfFreedom those less the parameters that the data determine
     * @param sumOfSquares of the residuals, whatever the loss
     * @param residualStandardDeviation the root of that over the degrees of freedom or, with a robust loss, the
     *     deviation that it took the good data to have
     * @param rSquared the share of the observed values' variance that the curve explains
     * @param adjustedRSquared the same, corrected for the number of parameters
     */
    record Goodness(
            int observations,
            int degreesOfFreedom,
            double sumOfSquares,
            double residualStandardDeviation,
            double rSquared,
            double adjustedRSquared) {}

    /**
     * One row of the data.
     *
     * @param number its line in the file, or else its position counted from one
     * @param x its place along the {@linkplain Fit#abscissa() abscissa}, or else its number
     * @param observed the value that was fitted to
     * @param fitted the curve there
     * @param weight what its squared residual is multiplied by
     * @param outlier whether it lies farther from the curve than normal errors would put any of so many rows
     */
    record Observation(int number, double x, double observed, Prediction fitted, double weight, boolean outlier) {
        /** Without its weight. */
        public double residual() {
            return observed - fitted.value();
        }
    }

    /**
     * A point of the curve.
     *
     * @param x its place along the abscissa
     * @param y the curve there
     */
    record CurvePoint(double x, Prediction y) {}

    /** The checked solve, with the effort of all that were needed. */
    Result result();

    /** One for each parameter, in the order of the result's variables. Empty if the solve reached no point. */
    List<Estimate> estimates();

    /** @throws java.util.NoSuchElementException if no parameter has that name */
    Estimate estimate(String parameter);

    /** Of the estimates at two positions. NaN unless both have errors. */
    double covariance(int first, int second);

    /** Of the estimates at two positions. NaN unless both have errors. */
    double correlation(int first, int second);

    Goodness goodness();

    /** The level of the intervals, such as 0.95. */
    double confidence();

    Loss loss();

    /** Reasons for doubt, a sentence or two each. */
    List<String> warnings();

    /** The name of what was observed. */
    String ordinate();

    /** The name of the one quantity that the curve is a function of, if there is just one. */
    Optional<String> abscissa();

    /** The rows that took part, in order, made on demand. */
    List<Observation> observations();

    /** Enough of the curve to draw it across the data, from left to right. Empty if there is no abscissa. */
    List<CurvePoint> curve();

    /**
     * The curve at a new place, given by a value for each column of the formula's right side, in order of appearance.
     *
     * @throws IllegalStateException if the curve is known only at the data, as that of a problem is
     */
    Prediction predict(double... place);
}
