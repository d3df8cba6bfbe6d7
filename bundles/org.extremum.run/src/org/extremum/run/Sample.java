package org.extremum.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.Progress;

/**
 * One iteration, as the algorithm reported it.
 *
 * @param algorithm the id of the algorithm at work
 * @param iteration counted over all restarts and fallbacks
 * @param seconds since the solve began
 * @param objective the objective as written
 * @param violation by the algorithm's own measure
 * @param stationarity by the algorithm's own measure
 * @param measures further figures under the algorithm's names, in its order
 * @param variables the iterate; empty if the problem is too large for its path to be kept
 */
public record Sample(
        String algorithm,
        int iteration,
        double seconds,
        double objective,
        double violation,
        double stationarity,
        Map<String, Double> measures,
        List<Double> variables) {

    /** Naqvi's method restarts by itself, and that is the only time that its index R rises. */
    private static final String NAQVIS_INDEX = "R";

    public Sample {
        measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        variables = List.copyOf(variables);
    }

    /** A start is no iteration, so it repeats the number before it. A search's reports form one course. */
    boolean startsAnewAfter(Sample before) {
        if (measures.containsKey(Progress.NODES)) {
            return !before.measures.containsKey(Progress.NODES);
        }
        return iteration == before.iteration
                || !algorithm.equals(before.algorithm)
                || measure(NAQVIS_INDEX) > before.measure(NAQVIS_INDEX);
    }

    /** One of the algorithm's own figures, or NaN if it gave none of that name. */
    public double measure(String name) {
        return measures.getOrDefault(name, Double.NaN);
    }
}
