package org.extremum.core.toolkit;

/**
 * A {@linkplain org.extremum.core.Problem#part part} of a problem whose start and starting multipliers come from the
 * solution of one much like it, which makes its solve a warm start.
 *
 * @param bounds for each variable, the multiplier of its bounds when the objective is turned into one to minimise:
 *     positive at a lower bound, negative at an upper one, and zero where none is given
 */
public record GivenMultipliers(double[] bounds) {}
