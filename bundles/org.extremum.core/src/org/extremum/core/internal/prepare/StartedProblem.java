package org.extremum.core.internal.prepare;

import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.SumOfSquares;

/** A problem with another starting point. */
public final class StartedProblem extends ForwardingProblem {
    private final double[] start;
    private final double[] multipliers;

    public StartedProblem(Problem inner, double[] start, double[] multipliers) {
        super(inner);
        this.start = start.clone();
        this.multipliers = multipliers.clone();
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double[] startMultipliers() {
        return multipliers.clone();
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        return type == SumOfSquares.class ? inner.part(type) : Optional.empty();
    }
}
