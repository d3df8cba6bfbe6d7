package org.extremum.core.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.extremum.core.Problem;
import org.extremum.core.formula.Enclosure;
import org.extremum.core.formula.Formula;
import org.extremum.core.formula.Interval;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * Cuts off one point after another by tangents of convex sums, as in Kelley's method. They are taken no further from
 * the best point than where the violation has grown a few times, since distant tangents prove little.
 */
final class CuttingPlanes {
    private static final double GROWTH = 4;
    private static final double SHRINKAGE = 0.5;
    private static final int MOST_RETREATS = 100;

    /** The sum that each slab so far is a tangent of. */
    final List<ConvexSum> sources = new ArrayList<>();

    final List<Slab> slabs = new ArrayList<>();
    private final Problem problem;
    private final Formula formula;
    private final CompressedRows entries;
    private final List<ConvexSum> sums;
    private final double tolerance;

    /** The sizes of the constraints' terms at the start, against which violations are compared. */
    private final double[] sizes;

    private double[] best;
    private double leastViolation;

    CuttingPlanes(
            Problem problem,
            Formula formula,
            CompressedRows entries,
            List<ConvexSum> sums,
            double[] x,
            double tolerance) {
        this.formula = formula;
        this.problem = problem;
        this.entries = entries;
        this.sums = sums;
        sizes = formula.termSizes(x);
        this.tolerance = tolerance;
        best = x;
        leastViolation = violation(x);
    }

    /** Adds tangents on the way to a point. Returns whether there were any. */
    boolean cutTowards(double[] target) {
        double[] x = target.clone();
        double violation = Double.NaN;
        for (int count = 0; count < MOST_RETREATS; count++) {
            for (int j = 0; j < x.length; j++) {
                x[j] = problem.variableBounds().clamp(j, count == 0 ? x[j] : best[j] + SHRINKAGE * (x[j] - best[j]));
            }
            violation = violation(x);
            if (Double.isFinite(violation) && !(violation > GROWTH * leastViolation && leastViolation > 0)) {
                break;
            }
        }
        if (violation > 0 && !(violation >= leastViolation && leastViolation > 0)) {
            best = x;
            leastViolation = violation;
        }
        return cutAt(x);
    }

    private boolean cutAt(double[] x) {
        RowTangents local = new RowTangents(problem, entries, x);
        double[] terms = formula.termSizes(x);
        int before = slabs.size();
        for (ConvexSum sum : sums) {
            double limit = sum.limit(problem.constraintBounds());
            Enclosure.Row tangent = local.tangent(sum.constraints(), sum.weights());
            double excess = sum.of(local.values, false) - limit;
            double slack = tolerance * sum.of(terms, true);
            if (excess > slack + tolerance * Math.abs(limit)
                    && tangent.remainder().isPoint()) {
                Interval limits = new Interval(Double.NEGATIVE_INFINITY, limit + slack);
                slabs.add(Slab.of(tangent, limits, problem.variableBounds(), tolerance));
                sources.add(sum);
            }
        }
        return slabs.size() > before;
    }

    /** The largest relative excess of a constraint; NaN where one is undefined. */
    private double violation(double[] x) {
        double[] values = new double[problem.constraintCount()];
        problem.constraints(x, values);
        double violation = 0;
        for (ConvexSum sum : sums) {
            double limit = sum.limit(problem.constraintBounds());
            double size = Math.abs(limit) + sum.of(sizes, true);
            violation = size > 0 ? Math.max(violation, (sum.of(values, false) - limit) / size) : violation;
        }
        return violation;
    }
}
