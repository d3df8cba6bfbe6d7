package org.extremum.algorithms.squares.internal;

/**
 * The change 2 g<sup>T</sup>s + s<sup>T</sup>B s that a step s is expected to make in the sum of squares, and the
 * systems with the matrix B + λD² that lead to its least value within a trust region.
 */
interface DampedModel {
    /**
     * Prepares to solve, for the variables that are not held. Returns whether the matrix is positive definite, or is
     * semidefinite and will give a solution all the same.
     */
    boolean factor(double damping, double[] scales, boolean[] held);

    /** The solution for -g, in a new array, with zero for the variables that are held. */
    double[] step();

    /** The same for another right-hand side. */
    double[] solve(double[] rightHandSide);

    /** The decrease that is expected of a step. */
    double gain(double[] step);
}
