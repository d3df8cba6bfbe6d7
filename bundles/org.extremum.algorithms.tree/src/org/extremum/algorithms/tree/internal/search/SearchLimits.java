package org.extremum.algorithms.tree.internal.search;

/**
 * How far a search goes.
 *
 * @param gap the relative gap that counts as closed
 * @param work in the simplex method's unit
 */
record SearchLimits(double gap, long nodes, long work, int threads) {}
