package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;
import org.extremum.algorithms.kit.simplex.Simplex.Ending;

/**
 * The primal simplex method, from a feasible basis, with the Devex weights and the ratio test of Harris (1973). It may
 * shift bounds.
 */
final class PrimalMethod {
    private static final double ALLOWANCE = 0.5 * Variables.PRIMAL_TOLERANCE;
    private static final double NOISE = 1e-13;
    private static final double PERTURBATION = 5e-7;
    private static final double LARGEST_WEIGHT = 1e8;
    private static final int PATIENCE = 40;

    /** The scaled direction in which the objective falls without end. */
    final double[] ray;

    private final Tableau tableau;
    private final Variables variables;
    private final PivotRow row;
    private final Ration ration;
    private double[] reference = new double[0];
    private int stalls;

    PrimalMethod(Tableau tableau, PivotRow row, Ration ration) {
        this.tableau = tableau;
        this.row = row;
        this.ration = ration;
        variables = tableau.variables;
        ray = new double[tableau.columnCount];
    }

    /** Ends OPTIMAL for the shifted bounds, and in TROUBLE if the basis is no longer what it was taken for. */
    Ending run(double tolerance) {
        if (reference.length < variables.count) {
            reference = new double[variables.cost.length];
        }
        Arrays.fill(reference, 0, variables.count, 1);
        stalls = 0;
        while (ration.attempt()) {
            if (tableau.factor.isWorn(1) && !renew()) {
                break;
            }
            int entering = chooseEntering(tolerance + tableau.dualNoise);
            if (entering < 0) {
                if (tableau.duals == Tableau.Fit.CHECKED) {
                    return Ending.OPTIMAL;
                }
                if (!tableau.checkDuals() && !recover()) {
                    break;
                }
                continue;
            }
            if (ration.isSpent()) {
                return Ending.ITERATION_LIMIT;
            }
            Ending ending = iterate(entering);
            if (ending != Ending.OPTIMAL) {
                return ending;
            }
        }
        return Ending.TROUBLE;
    }

    private boolean renew() {
        if (!tableau.factorise()) {
            return false;
        }
        tableau.values = Tableau.Fit.STALE;
        tableau.duals = Tableau.Fit.STALE;
        tableau.updateValues();
        tableau.checkDuals();
        return true;
    }

    private boolean recover() {
        return tableau.factor.updates > 0 && renew();
    }

    private int chooseEntering(double tolerance) {
        int best = -1;
        double bestMerit = 0;
        for (int j = 0; j < variables.count; j++) {
            if (Math.abs(variables.reducedCost[j]) > tolerance) {
                double attraction = variables.attraction(j);
                if (attraction > 0 && (best < 0 || attraction * attraction > bestMerit * reference[j])) {
                    best = j;
                    bestMerit = attraction * attraction / reference[j];
                }
            }
        }
        tableau.work += 2L * variables.count;
        return best;
    }

    /** Moves one variable as far as it can go. Returns OPTIMAL if the method can go on. */
    private Ending iterate(int entering) {
        double sign = variables.reducedCost[entering] < 0 ? 1 : -1;
        tableau.computeColumn(entering);
        WorkVector column = tableau.column;
        double noise = NOISE * Math.max(1, Math.sqrt(column.squaredNorm()));
        double range = distance(entering, sign);
        double reach = reach(sign, noise);
        if (range <= reach && range < Double.POSITIVE_INFINITY) {
            tableau.moveBasics(column, sign * range);
            variables.rest(entering, sign > 0 ? Simplex.AT_UPPER : Simplex.AT_LOWER);
            tableau.iterations++;
            return Ending.OPTIMAL;
        }
        int step = largestPivot(sign, noise, reach);
        if (step < 0) {
            if (tableau.factor.updates > 0) {
                return renew() ? Ending.OPTIMAL : Ending.TROUBLE;
            }
            writeRay(entering, sign, noise);
            return Ending.UNBOUNDED;
        }
        row.computeInverse(step);
        row.computeEntries(step);
        if (!row.agrees(row.entryOf(entering), column.value[step])) {
            return recover() ? Ending.OPTIMAL : Ending.TROUBLE;
        }
        pivot(step, entering, sign);
        return Ending.OPTIMAL;
    }

