package org.extremum.core.algorithm;

import java.util.List;
import org.extremum.core.Option;
import org.extremum.core.Options;
import org.extremum.core.Problem;

/**
 * An optimisation method, contributed to the extension point {@code org.extremum.core.algorithms}. An algorithm
 * proposes and the core judges: the status comes from the core's own check of the proposed point.
 *
 * <p>Clients implement this interface, with a public constructor without arguments. Each solve gets a new instance.
 */
public interface Algorithm {
    /** This algorithm's own options, beyond the common ones. */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Settings of this algorithm's own options that are worth trying when the defaults fail, the most promising first.
     * {@code auto} tries them before other starting points, so an algorithm need not restart itself.
     */
    default List<Options> alternatives() {
        return List.of();
    }

    /**
     * Solves a problem that the core has prepared. It is to be minimised, has at least one variable and none that is
     * fixed, has first derivatives at least, and needs only the abilities that the algorithm declared. Its start lies
     * within the bounds, and the functions are finite there. Evaluating again at the latest point costs nothing.
     *
     * <p>Call {@link SolveContext#report} at the start and after every iteration. When a limit is reached or the solve
     * is cancelled, the context or the problem throws an unchecked exception: let it pass.
     */
    Proposal solve(Problem problem, SolveContext context);
}
