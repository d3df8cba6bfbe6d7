package org.extremum.core.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.ProgressListener;
import org.extremum.core.internal.registry.AlgorithmRegistry;

/** Everything about a solve but the problem. */
public record Settings(
        AlgorithmRegistry registry,
        String algorithm,
        Options options,
        List<ProgressListener> listeners,
        List<BooleanSupplier> cancellations,
        Optional<Point> warmStart) {

    /** The algorithm that chooses among the others. */
    public static final String AUTOMATIC = "auto";

    public Settings withAlgorithm(String id, Options values) {
        return new Settings(registry, id, values, listeners, cancellations, warmStart);
    }

    public Settings withObservers(List<ProgressListener> told, List<BooleanSupplier> asked) {
        return new Settings(registry, algorithm, options, told, asked, warmStart);
    }

    public Settings withWarmStart(Optional<Point> point) {
        return new Settings(registry, algorithm, options, listeners, cancellations, point);
    }
}
