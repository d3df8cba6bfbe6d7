package org.extremum.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The course of a solve.
 *
 * @param samples in order; for a long solve, evenly spaced ones with the first and the last
 */
public record Trace(List<Sample> samples) {
    public static final Trace EMPTY = new Trace(List.of());

    public Trace {
        samples = List.copyOf(samples);
    }

    /** The names of the algorithms' own figures, in order of appearance. */
    public List<String> measureNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Sample sample : samples) {
            names.addAll(sample.measures().keySet());
        }
        return List.copyOf(names);
    }
}
