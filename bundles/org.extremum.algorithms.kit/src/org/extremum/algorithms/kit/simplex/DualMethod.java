package org.extremum.algorithms.kit.simplex;

import org.extremum.algorithms.kit.simplex.Simplex.Ending;

/** The dual simplex method, from a basis whose reduced costs have the right signs. It may shift costs. */
final class DualMethod {
    static final double SMALL_PIVOT = 1e-9;

    /** Below this share of the row of the inverse, an entry may be rounding error alone. */
    private static final double NOISE = 1e-13;

    /** A violation that no pivot can remove is borne up to this size, and not called infeasible. */
    private static final double BEARABLE = 1e-8;

    private static final double DOUBTFUL_PIVOT = 1e-6;
    private static final double PERTURBATION = 5e-7;
    private static final int PATIENCE = 25;

    /** The proof of infeasibility, unscaled. */
    double[] farkas = new double[0];

    private final Tableau tableau;
    private final Variables variables;
    private final PivotRow row;
    private final Ration ration;
    private final SteepestEdge pricing;
    private final LongStep ratioTest;
    private final WorkVector flipped = new WorkVector();
    private double[] savedCosts = new double[0];
    private double[] savedReducedCosts = new double[0];
    private double objective;
    private double trigger;
    private int stalls;
    private int patience;

    DualMethod(Tableau tableau, PivotRow row, Ration ration) {
        this.tableau = tableau;
        this.row = row;
        this.ration = ration;
        variables = tableau.variables;
        pricing = new SteepestEdge(tableau, row);
        ratioTest = new LongStep(tableau, row);
    }

    void forget() {
        pricing.forget();
        flipped.forget();
    }

    /** Ends OPTIMAL for the shifted costs, and in TROUBLE if the basis is no longer what it was taken for. */
    Ending run(double cutoff) {
        trigger = cutoff;
        stalls = 0;
        patience = PATIENCE;
        survey();
        while (ration.attempt()) {
            if (tableau.factor.isWorn(1) && !renew()) {
                break;
            }
            if (objective > trigger && exceeds(cutoff)) {
                return Ending.CUTOFF;
            }
            int step = pricing.choose();
            if (step < 0) {
                if (tableau.values == Tableau.Fit.CHECKED) {
                    return Ending.OPTIMAL;
                }
                if (!tableau.checkValues() && !recover()) {
                    break;
                }
                survey();
                continue;
            }
            if (ration.isSpent()) {
                return Ending.ITERATION_LIMIT;
            }
            Ending ending = iterate(step);
            if (ending != Ending.OPTIMAL) {
                return ending;
            }
        }
        return Ending.TROUBLE;
    }

    private void survey() {
        pricing.suspectAll();
        objective = variables.objective(variables.cost, variables.costsShifted ? variables.count : tableau.columnCount);
    }

    private boolean renew() {
        if (!tableau.factorise()) {
            return false;
        }
        tableau.values = Tableau.Fit.STALE;
        tableau.duals = Tableau.Fit.STALE;
        tableau.updateValues();
        tableau.checkDuals();
        survey();
        return true;
    }

    /** Answers an inaccuracy with fresh factors, unless they are fresh already. */
    private boolean recover() {
        return tableau.factor.updates > 0 && renew();
    }

    /** Tries to bring one variable to its bound. Returns OPTIMAL if the method can go on. */
    private Ending iterate(int step) {
        int leaving = tableau.head[step];
        double sign = variables.value[leaving] < variables.lower[leaving] ? -1 : 1;
        double violation = variables.violation(leaving);
        double norm = Math.max(1, Math.sqrt(variables.weight[leaving]));
        row.computeEntries(step);
        if (!ratioTest.choose(sign, violation, Math.max(SMALL_PIVOT, NOISE * norm))) {
            if (row.error > 10 * NOISE * norm && tableau.factor.updates > 0) {
                return renew() ? Ending.OPTIMAL : Ending.TROUBLE;
            }
            if (isContradiction(leaving, sign, NOISE * norm)) {
                writeFarkas(step, sign);
                return Ending.INFEASIBLE;
            }
            if (tableau.factor.updates > 0 || tableau.values != Tableau.Fit.CHECKED) {
                boolean sound = renew() && tableau.checkValues();
                survey();
                return sound ? Ending.OPTIMAL : Ending.TROUBLE;
            }
            if (violation <= 2 * BEARABLE + 2 * Variables.ROUNDING * sizeOfTerms()) {
                bear(leaving, sign);
                return Ending.OPTIMAL;
            }
            if (!ratioTest.choose(sign, violation, Math.min(0.5 * SMALL_PIVOT, NOISE * norm))) {
                return Ending.TROUBLE;
            }
        }
        tableau.computeColumn(ratioTest.entering);
        boolean doubtful = Math.abs(ratioTest.pivot) < DOUBTFUL_PIVOT * Math.min(norm, 1e3);
        if (!row.agrees(ratioTest.pivot, tableau.column.value[step]) || doubtful && tableau.factor.updates > 0) {
            return recover() ? Ending.OPTIMAL : Ending.TROUBLE;
        }
        pricing.update(step, ratioTest.entering);
        flip();
        pivot(step, sign);
        return Ending.OPTIMAL;
    }

