package org.extremum.core.internal.prepare;

import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Sense;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.BoundDistances;
import org.extremum.linalg.arrays.Vectors;

/** What all the evaluations of a solve have shown: the best point, and how often there was no value. */
public final class ValueLog {
    private final Problem problem;
    private final double tolerance;
    private final Bounds rowBounds;
    private final double sign;
    private double[] best = {};
    private double[] bestRows = {};
    private double bestObjective;
    private double bestViolation = Double.POSITIVE_INFINITY;
    private long undefined;

    public ValueLog(Problem problem, double tolerance) {
        this.problem = problem;
        this.tolerance = tolerance;
        rowBounds = problem.constraintBounds();
        sign = problem.sense() == Sense.MAXIMIZE ? -1 : 1;
    }

    /** Keeps the feasible point with the best objective or, failing that, the least violated. */
    void record(double[] x, double objective, double[] rows) {
        if (!Double.isFinite(objective) || !Vectors.isFinite(rows) || !Vectors.isFinite(x)) {
            return;
        }
        double violation = BoundDistances.largestViolation(rowBounds, rows, row -> 1);
        double excess = Math.max(tolerance, violation) - Math.max(tolerance, bestViolation);
        if (excess < 0 || (excess == 0 && sign * objective < sign * bestObjective)) {
            best = x.clone();
            bestRows = rows.clone();
            bestObjective = objective;
            bestViolation = violation;
        }
    }

    void recordUndefined() {
        undefined++;
    }

    private boolean isEmpty() {
        return !Double.isFinite(bestViolation);
    }

    /** The best point, of which only values are known. This evaluates nothing. */
    public Point bestPoint() {
        if (isEmpty()) {
            return Point.NONE;
        }
        return new Point(
                PointKind.UNCHECKED,
                bestObjective,
                bestViolation,
                Double.NaN,
                new Quantities(problem.variableNames(), problem.variableBounds(), best, new double[best.length]),
                new Quantities(problem.constraintNames(), rowBounds, bestRows, new double[bestRows.length]));
    }

    /** Says that points were avoided, which may be why a solve failed. */
    public Optional<String> avoided() {
        if (isEmpty() || undefined == 0) {
            return Optional.empty();
        }
        return Optional.of(Numbers.count(undefined, "call") + " gave no value, and such points were avoided."
                + " If the best point lies at their edge, state that edge as a bound or a constraint.");
    }
}
