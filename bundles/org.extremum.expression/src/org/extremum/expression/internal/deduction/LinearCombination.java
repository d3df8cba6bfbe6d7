package org.extremum.expression.internal.deduction;

/** A constant plus multiples of nodes that are not combinations. */
record LinearCombination(int[] terms, double[] coefficients, double constant) {
    int size() {
        return terms.length;
    }
}
