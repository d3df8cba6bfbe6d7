package org.extremum.core.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.formula.Enclosure;
import org.extremum.core.formula.Outward;

/** A weighted sum of constraints that is convex, so that each of its tangents lies below it. */
record ConvexSum(int[] constraints, double[] weights) {
    /**
     * Each side of a nonlinear constraint that is convex by itself, and then the sum of all under the given weights if
     * that adds anything.
     */
    static List<ConvexSum> find(Problem problem, Enclosure enclosure, double[] weights) {
        Bounds limits = problem.constraintBounds();
        List<ConvexSum> sums = new ArrayList<>();
        List<Integer> weighted = new ArrayList<>();
        boolean covered = true;
        for (int i = 0; i < limits.size(); i++) {
            for (int side = -1; side <= 1 && !problem.isLinear(i); side += 2) {
                if (Double.isFinite(side > 0 ? limits.upper(i) : limits.lower(i))) {
                    ConvexSum sum = new ConvexSum(new int[] {i}, new double[] {side});
                    boolean convex = enclosure.isConvex(sum.constraints, sum.weights, true);
                    if (convex) {
                        sums.add(sum);
                    }
                    if (side * weights[i] > 0) {
                        weighted.add(i);
                        covered &= convex;
                    }
                }
            }
        }
        ConvexSum whole = new ConvexSum(
                weighted.stream().mapToInt(i -> i).toArray(),
                weighted.stream().mapToDouble(i -> weights[i]).toArray());
        if (!covered && enclosure.isConvex(whole.constraints, whole.weights, true)) {
            sums.add(whole);
        }
        return sums;
    }

    /** The most that the sum may be. */
    double limit(Bounds limits) {
        double limit = 0;
        for (int k = 0; k < constraints.length; k++) {
            double side = weights[k] > 0 ? limits.upper(constraints[k]) : limits.lower(constraints[k]);
            limit = Outward.addUp(limit, Outward.multiplyUp(weights[k], side));
        }
        return limit;
    }

    /** The sum of one number for each constraint, under these weights or their magnitudes. */
    double of(double[] values, boolean magnitudes) {
        double sum = 0;
        for (int k = 0; k < constraints.length; k++) {
            sum += (magnitudes ? Math.abs(weights[k]) : weights[k]) * values[constraints[k]];
        }
        return sum;
    }
}
