package org.extremum.core.internal.prepare;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.SparsePattern;

/**
 * Turns each linear constraint on a single variable into a bound. People write {@code x >= 0} either way, but only a
 * bound keeps an algorithm from taking the logarithm of a negative x on its way.
 */
public final class Presolve {
    private static final int NONE = -1;

    private final Problem problem;
    private final SparsePattern pattern;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] absorbed;

    // For each variable, the Jacobian entry of the constraint that gave it its bound.
    private final int[] lowerEntry;
    private final int[] upperEntry;

    private Presolve(Problem problem) {
        this.problem = problem;
        pattern = problem.jacobianPattern();
        int n = problem.variableCount();
        lower = new double[n];
        upper = new double[n];
        Bounds bounds = problem.variableBounds();
        for (int j = 0; j < n; j++) {
            lower[j] = bounds.lower(j);
            upper[j] = bounds.upper(j);
        }
        absorbed = new boolean[problem.constraintCount()];
        lowerEntry = new int[n];
        Arrays.fill(lowerEntry, NONE);
        upperEntry = lowerEntry.clone();
    }

    /** Leaves the problem as it is, for an algorithm that takes no bounds. */
    public static Presolve none(Problem problem) {
        return new Presolve(problem);
    }

    /** @param differenced whether the derivatives are only differences */
    public static Presolve of(Problem problem, boolean differenced) {
        Presolve presolve = new Presolve(problem);
        presolve.absorbSingletons(differenced);
        return presolve;
    }

    private void absorbSingletons(boolean differenced) {
        Bounds bounds = problem.variableBounds();
        // Nearest to zero, a constant is not lost in the rounding error of the variable's term.
        double[] x = Points.clamp(new double[lower.length], bounds);
        int[] freeEntries = new int[absorbed.length];
        int[] lastEntry = new int[absorbed.length];
        for (int k = 0; k < pattern.size(); k++) {
            if (!bounds.isFixed(pattern.column(k))) {
                freeEntries[pattern.row(k)]++;
                lastEntry[pattern.row(k)] = k;
            }
        }
        double[] jacobian = {};
        double[] offsets = {};
        for (int i = 0; i < absorbed.length; i++) {
            if (freeEntries[i] != 1 || !problem.isLinear(i)) {
                continue;
            }
            if (jacobian.length == 0) {
                jacobian = new double[pattern.size()];
                offsets = new double[absorbed.length];
                problem.constraints(x, offsets);
                if (differenced) {
                    secants(x, offsets, jacobian);
                } else {
                    // The coefficients are the same everywhere, and the derivatives at the start are wanted anyway.
                    problem.jacobian(Points.clamp(problem.start(), bounds), jacobian);
                }
            }
            int entry = lastEntry[i];
            absorb(entry, jacobian[entry], offsets[i] - jacobian[entry] * x[pattern.column(entry)]);
        }
    }

    /** A long step gives a linear function's coefficient to all its digits, where a short one gives ten. */
    private void secants(double[] x, double[] values, double[] jacobian) {
        double[] far = Points.shift(x, Points.sizes(x, j -> 1), j -> 1, problem.variableBounds());
        double[] there = new double[values.length];
        problem.constraints(far, there);
        for (int k = 0; k < jacobian.length; k++) {
            int j = pattern.column(k);
            jacobian[k] = (there[pattern.row(k)] - values[pattern.row(k)]) / (far[j] - x[j]);
        }
    }

    private void absorb(int entry, double coefficient, double offset) {
        int row = pattern.row(entry);
        int variable = pattern.column(entry);
        double first = (problem.constraintBounds().lower(row) - offset) / coefficient;
        double second = (problem.constraintBounds().upper(row) - offset) / coefficient;
        double least = Math.min(first, second);
        double most = Math.max(first, second);
        // A contradiction stays a constraint, to be found and named like any other.
        if (coefficient == 0 || !(least <= upper[variable] && most >= lower[variable])) {
            return;
        }
        if (least > lower[variable]) {
            lower[variable] = least;
            lowerEntry[variable] = entry;
        }
        if (most < upper[variable]) {
            upper[variable] = most;
            upperEntry[variable] = entry;
        }
        absorbed[row] = true;
    }

    /** The variables' bounds, tightened. */
    public Bounds bounds() {
        return new Bounds(lower, upper);
    }

    /** Whether the constraint has become a bound. */
    public boolean isAbsorbed(int constraint) {
        return absorbed[constraint];
    }

    /** Gives each absorbed constraint the multiplier of the bound that it became, from the forces on the bounds. */
    void restoreMultipliers(double[] jacobian, double[] forces, double[] multipliers) {
        for (int j = 0; j < forces.length; j++) {
            int entry = forces[j] > 0 ? lowerEntry[j] : upperEntry[j];
            if (entry != NONE && forces[j] != 0 && Double.isFinite(forces[j])) {
                multipliers[pattern.row(entry)] = -forces[j] / jacobian[entry];
            }
        }
    }
}
