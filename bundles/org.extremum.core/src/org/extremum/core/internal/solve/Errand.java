package org.extremum.core.internal.solve;

import org.extremum.core.Options;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.internal.registry.Declaration;

/**
 * An algorithm with its options.
 *
 * @param delegated whether another algorithm asked for it. One that the user names stops at a saddle, and its faults
 *     end the solve
 */
record Errand(Declaration algorithm, Options options, boolean delegated) {
    /** A method that seeks any stationary point is neither scaled nor helped on, which would change what it is. */
    boolean descends() {
        return algorithm.abilities().contains(Ability.DESCENT);
    }
}
