package org.extremum.core.internal.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.extremum.core.Point;
import org.extremum.core.Progress;
import org.extremum.core.toolkit.Searches;

/**
 * How a search stands, in the user's terms.
 *
 * @param best {@link Point#NONE} while there is no feasible point
 */
record SearchReport(String algorithm, long nodes, long open, double seconds, double bound, Point best, double[] start)
        implements Progress {
    @Override
    public int iteration() {
        return (int) Math.min(nodes, Integer.MAX_VALUE);
    }

    @Override
    public double objective() {
        return best.objective();
    }

    @Override
    public double violation() {
        return best.violation();
    }

    @Override
    public double stationarity() {
        return best.stationarity();
    }

    @Override
    public Map<String, Double> measures() {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put(BOUND, bound);
        measures.put(GAP, Searches.gap(best.objective(), bound));
        measures.put(NODES, (double) nodes);
        measures.put(OPEN, (double) open);
        return Collections.unmodifiableMap(measures);
    }

    @Override
    public double[] variables() {
        return best == Point.NONE ? start.clone() : best.variables().values();
    }
}