    /** How far a variable can go in a direction. */
    private double distance(int j, double direction) {
        return direction > 0 ? variables.upper[j] - variables.value[j] : variables.value[j] - variables.lower[j];
    }

    private double reach(double sign, double noise) {
        WorkVector column = tableau.column;
        double reach = Double.POSITIVE_INFINITY;
        for (int k = 0; k < column.count; k++) {
            double rate = -sign * column.value[column.index[k]];
            double allowed = distance(tableau.head[column.index[k]], rate) + ALLOWANCE;
            if (allowed < 0.1 * ALLOWANCE) {
                allowed = 0.1 * ALLOWANCE;
            }
            if (allowed < reach * Math.abs(rate) && Math.abs(rate) > noise) {
                reach = allowed / Math.abs(rate);
            }
        }
        tableau.work += 5L * column.count;
        return reach * (1 + Variables.ROUNDING);
    }

    private int largestPivot(double sign, double noise, double reach) {
        WorkVector column = tableau.column;
        int best = -1;
        double largest = noise;
        for (int k = 0; k < column.count && reach < Double.POSITIVE_INFINITY; k++) {
            int step = column.index[k];
            double rate = -sign * column.value[step];
            if (Math.abs(rate) > largest && distance(tableau.head[step], rate) <= reach * Math.abs(rate)) {
                largest = Math.abs(rate);
                best = step;
            }
        }
        return best;
    }

    private void pivot(int step, int entering, double sign) {
        int leaving = tableau.head[step];
        double pivot = tableau.column.value[step];
        boolean rising = sign * pivot < 0;
        double distance = distance(leaving, -sign * pivot);
        if (distance < 0) {
            // A step backwards would push others out of their bounds.
            (rising ? variables.upper : variables.lower)[leaving] = variables.value[leaving];
            variables.boundsShifted = true;
            distance = 0;
        }
        double move = sign * distance / Math.abs(pivot);
        tableau.moveBasics(tableau.column, move);
        variables.value[entering] += move;
        row.updateReducedCosts(leaving, variables.reducedCost[entering] / pivot);
        updateWeights(leaving, entering, pivot);
        tableau.exchange(step, entering, rising ? Simplex.AT_UPPER : Simplex.AT_LOWER);
        tableau.iterations++;
        tableau.work += 60;
        stalls = distance > Variables.PRIMAL_TOLERANCE ? 0 : stalls + 1;
        if (stalls > PATIENCE) {
            perturb();
        }
    }

    private void updateWeights(int leaving, int entering, double pivot) {
        double share = reference[entering] / (pivot * pivot);
        variables.weight[entering] = Math.max(1e-4, row.inverse.squaredNorm() / (pivot * pivot));
        if (share > LARGEST_WEIGHT) {
            Arrays.fill(reference, 0, variables.count, 1);
            return;
        }
        for (int k = 0; k < row.count; k++) {
            double weight = share * row.entry[k] * row.entry[k];
            if (weight > reference[row.variable[k]]) {
                reference[row.variable[k]] = weight;
            }
        }
        reference[leaving] = Math.max(1, share);
        tableau.work += row.count;
    }

    /** Widens the bounds that basic variables rest on, which make the method stall. */
    private void perturb() {
        for (int step = 0; step < tableau.rowCount(); step++) {
            int j = tableau.head[step];
            double size = PERTURBATION * (1 + Math.abs(variables.value[j])) * tableau.random();
            if (distance(j, -1) < size) {
                variables.lower[j] -= size;
            }
            if (distance(j, 1) < size) {
                variables.upper[j] += size;
            }
        }
        variables.boundsShifted = true;
        stalls = 0;
    }

    private void writeRay(int entering, double sign, double noise) {
        tableau.refineColumn(entering);
        Arrays.fill(ray, 0);
        if (entering < ray.length) {
            ray[entering] = sign;
        }
        WorkVector column = tableau.column;
        for (int k = 0; k < column.count; k++) {
            int j = tableau.head[column.index[k]];
            double rate = -sign * column.value[column.index[k]];
            if (j < ray.length && Math.abs(rate) > noise && distance(j, rate) == Double.POSITIVE_INFINITY) {
                ray[j] = rate;
            }
        }
    }
}