    private void flip() {
        if (ratioTest.flips == 0) {
            return;
        }
        flipped.clear(tableau.rowCount());
        for (int k = 0; k < ratioTest.flips; k++) {
            int j = ratioTest.flipped(k);
            double before = variables.value[j];
            variables.rest(j, variables.status[j] == Simplex.AT_LOWER ? Simplex.AT_UPPER : Simplex.AT_LOWER);
            tableau.addColumn(j, variables.value[j] - before, flipped);
            objective += variables.reducedCost[j] * (variables.value[j] - before);
        }
        tableau.work += tableau.factor.solve(flipped, false);
        tableau.moveBasics(flipped, 1);
        pricing.suspect(flipped);
    }

    private void pivot(int step, double sign) {
        int entering = ratioTest.entering;
        int leaving = tableau.head[step];
        if (sign * variables.reducedCost[entering] * ratioTest.pivot < 0) {
            // A step backwards would spoil the signs of other reduced costs.
            objective -= variables.reducedCost[entering] * variables.value[entering];
            variables.shiftCost(entering, -variables.reducedCost[entering]);
        }
        double reducedCost = variables.reducedCost[entering];
        double bound = sign > 0 ? variables.upper[leaving] : variables.lower[leaving];
        double move = (variables.value[leaving] - bound) / tableau.column.value[step];
        tableau.moveBasics(tableau.column, move);
        variables.value[entering] += move;
        objective += reducedCost * move;
        row.updateReducedCosts(leaving, reducedCost / ratioTest.pivot);
        tableau.exchange(step, entering, sign > 0 ? Simplex.AT_UPPER : Simplex.AT_LOWER);
        pricing.suspect(tableau.column);
        tableau.iterations++;
        tableau.work += 60;
        if (Math.abs(reducedCost) <= Variables.DUAL_TOLERANCE && ++stalls > patience) {
            perturb();
        }
    }

    /** Breaks the ties among reduced costs that make the method stall. */
    private void perturb() {
        for (int j = 0; j < variables.count; j++) {
            byte side = variables.status[j];
            if ((side == Simplex.AT_LOWER || side == Simplex.AT_UPPER) && variables.lower[j] < variables.upper[j]) {
                double size = PERTURBATION * (1 + Math.abs(variables.cost[j])) * tableau.random();
                if (variables.attraction(j) > -size) {
                    double shift = side == Simplex.AT_LOWER ? size : -size;
                    variables.shiftCost(j, shift);
                    objective += shift * variables.value[j];
                }
            }
        }
        tableau.work += 3L * variables.count;
        stalls = 0;
        patience *= 2;
    }

    /** Whether the pivot row cannot hold within the bounds, by a margin that rounding does not explain. */
    private boolean isContradiction(int leaving, double sign, double noise) {
        double gap = sign > 0 ? -variables.upper[leaving] : variables.lower[leaving];
        double terms = Math.abs(gap);
        for (int k = 0; k < row.count; k++) {
            int j = row.variable[k];
            double slope = -sign * row.entry[k];
            double bound = slope > 0 ? variables.lower[j] : variables.upper[j];
            if (Math.abs(slope) <= noise && Math.abs(bound) > Variables.FAR) {
                bound = variables.value[j];
            }
            gap += slope * bound;
            terms += Math.abs(slope * bound);
        }
        return gap > BEARABLE + Variables.ROUNDING * terms;
    }

    private double sizeOfTerms() {
        double terms = 0;
        for (int k = 0; k < row.count; k++) {
            terms += Math.abs(row.entry[k] * variables.value[row.variable[k]]);
        }
        return terms;
    }

    private void bear(int j, double sign) {
        (sign > 0 ? variables.upper : variables.lower)[j] = variables.value[j];
        variables.boundsShifted = true;
        pricing.suspectAll();
    }

    private void writeFarkas(int step, double sign) {
        if (farkas.length < tableau.rowCount()) {
            farkas = new double[2 * tableau.rowCount()];
        }
        row.writeInverse(step, sign, farkas);
    }

    /** Whether the true costs give a bound above the cutoff. If not, the shifted ones stay in force. */
    private boolean exceeds(double cutoff) {
        boolean shifted = variables.costsShifted;
        if (shifted) {
            if (savedCosts.length < variables.count) {
                savedCosts = new double[variables.cost.length];
                savedReducedCosts = new double[variables.cost.length];
            }
            System.arraycopy(variables.cost, 0, savedCosts, 0, variables.count);
            System.arraycopy(variables.reducedCost, 0, savedReducedCosts, 0, variables.count);
            tableau.restoreCosts();
        }
        double bound = tableau.checkDuals() ? dualBound() : Double.NEGATIVE_INFINITY;
        if (bound > cutoff) {
            return true;
        }
        trigger = objective + (cutoff - bound);
        if (shifted) {
            System.arraycopy(savedCosts, 0, variables.cost, 0, variables.count);
            System.arraycopy(savedReducedCosts, 0, variables.reducedCost, 0, variables.count);
            variables.costsShifted = true;
            tableau.duals = Tableau.Fit.UPDATED;
        }
        return false;
    }

    /** The least value of the Lagrangian within the bounds. */
    private double dualBound() {
        double sum = 0;
        for (int j = 0; j < variables.count; j++) {
            double d = variables.reducedCost[j];
            if (d != 0) {
                double bound = d > 0 ? variables.lower[j] : variables.upper[j];
                boolean harmless = Math.abs(d) <= Variables.DUAL_TOLERANCE && Math.abs(bound) > Variables.FAR;
                sum += d * (harmless ? variables.value[j] : bound);
            }
        }
        tableau.work += variables.count;
        return sum;
    }
}
