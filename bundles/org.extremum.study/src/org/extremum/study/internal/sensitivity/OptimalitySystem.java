package org.extremum.study.internal.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.toolkit.Activity;
import org.extremum.core.toolkit.BoundDistances;
import org.extremum.core.toolkit.LagrangianGradient;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * The equations that a solution satisfies while its active set stays the same: the Lagrangian's gradient is zero, and
 * each active row rests on its limit (Fiacco 1976).
 *
 * <p>A solver stops within its tolerance, where a slack or a multiplier that should be zero may be as large as the
 * tolerance's square root. So the point is first polished by Newton's method, and the active set corrected.
 */
public final class OptimalitySystem {
    private static final int NEWTON_STEPS = 3;
    private static final int MOST_REVISIONS = 5;

    /** A relative slack, or a multiplier's share in the forces, below which it counts as zero. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Problem problem;
    private final ActiveRows active;
    private final int variables;
    private final int constraints;

    /** The constraints on discrete variables alone. They limit nothing that can move, and have no dual of their own. */
    private final BitSet idle = new BitSet();

    /** The variables, and then a multiplier for each row. */
    private double[] unknowns;

    private LinearizedSystem matrix;

    public OptimalitySystem(Problem solved, Point point) {
        variables = solved.variableCount();
        constraints = solved.constraintCount();
        if (point.variables().size() != variables || point.constraints().size() != constraints) {
            throw new IllegalArgumentException("The result is not that of this problem.");
        }
        problem = Differentiated.twice(solved);
        active = new ActiveRows(point);
        if (point.variables().hasDiscrete()) {
            SparsePattern pattern = problem.jacobianPattern();
            idle.set(0, constraints);
            IntStream.range(0, pattern.size())
                    .filter(k -> !point.variables().isDiscrete(pattern.column(k)))
                    .forEach(k -> idle.clear(pattern.row(k)));
        }
        unknowns = Arrays.copyOf(point.variables().values(), variables + active.rowCount());
        for (int row = 0; row < active.rowCount(); row++) {
            double dual = row < constraints
                    ? point.constraints().dual(row)
                    : point.variables().dual(row - constraints);
            unknowns[variables + row] = active.isActive(row) && Double.isFinite(dual) ? -dual : 0;
        }
        matrix = linearize();
        polish();
        for (int round = 0; round < MOST_REVISIONS && reviseActiveSet(); round++) {
            matrix = linearize();
            polish();
        }
    }

    int variableCount() {
        return variables;
    }

    int constraintCount() {
        return constraints;
    }

    boolean isActive(int row) {
        return active.isActive(row);
    }

    boolean isIdle(int row) {
        return idle.get(row);
    }

    /** How many of the active rows are idle, and so depend on the others as a matter of course. */
    int activeIdleRows() {
        return (int) idle.stream().filter(active::isActive).count();
    }

    LinearizedSystem matrix() {
        return matrix;
    }

    /** The equations' values for another problem of the same shape, and after them its Lagrangian. */
    double[] equationsOf(Problem varied) {
        return equations(Differentiated.twice(varied), unknowns);
    }

    /** The inequalities that are at a limit with a multiplier of zero, and so on the point of joining or leaving. */
    List<Integer> weaklyActive() {
        double[] values = active.values(problem, x(unknowns));
        double[] shares = matrix.shares(unknowns);
        IntPredicate weak = row -> switch (active.activity(row)) {
            case LOWER, UPPER -> shares[row] <= NEGLIGIBLE || pullsAway(row);
            case INACTIVE ->
                Math.min(slack(row, values, Activity.LOWER), slack(row, values, Activity.UPPER)) <= NEGLIGIBLE;
            default -> false;
        };
        return IntStream.range(0, active.rowCount())
                .filter(row -> !isIdle(row))
                .filter(weak)
                .boxed()
                .toList();
    }

    private LinearizedSystem linearize() {
        return new LinearizedSystem(problem, active, x(unknowns), multipliers(unknowns));
    }

    private void polish() {
        double[] residual = residual(unknowns);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] trial = matrix.cancel(residual);
            Vectors.addScaled(1, unknowns, trial);
            for (int j = 0; j < variables; j++) {
                // Rounding must not carry a variable past its bound, where the problem may be undefined.
                trial[j] = active.isActive(constraints + j)
                        ? active.limit(problem, constraints + j)
                        : problem.variableBounds().clamp(j, trial[j]);
            }
            double[] after = residual(trial);
            if (!(Vectors.maxNorm(after) < Vectors.maxNorm(residual))) {
                return;
            }
            unknowns = trial;
            residual = after;
            matrix = linearize();
        }
    }

    /** Frees the rows whose multipliers clearly pull away from their limits, and adds those clearly passed. */
    private boolean reviseActiveSet() {
        double[] values = active.values(problem, x(unknowns));
        double[] shares = matrix.shares(unknowns);
        boolean changed = false;
        for (int row = 0; row < active.rowCount(); row++) {
            Activity before = active.activity(row);
            if (!isIdle(row) && pullsAway(row) && shares[row] > NEGLIGIBLE) {
                active.set(row, Activity.INACTIVE);
                unknowns[variables + row] = 0;
            } else if (before == Activity.INACTIVE && slack(row, values, Activity.LOWER) < -NEGLIGIBLE) {
                active.set(row, Activity.LOWER);
            } else if (before == Activity.INACTIVE && slack(row, values, Activity.UPPER) < -NEGLIGIBLE) {
                active.set(row, Activity.UPPER);
            }
            changed |= active.activity(row) != before;
        }
        return changed;
    }

    private boolean pullsAway(int row) {
        double pressure = unknowns[variables + row] * (problem.sense() == Sense.MAXIMIZE ? -1 : 1);
        return active.activity(row) == Activity.LOWER
                ? pressure > 0
                : active.activity(row) == Activity.UPPER && pressure < 0;
    }

    private double slack(int row, double[] values, Activity side) {
        double limit = active.limit(problem, row, side);
        if (Double.isInfinite(limit)) {
            return Double.POSITIVE_INFINITY;
        }
        double gap = side == Activity.LOWER ? values[row] - limit : limit - values[row];
        return BoundDistances.relative(gap, limit);
    }

    private double[] residual(double[] at) {
        return Arrays.copyOf(equations(problem, at), at.length);
    }

    private double[] equations(Problem of, double[] at) {
        double[] x = x(at);
        double[] gradient = new double[variables];
        new LagrangianGradient(of).evaluate(x, 1, multipliers(at), gradient);
        double[] equations = Arrays.copyOf(gradient, at.length + 1);
        double[] values = active.values(of, x);
        double lagrangian = of.objective(x);
        for (int row = 0; row < active.rowCount(); row++) {
            if (active.isActive(row)) {
                equations[variables + row] = values[row] - active.limit(of, row);
                lagrangian += at[variables + row] * equations[variables + row];
                if (row >= constraints) {
                    equations[row - constraints] += at[variables + row];
                }
            }
        }
        equations[at.length] = lagrangian;
        return equations;
    }

    private double[] x(double[] at) {
        return Arrays.copyOf(at, variables);
    }

    private double[] multipliers(double[] at) {
        return Arrays.copyOfRange(at, variables, variables + constraints);
    }
}
