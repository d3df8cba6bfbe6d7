package org.extremum.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The course of a solve.
 *
 * @param samples in order; for a long solve, evenly spaced ones, and the ends of its first attempts and its own
 */
public record Trace(List<Sample> samples) {
    public static final Trace EMPTY = new Trace(List.of());

    public Trace {
        samples = List.copyOf(samples);
    }

    /** The samples cut wherever a new attempt began, from another start or with another algorithm. */
    public List<List<Sample>> attempts() {
        List<List<Sample>> attempts = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= samples.size(); to++) {
            if (to == samples.size() || samples.get(to).startsAnewAfter(samples.get(to - 1))) {
                attempts.add(samples.subList(from, to));
                from = to;
            }
        }
        return attempts;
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
