package org.extremum.study.internal.sensitivity;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleFunction;
import org.extremum.core.Problem;
import org.extremum.linalg.arrays.Vectors;
import org.extremum.study.internal.sweep.Source;

/**
 * The derivatives of a solution with respect to one parameter.
 *
 * @param objective by the envelope theorem, the Lagrangian's derivative at the fixed point
 * @param variables one for each variable
 * @param duals one for each constraint
 * @param warning why they are NaN, if they are
 */
public record Response(double objective, double[] variables, double[] duals, Optional<String> warning) {
    /** The share of a change that a singular system may leave uncancelled and still count as solved. */
    private static final double CONSISTENT = 1e-5;

    /** @param position that of the parameter among the values */
    public static Response to(String name, Source source, double[] values, int position, OptimalitySystem system) {
        int variables = system.variableCount();
        AtomicBoolean reshaped = new AtomicBoolean();
        DoubleFunction<double[]> equations = value -> {
            double[] moved = values.clone();
            moved[position] = value;
            return source.attempt(moved)
                    .filter(problem -> {
                        reshaped.compareAndSet(false, !hasShapeOf(system, problem));
                        return !reshaped.get();
                    })
                    .map(system::equationsOf)
                    .orElse(new double[0]);
        };
        Optional<double[]> slopes = Differences.derivative(equations, values[position]);
        if (slopes.isEmpty() || reshaped.get()) {
            return none(system, name + " has no derivatives, because the model does not vary smoothly with it.");
        }
        double[] change = Arrays.copyOf(slopes.get(), slopes.get().length - 1);
        LinearizedSystem matrix = system.matrix();
        double[] step = matrix.cancel(change);
        boolean solved = matrix.nullity() == 0
                || Vectors.maxNorm(matrix.remainder(step, change)) <= CONSISTENT * Vectors.maxNorm(change);
        if (!solved) {
            return none(system, name + " has no derivatives, because any change in it alters the active set.");
        }
        for (int j = 0; j < variables; j++) {
            // A variable on its bound moves exactly as the bound does, with no rounding error from the rest.
            int row = system.constraintCount() + j;
            step[j] = system.isActive(row) ? 0 - change[variables + row] : step[j];
        }
        double[] duals = new double[system.constraintCount()];
        Arrays.setAll(duals, i -> system.isIdle(i) ? 0 : 0 - step[variables + i]);
        return new Response(slopes.get()[change.length], Arrays.copyOf(step, variables), duals, Optional.empty());
    }

    /** For a solution that has no derivatives, whatever the parameter. */
    public static Response unknown(OptimalitySystem system) {
        return new Response(
                Double.NaN, unknown(system.variableCount()), unknown(system.constraintCount()), Optional.empty());
    }

    private static boolean hasShapeOf(OptimalitySystem system, Problem problem) {
        return problem.variableCount() == system.variableCount()
                && problem.constraintCount() == system.constraintCount();
    }

    private static Response none(OptimalitySystem system, String warning) {
        return new Response(
                Double.NaN, unknown(system.variableCount()), unknown(system.constraintCount()), Optional.of(warning));
    }

    private static double[] unknown(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
