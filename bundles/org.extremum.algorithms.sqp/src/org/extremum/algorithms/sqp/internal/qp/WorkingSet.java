package org.extremum.algorithms.sqp.internal.qp;

import java.util.Arrays;
import org.extremum.linalg.arrays.Vectors;

/** A point of a quadratic program, the constraints that are held on their bounds there, and their factors. */
final class WorkingSet {
    /** A guessed row that is this close to depending on the others is left for the ratio test to find. */
    private static final double LEAST_GUESSED_PIVOT = 1e-12;

    /** The rounding error in a constraint's value, relative to the length of the step. */
    private static final double VALUE_NOISE = 1e-14;

    final Standing[] positions;
    final double[] step;

    /** Each constraint's value at the step. */
    final double[] values;

    final ConjugateBasis basis;
    private final QuadraticProgram program;

    WorkingSet(QuadraticProgram program) {
        this.program = program;
        positions = new Standing[program.lower.length];
        Arrays.fill(positions, Standing.INSIDE);
        step = new double[program.variableCount];
        values = new double[positions.length];
        basis = new ConjugateBasis(program);
    }

    /** Computes the factors afresh, equalities first, and drops the rows that depend on others. */
    void factorise(Runnable checkpoint) {
        basis.clear();
        for (int j = step.length - 1; j >= 0; j--) {
            if (!positions[j].working) {
                basis.release(j);
            }
        }
        holdRows(true, checkpoint);
        holdRows(false, checkpoint);
    }

    private void holdRows(boolean equalities, Runnable checkpoint) {
        for (int k = step.length; k < positions.length; k++) {
            if (positions[k].working && equalities == (program.lower[k] == program.upper[k])) {
                checkpoint.run();
                if (!basis.hold(k, LEAST_GUESSED_PIVOT)) {
                    positions[k] = Standing.INSIDE;
                }
            }
        }
    }

    /** Moves the step so that the working constraints lie on their bounds. */
    void settle() {
        for (int j = 0; j < step.length; j++) {
            if (positions[j].working) {
                step[j] = heldValue(j);
            }
        }
        VectorList range = basis.range;
        for (int k = 0; k < range.count; k++) {
            int constraint = range.labels[k];
            range.products[k] = heldValue(constraint) - program.normalDot(constraint, step);
        }
        range.combine(1, step);
    }

    /** Evaluates the constraints and finds which are violated. */
    void classify() {
        double noise = VALUE_NOISE * Vectors.maxNorm(step);
        for (int k = 0; k < positions.length; k++) {
            double value = program.normalDot(k, step);
            values[k] = value;
            if (!positions[k].working) {
                double tolerance = program.tolerance[k] + noise;
                positions[k] = value < program.lower[k] - tolerance
                        ? Standing.BELOW
                        : value > program.upper[k] + tolerance ? Standing.ABOVE : Standing.INSIDE;
            }
        }
    }

    /** Whether any of the first {@code count} constraints is violated. */
    boolean isViolated(int count) {
        for (int k = 0; k < count; k++) {
            if (positions[k].violated) {
                return true;
            }
        }
        return false;
    }

    double heldValue(int constraint) {
        return positions[constraint] == Standing.AT_LOWER ? program.lower[constraint] : program.upper[constraint];
    }
}
