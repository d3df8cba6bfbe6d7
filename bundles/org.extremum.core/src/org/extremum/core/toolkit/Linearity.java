package org.extremum.core.toolkit;

import org.extremum.core.Problem;

/** What a problem declares to be linear. */
public final class Linearity {
    private Linearity() {}

    /** The objective and every constraint. */
    public static boolean isLinear(Problem problem) {
        return problem.isObjectiveLinear() && hasLinearConstraints(problem);
    }

    public static boolean hasLinearConstraints(Problem problem) {
        for (int i = 0; i < problem.constraintCount(); i++) {
            if (!problem.isLinear(i)) {
                return false;
            }
        }
        return true;
    }
}
