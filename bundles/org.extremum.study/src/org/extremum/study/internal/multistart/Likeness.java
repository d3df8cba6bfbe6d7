package org.extremum.study.internal.multistart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.BoundDistances;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Decides whether two solves ended at the same solution. */
public final class Likeness {
    private static final int OBJECTIVE_SAMPLES = 9;
    private static final double ROUNDING = 1e-12;

    /** Irrational, so that they do not land on further solutions in a regular pattern. */
    private static final double[] SHARES_BETWEEN = {(3 - Math.sqrt(5)) / 2, Math.sqrt(0.5)};

    private final Problem problem;
    private final Bounds box;
    private final double tolerance;

    /** One, or less if the objective varies less than that over the box. */
    private final double objectiveUnit;

    public Likeness(Problem problem, Halton starts, double tolerance) {
        this.problem = problem;
        this.tolerance = tolerance;
        box = starts.box();
        DoubleSummaryStatistics objectives = IntStream.range(0, OBJECTIVE_SAMPLES)
                .mapToDouble(index -> objectiveAt(starts.point(index)))
                .filter(Double::isFinite)
                .summaryStatistics();
        double variation = objectives.getMax() - objectives.getMin();
        objectiveUnit = variation > 0 ? Math.min(1, variation) : 1;
    }

    /** Whether the points differ by no more than the solver's tolerance can explain. */
    boolean coincide(Point first, Point second) {
        return !differInDiscrete(first, second)
                && distance(first.variables().values(), second.variables().values()) <= 1;
    }

    /** Whether a solve that ended at a point stands for a solution at {@code x}, in either of the two ways. */
    boolean reaches(Point end, double[] x) {
        return distance(end.variables().values(), x) <= 1 || shareFlat(end, x, objectiveAt(x));
    }

    /** The largest difference in a variable, as a multiple of what the solver's tolerance can explain. */
    double distance(double[] first, double[] second) {
        double allowed = Math.sqrt(tolerance);
        double distance = 0;
        for (int j = 0; j < box.size(); j++) {
            double width = box.upper(j) - box.lower(j);
            double unit = width > 0 ? Math.min(1, width) : 1;
            double explained = allowed * unit + 10 * tolerance * Math.abs(first[j]);
            distance = Math.max(distance, Math.abs(first[j] - second[j]) / explained);
        }
        return distance;
    }

    /**
     * Whether the way from one point to the other is level and feasible. Solves scatter widely over a flat solution,
     * and yet it is one solution.
     */
    boolean shareFlat(Point first, Point second) {
        return !differInDiscrete(first, second)
                && shareFlat(first, second.variables().values(), second.objective());
    }

    private boolean shareFlat(Point first, double[] second, double secondObjective) {
        if (!isLevel(first.objective(), secondObjective)) {
            return false;
        }
        for (double share : SHARES_BETWEEN) {
            double[] between = first.variables().values();
            Vectors.scale(1 - share, between);
            Vectors.addScaled(share, second, between);
            Points.clamp(between, problem.variableBounds());
            if (!isLevel(first.objective(), objectiveAt(between)) || !isFeasible(between)) {
                return false;
            }
        }
        return true;
    }

    private static boolean differInDiscrete(Point first, Point second) {
        return IntStream.range(0, first.variables().size())
                .filter(first.variables()::isDiscrete)
                .anyMatch(j -> first.variables().value(j) != second.variables().value(j));
    }

    private boolean isLevel(double first, double second) {
        return Math.abs(first - second) <= 10 * tolerance * objectiveUnit + ROUNDING * Math.abs(first);
    }

    private boolean isFeasible(double[] x) {
        double[] values = new double[problem.constraintCount()];
        try {
            problem.constraints(x, values);
        } catch (Exception | StackOverflowError undefined) {
            return false;
        }
        return BoundDistances.largestViolation(problem.constraintBounds(), values, row -> 1) <= Math.sqrt(tolerance);
    }

    private double objectiveAt(double[] x) {
        try {
            return problem.objective(x);
        } catch (Exception | StackOverflowError undefined) {
            return Double.NaN;
        }
    }
}
