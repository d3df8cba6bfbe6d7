package org.extremum.algorithms.tree.internal.form;

import java.util.LinkedHashMap;
import java.util.Map;

/** A constraint or the objective, while it is still a polynomial and may be rewritten. */
final class Draft {
    final Polynomial body;

    /** Its nonlinear part is that of the model's functions times these weights, by position; the objective is last. */
    final Map<Integer, Double> weights = new LinkedHashMap<>();

    double lower;
    double upper;

    Draft(Polynomial body, double lower, double upper) {
        this.body = body;
        this.lower = lower;
        this.upper = upper;
    }

    boolean isFree() {
        return lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY;
    }

    /** +1 if only too small a value is a danger, -1 if only too large a one, and otherwise 0. */
    int side() {
        return lower == Double.NEGATIVE_INFINITY ? 1 : upper == Double.POSITIVE_INFINITY ? -1 : 0;
    }
}
