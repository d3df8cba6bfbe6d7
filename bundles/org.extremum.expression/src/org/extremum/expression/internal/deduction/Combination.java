package org.extremum.expression.internal.deduction;

/**
 * A constant plus multiples of nodes that are neither constants nor combinations.
 *
 * @param constantSize the sum of the magnitudes that the constant was added up from
 */
record Combination(int[] terms, double[] coefficients, double constant, double constantSize) {
    int size() {
        return terms.length;
    }
}
