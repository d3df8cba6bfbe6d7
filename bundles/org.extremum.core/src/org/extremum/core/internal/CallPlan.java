package org.extremum.core.internal;

import java.util.stream.IntStream;
import org.extremum.core.Problem;

/**
 * How a problem's functions are best called.
 *
 * @param joint whether one run gives the objective and constraints, which should then be asked for one after the other
 * @param threads how many may call them at once
 * @param objectiveVariables those that the objective depends on
 */
public record CallPlan(boolean joint, int threads, int[] objectiveVariables) {
    /** The plan that a problem offers, or one that suits any. */
    public static CallPlan of(Problem problem) {
        return problem.part(CallPlan.class)
                .orElseGet(() -> new CallPlan(
                        false, 1, IntStream.range(0, problem.variableCount()).toArray()));
    }
}
