package org.extremum.study;

/**
 * The fitted curve at one place. The interval is for the curve itself: a new reading also has its own scatter.
 *
 * @param value the curve's
 * @param standardError of that value; NaN if unknown, and then so is the interval
 * @param lower the lower end of its confidence interval
 * @param upper the upper end
 */
public record Prediction(double value, double standardError, double lower, double upper) {}
