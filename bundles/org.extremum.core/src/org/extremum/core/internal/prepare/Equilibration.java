package org.extremum.core.internal.prepare;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;

/**
 * Guesses the sizes of variables that start at zero, as those that make the terms of each function most alike. This is
 * least squares on logarithms (Curtis and Reid 1972), tied down by the sizes that are known, so a change of units
 * changes the guesses in the same way.
 */
final class Equilibration {
    /** Sweeps spread a size to the neighbours. Few suffice, and more would let it drift along a long chain. */
    private static final int MOST_SWEEPS = 40;

    private static final int WORK = 200_000;
    private static final int LEAST_SWEEPS = 4;

    /** A size that has changed by less than this power of two has settled. */
    private static final double SETTLED = 0.05;

    /** Bounds are often far wider than the variable is large, so they decide only where nothing else does. */
    private static final double RANGE_WEIGHT = 0.02;

    /** No choice of units makes one coefficient this small beside another. An exponential does. */
    static final double DIED_AWAY = 1e-40;

    private final int objective;
    private final double[] sizes;

    // Observation k says that function[k] has about the size of 2^logarithm[k] times variable[k]^power[k].
    private final int[] function;
    private final int[] variable;
    private final int[] power;
    private final double[] logarithm;
    private int count;

    private Equilibration(Problem problem, double[] sizes) {
        this.sizes = sizes;
        objective = problem.constraintCount();
        int capacity = problem.jacobianPattern().size() + objective + 3 * sizes.length;
        function = new int[capacity];
        variable = new int[capacity];
        power = new int[capacity];
        logarithm = new double[capacity];
    }

    /**
     * Fills in the sizes that are zero.
     *
     * @return the largest term that they give each constraint and, last, the objective; zero where none is known
     */
    static double[] complete(Linearization at, double[] sizes) {
        Equilibration equilibration = new Equilibration(at.problem, sizes);
        equilibration.observeConstraints(at);
        equilibration.observeObjective(at);
        equilibration.observeBounds(at.variableBounds);
        equilibration.solve();
        return equilibration.largestTerms();
    }

    private void observe(int inFunction, double coefficient, int ofVariable, int exponent) {
        if (coefficient != 0 && Double.isFinite(coefficient)) {
            function[count] = inFunction;
            variable[count] = ofVariable;
            power[count] = exponent;
            logarithm[count++] = Math.getExponent(coefficient) + 0.5;
        }
    }

    /** A slope at a guard such as x ≥ 1e-20 tells of the guard, and not of the variable, unless it is constant. */
    private void observeConstraints(Linearization at) {
        Problem problem = at.problem;
        SparsePattern pattern = at.pattern;
        double[] x = at.x;
        double[] jacobian = at.jacobian;
        double[] values = at.rows;
        double[] terms = new double[objective];
        double[] steepest = new double[objective];
        for (int k = 0; k < jacobian.length; k++) {
            steepest[pattern.row(k)] = Math.max(steepest[pattern.row(k)], Math.abs(jacobian[k]));
        }
        for (int k = 0; k < jacobian.length; k++) {
            boolean dead = Math.abs(jacobian[k]) < DIED_AWAY * steepest[pattern.row(k)];
            boolean guarded =
                    x[pattern.column(k)] != 0 && sizes[pattern.column(k)] == 0 && !problem.isLinear(pattern.row(k));
            observe(pattern.row(k), dead || guarded ? 0 : jacobian[k], pattern.column(k), 1);
            terms[pattern.row(k)] += Math.abs(jacobian[k] * x[pattern.column(k)]);
        }
        Bounds bounds = problem.constraintBounds();
        for (int i = 0; i < objective; i++) {
            double toLower = Math.abs(values[i] - bounds.lower(i));
            double toUpper = Math.abs(values[i] - bounds.upper(i));
            double distance = Math.min(toLower == 0 ? toUpper : toLower, toUpper == 0 ? toLower : toUpper);
            // What is left where terms cancel says nothing of their size.
            boolean cancelled = distance < 1e-3 * (Math.abs(values[i]) + terms[i]);
            observe(i, cancelled || distance < DIED_AWAY * steepest[i] ? 0 : distance, 0, 0);
        }
    }

