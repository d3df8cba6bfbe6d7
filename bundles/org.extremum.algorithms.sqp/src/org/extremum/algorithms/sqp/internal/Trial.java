package org.extremum.algorithms.sqp.internal;

import org.extremum.linalg.arrays.Vectors;

/** A point with its function values. Reused, so that iterations allocate nothing. */
final class Trial {
    final double[] x;
    final double[] constraints;
    double objective;

    /** The weighted sum of the violations; infinite where a function is undefined. */
    double violation;

    /** By the merit function of the step that led here. */
    double merit;

    Trial(int variableCount, int constraintCount) {
        x = new double[variableCount];
        constraints = new double[constraintCount];
    }

    boolean isDefined() {
        return violation < Double.POSITIVE_INFINITY;
    }

    void copyFrom(Trial other) {
        Vectors.copy(other.x, x);
        Vectors.copy(other.constraints, constraints);
        objective = other.objective;
        violation = other.violation;
        merit = other.merit;
    }
}
