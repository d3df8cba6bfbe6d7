package org.extremum.core.search;

/**
 * Where a local solve ended.
 *
 * @param objective to be minimised; infinite unless the constraints hold
 */
public record LocalSolve(double[] x, double objective, int iterations) {}