    /** The objective's value says nothing, since a constant may have been added. */
    private void observeObjective(Linearization at) {
        Problem problem = at.problem;
        double[] x = at.x;
        for (int j = 0; j < x.length; j++) {
            observe(objective, at.gradient[j], j, 1);
        }
        if (problem.derivatives() == Derivatives.SECOND && !problem.isObjectiveLinear()) {
            SparsePattern pattern = problem.hessianPattern().orElseThrow();
            double[] hessian = new double[pattern.size()];
            problem.hessian(x, 1, new double[objective], hessian);
            double[] diagonal = Magnitudes.diagonal(pattern, hessian);
            for (int j = 0; j < x.length; j++) {
                observe(objective, diagonal[j], j, 2);
            }
        }
    }

    /** A range is a term of one more function, whose size is one. */
    private void observeBounds(Bounds bounds) {
        for (int j = 0; j < sizes.length; j++) {
            observe(objective + 1, 1 / (bounds.upper(j) - bounds.lower(j)), j, 1);
        }
    }

    private void solve() {
        double[] logarithms = new double[sizes.length];
        Arrays.setAll(logarithms, j -> sizes[j] > 0 ? Math.getExponent(sizes[j]) + 0.5 : 0);
        int sweeps = Math.max(LEAST_SWEEPS, Math.min(MOST_SWEEPS, WORK / (count + 1)));
        boolean[] known = new boolean[sizes.length];
        for (int j = 0; j < known.length; j++) {
            known[j] = sizes[j] > 0;
        }
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < sweeps && change > SETTLED; sweep++) {
            change = fitVariables(fitFunctions(logarithms, known), logarithms, known);
        }
        for (int j = 0; j < sizes.length; j++) {
            sizes[j] = sizes[j] > 0 ? sizes[j] : Math.scalb(1.0, (int) Math.round(logarithms[j]));
        }
    }

    private double[] largestTerms() {
        double[] largest = new double[objective + 1];
        for (int k = 0; k < count && function[k] <= objective; k++) {
            double term = Math.scalb(1.0, (int) logarithm[k] + power[k] * Math.getExponent(sizes[variable[k]]));
            largest[function[k]] = Math.max(largest[function[k]], term);
        }
        return largest;
    }

    /** The mean of each function's terms: of those known so far if there are any, and else of all. */
    private double[] fitFunctions(double[] logarithms, boolean[] known) {
        double[] sums = new double[objective + 2];
        double[] weights = new double[objective + 2];
        for (int k = 0; k < count; k++) {
            double weight = power[k] == 0 || known[variable[k]] ? 1 : Linearization.ROUNDING;
            sums[function[k]] += weight * (logarithm[k] + power[k] * logarithms[variable[k]]);
            weights[function[k]] += weight;
        }
        for (int i = 0; i <= objective; i++) {
            sums[i] /= weights[i];
        }
        sums[objective + 1] = 0;
        return sums;
    }

    private double fitVariables(double[] functions, double[] logarithms, boolean[] known) {
        double[] sums = new double[sizes.length];
        double[] weights = new double[sizes.length];
        for (int k = 0; k < count; k++) {
            double weight = function[k] > objective ? RANGE_WEIGHT : power[k];
            sums[variable[k]] += weight * (functions[function[k]] - logarithm[k]);
            weights[variable[k]] += weight * power[k];
        }
        double change = 0;
        for (int j = 0; j < sizes.length; j++) {
            if (sizes[j] == 0 && weights[j] > 0) {
                change = Math.max(change, Math.abs(sums[j] / weights[j] - logarithms[j]));
                logarithms[j] = sums[j] / weights[j];
                known[j] = true;
            }
        }
        return change;
    }
}
