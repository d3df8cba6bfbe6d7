package org.extremum.algorithms.kit.simplex;

/**
 * The constraint {@code lower <= sum of values[k] * x[columns[k]] <= upper}. Its arrays are never changed, it names
 * each column once, and its limits may be infinite.
 */
public record LinearRow(int[] columns, double[] values, double lower, double upper) {}
