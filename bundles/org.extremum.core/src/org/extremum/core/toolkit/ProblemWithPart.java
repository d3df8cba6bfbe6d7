package org.extremum.core.toolkit;

import java.util.Optional;
import org.extremum.core.Problem;

/** A problem that offers one more part than another, and is otherwise the same. */
public final class ProblemWithPart extends ForwardingProblem {
    private final Object added;

    public ProblemWithPart(Problem inner, Object part) {
        super(inner);
        added = part;
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        return type == added.getClass() ? Optional.of(type.cast(added)) : inner.part(type);
    }
}
