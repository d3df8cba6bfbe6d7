package org.extremum.algorithms.tree.internal.form;

import java.util.Map;
import org.extremum.algorithms.kit.simplex.LinearRow;

/**
 * A constraint or the objective, as a sum of columns within limits.
 *
 * @param weights its nonlinear part is that of the model's functions times these, by position; the objective is last
 */
public record Demand(LinearRow row, Map<Integer, Double> weights) {
    /** Whether a relaxation could cheat by making the sum too small, for side +1, or too large, for -1. */
    public boolean minds(int side) {
        return Double.isFinite(side > 0 ? row.upper() : row.lower());
    }
}
