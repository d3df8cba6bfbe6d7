package org.extremum.core.toolkit;

/**
 * A {@linkplain org.extremum.core.Problem#part part} that goes with a {@link SumOfSquares}: each residual is its factor
 * times the observed value less a fitted one. The arrays are shared, so nobody may change them.
 *
 * @param values zero where a residual shows none
 * @param factors the square roots of the weights
 */
public record Observations(double[] values, double[] factors) {}
