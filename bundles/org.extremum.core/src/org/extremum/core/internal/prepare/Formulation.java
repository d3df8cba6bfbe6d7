package org.extremum.core.internal.prepare;

import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.Points;
import org.extremum.core.toolkit.ScaledProblem;
import org.extremum.linalg.SparsePattern;

/**
 * The problem that an algorithm is given, and the way back from it. Fixed variables are gone, and so are constraints
 * that are bounds or cannot be violated. Tiny variables and functions are scaled up.
 */
public final class Formulation {
    private final Presolve presolve;
    private final Units units;
    private final double[] wholeStart;
    private final Selection variables;
    private final Selection rows;
    private final int wholeRowCount;
    private final Problem problem;

    /** @param whole a problem that starts within the bounds of {@code presolve}, at a point where it is defined */
    public Formulation(Problem whole, Presolve presolve, Units units, double tolerance) {
        this.presolve = presolve;
        this.units = units;
        wholeStart = whole.start();
        wholeRowCount = whole.constraintCount();
        Bounds bounds = presolve.bounds();
        boolean[] fixed = new boolean[wholeStart.length];
        for (int j = 0; j < fixed.length; j++) {
            fixed[j] = bounds.isFixed(j);
        }
        variables = new Selection(fixed);
        rows = new Selection(idleRows(whole, fixed, tolerance));
        boolean nothingRemoved = variables.isWhole() && rows.isWhole();
        problem = scaledUp(stretched(nothingRemoved ? whole : new ReducedProblem(whole, bounds, variables, rows)));
    }

    private boolean[] idleRows(Problem whole, boolean[] fixed, double tolerance) {
        SparsePattern pattern = whole.jacobianPattern();
        boolean[] varies = new boolean[wholeRowCount];
        for (int k = 0; k < pattern.size(); k++) {
            varies[pattern.row(k)] |= !fixed[pattern.column(k)];
        }
        double[] values = new double[wholeRowCount];
        whole.constraints(wholeStart, values);
        Bounds bounds = whole.constraintBounds();
        boolean[] idle = new boolean[wholeRowCount];
        for (int i = 0; i < idle.length; i++) {
            boolean holds = Math.abs(values[i] - bounds.clamp(i, values[i])) <= tolerance * units.constraint(i);
            idle[i] = presolve.isAbsorbed(i) || bounds.isFree(i) || (!varies[i] && holds);
        }
        return idle;
    }

    private Problem stretched(Problem reduced) {
        double[] sizes = new double[variables.size()];
        boolean anyTiny = false;
        for (int j = 0; j < sizes.length; j++) {
            sizes[j] = unit(j);
            anyTiny |= sizes[j] != 1;
        }
        return anyTiny ? new StretchedProblem(reduced, sizes) : reduced;
    }

    private double unit(int variable) {
        return units.variable(variables.inWhole(variable));
    }

    private Problem scaledUp(Problem reduced) {
        double[] factors = new double[rows.size()];
        boolean anyTiny = units.objective() != 1;
        for (int i = 0; i < factors.length; i++) {
            factors[i] = 1 / units.constraint(rows.inWhole(i));
            anyTiny |= factors[i] != 1;
        }
        return anyTiny ? new ScaledProblem(reduced, 1 / units.objective(), factors) : reduced;
    }

    public Problem problem() {
        return problem;
    }

    /** The whole problem, through any channel, as it is judged. */
    public Problem judged(Problem whole) {
        return presolve.withFixings(whole);
    }

    /** The bounds of all the variables, with the constraints that amount to bounds. */
    public Bounds impliedBounds() {
        return presolve.bounds();
    }

    /** What one unit of this problem's objective is worth in the whole problem's. */
    public double objectiveUnit() {
        return units.objective();
    }

    /** All the variables, within their bounds, in a new array. */
    public double[] expand(double[] x) {
        Bounds bounds = problem.variableBounds();
        double[] whole = wholeStart.clone();
        for (int j = 0; j < variables.size(); j++) {
            whole[variables.inWhole(j)] = bounds.clamp(j, x[j]) * unit(j);
        }
        return whole;
    }

    /** The variables that the algorithm sees, within the bounds that it sees. */
    public double[] reduce(double[] wholeX) {
        double[] x = variables.gather(wholeX);
        for (int j = 0; j < x.length; j++) {
            x[j] /= unit(j);
        }
        return Points.clamp(x, problem.variableBounds());
    }

    /**
     * The multipliers of all constraints, unscaled, in a new array.
     *
     * @param source the whole problem, through the channel that should pay for any evaluation
     * @param weighViolations whether they weigh violations, with no part for the objective
     */
    public double[] expandMultipliers(Problem source, double[] wholeX, double[] multipliers, boolean weighViolations) {
        double[] whole = new double[wholeRowCount];
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.inWhole(i);
            whole[row] = multipliers[i] * units.objective() / units.constraint(row);
        }
        presolve.restoreMultipliers(source, wholeX, weighViolations ? 0 : 1, whole);
        return whole;
    }
}
