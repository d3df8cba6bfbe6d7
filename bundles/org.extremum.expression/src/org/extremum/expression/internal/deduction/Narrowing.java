package org.extremum.expression.internal.deduction;

import java.util.Optional;
import org.extremum.core.Bounds;

/** {@link Propagation} for a search that asks about many boxes, and wants neither tolerance nor reasons. */
public final class Narrowing {
    private static final int SWEEPS = 4;

    private Narrowing() {}

    /** What is left of a box where the constraints are defined and within limits. Empty if nothing is. */
    public static Optional<Bounds> of(Outline outline, double[] parameters, Bounds box, Bounds limits) {
        if (limits.size() == 0) {
            return Optional.of(box);
        }
        Propagation propagation = new Propagation(outline, parameters, box, limits, 0);
        return propagation.run(limits.size(), SWEEPS) < 0 ? Optional.of(propagation.box()) : Optional.empty();
    }
}
