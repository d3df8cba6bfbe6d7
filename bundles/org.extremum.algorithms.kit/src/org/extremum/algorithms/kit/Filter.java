package org.extremum.algorithms.kit;

import java.util.Arrays;

/** Pairs of violation and objective, each of which a new iterate must improve on in one respect or the other. */
public final class Filter {
    private final double margin;
    private double[] violations = new double[8];
    private double[] objectives = new double[8];
    private int size;

    /** @param margin the improvement asked for, as a share of the violation */
    public Filter(double margin) {
        this.margin = margin;
    }

    public void clear() {
        size = 0;
    }

    public boolean accepts(double violation, double objective) {
        for (int k = 0; k < size; k++) {
            if (violation >= (1 - margin) * violations[k] && objective >= objectives[k] - margin * violation) {
                return false;
            }
        }
        return true;
    }

    /** Adds a pair and drops those that it dominates. */
    public void add(double violation, double objective) {
        int kept = 0;
        for (int k = 0; k < size; k++) {
            if (violations[k] < violation || objectives[k] < objective) {
                violations[kept] = violations[k];
                objectives[kept++] = objectives[k];
            }
        }
        if (kept == violations.length) {
            violations = Arrays.copyOf(violations, 2 * kept);
            objectives = Arrays.copyOf(objectives, 2 * kept);
        }
        violations[kept] = violation;
        objectives[kept] = objective;
        size = kept + 1;
    }
}
