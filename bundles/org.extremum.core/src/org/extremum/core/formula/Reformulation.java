package org.extremum.core.formula;

import java.util.function.UnaryOperator;
import org.extremum.core.Problem;

/**
 * A piece as a problem. Its variables begin with the model's. Its constraints are those that stand for the model's,
 * which may be several for one; then the side constraints; then those that define the new variables.
 *
 * @param owners for each constraint, the position of the model's constraint that it comes from, or {@link #OBJECTIVE}
 * @param sidesFrom the position of the first side constraint
 * @param sidesTo the position after the last
 * @param extension adds the new variables, at their true values, to a point of the model
 */
public record Reformulation(
        Problem problem, int[] owners, int sidesFrom, int sidesTo, UnaryOperator<double[]> extension) {
    public static final int OBJECTIVE = -1;
}
