package org.extremum.algorithms.kit.simplex;

import org.extremum.algorithms.kit.simplex.Simplex.Ending;

/**
 * One solve. The dual method removes violations, shifting costs where it must; the primal method takes up the true
 * costs, shifting bounds where it must; and they alternate until neither has anything to do.
 */
final class Phases {
    private static final int ROUNDS = 8;

    /** Reduced costs that are less wrong are shifted, without a first phase. */
    private static final double SLIGHTLY_WRONG = 1e-5;

    final PivotRow row;
    final DualMethod dual;
    final PrimalMethod primal;

    private final Tableau tableau;
    private final Variables variables;
    private final Ration ration;
    private boolean rayFound;

    Phases(Tableau tableau, Runnable checkpoint) {
        this.tableau = tableau;
        variables = tableau.variables;
        ration = new Ration(tableau, checkpoint);
        row = new PivotRow(tableau);
        dual = new DualMethod(tableau, row, ration);
        primal = new PrimalMethod(tableau, row, ration);
    }

    void forget() {
        row.forget();
        dual.forget();
    }

    Ending solve(double cutoff, int mostIterations, boolean newCosts) {
        ration.begin(mostIterations);
        rayFound = false;
        tableau.restoreBounds();
        tableau.restoreCosts();
        if (!tableau.factorised) {
            tableau.factorise();
        }
        Ending ending = hasEmptyRange() ? Ending.INFEASIBLE : alternate(cutoff, newCosts);
        if (ending == Ending.TROUBLE) {
            ration.renewAttempts();
            tableau.startAfresh();
            ending = alternate(cutoff, false);
        }
        tableau.careful = false;
        tableau.updateValues();
        return ending;
    }

    private boolean hasEmptyRange() {
        for (int j = 0; j < variables.count; j++) {
            if (!(variables.lower[j] - variables.upper[j] <= Variables.PRIMAL_TOLERANCE)) {
                dual.farkas = new double[tableau.rowCount()];
                return true;
            }
        }
        return false;
    }

    private Ending alternate(double cutoff, boolean newCosts) {
        for (int round = 0; round < ROUNDS; round++) {
            // Two methods that keep undoing each other's work are at the limit of the arithmetic.
            double tolerance = Variables.DUAL_TOLERANCE * (round < ROUNDS / 2 ? 1 : 100);
            if (tableau.duals == Tableau.Fit.STALE) {
                tableau.checkDuals();
            }
            Ending ending = Ending.OPTIMAL;
            if (!(round == 0 && newCosts && isFeasible())) {
                ending = reachFeasibility(cutoff, tolerance, round == 0);
                tableau.restoreCosts();
                if (ending == Ending.OPTIMAL && rayFound) {
                    return Ending.UNBOUNDED;
                }
                if (ending == Ending.OPTIMAL && !tableau.checkDuals()) {
                    ending = Ending.TROUBLE;
                }
                if (ending == Ending.OPTIMAL && largestAttraction() <= tolerance + tableau.dualNoise) {
                    return ending;
                }
            }
            if (ending == Ending.OPTIMAL) {
                ending = primal.run(tolerance);
                tableau.restoreBounds();
            }
            if (ending == Ending.TROUBLE) {
                tableau.restoreBounds();
                tableau.careful = true;
                tableau.factorise();
                tableau.values = Tableau.Fit.STALE;
                tableau.duals = Tableau.Fit.STALE;
            } else if (ending == Ending.UNBOUNDED) {
                rayFound = true;
            } else if (ending != Ending.OPTIMAL) {
                return ending;
            }
        }
        return Ending.TROUBLE;
    }

    private boolean isFeasible() {
        tableau.updateValues();
        return tableau.isFeasible();
    }

    private Ending reachFeasibility(double cutoff, double tolerance, boolean first) {
        double wrong = rayFound ? largestAttraction() : chooseSides(tolerance + tableau.dualNoise, first);
        if (first && wrong > SLIGHTLY_WRONG && !isFeasible()) {
            Ending ending = firstPhase();
            if (ending == Ending.ITERATION_LIMIT || ending == Ending.TROUBLE) {
                return ending;
            }
            wrong = chooseSides(tolerance + tableau.dualNoise, true);
        }
        if (wrong > 0 && !isFeasible()) {
            shiftWrongCosts();
        }
        tableau.updateValues();
        return dual.run(cutoff);
    }

    /**
     * Puts each nonbasic variable on the side that its reduced cost asks for, unless that is far. Returns the largest
     * attraction that is left.
     */
    private double chooseSides(double tolerance, boolean leaveFarBounds) {
        double wrong = 0;
        for (int j = 0; j < variables.count; j++) {
            if (variables.status[j] == Simplex.BASIC) {
                continue;
            }
            if (leaveFarBounds && Math.abs(variables.value[j]) > Variables.FAR && variables.attraction(j) >= 0) {
                tableau.rest(j, Variables.BETWEEN);
            }
            double attraction = variables.attraction(j);
            if (attraction > tolerance) {
                if (variables.upper[j] - variables.lower[j] <= Variables.FAR) {
                    tableau.rest(j, variables.reducedCost[j] > 0 ? Simplex.AT_LOWER : Simplex.AT_UPPER);
                } else {
                    wrong = Math.max(wrong, attraction);
                }
            }
        }
        tableau.work += 2L * variables.count;
        return wrong;
    }

    /**
     * Minimises the sum of wrong reduced costs, as the same program with bounds of zero where there is one and of one
     * where there is none (Fourer, 1994).
     */
    private Ending firstPhase() {
        variables.boundsShifted = true;
        for (int j = 0; j < variables.count; j++) {
            boolean wide = variables.upper[j] - variables.lower[j] > Variables.FAR;
            boolean noLower = wide && variables.lower[j] < -0.5 * Variables.FAR;
            boolean noUpper = wide && variables.upper[j] > 0.5 * Variables.FAR;
            variables.lower[j] = noLower ? -1 : 0;
            variables.upper[j] = noUpper ? 1 : 0;
            variables.value[j] = 0;
            if (variables.status[j] != Simplex.BASIC) {
                variables.rest(j, variables.reducedCost[j] >= 0 ? Simplex.AT_LOWER : Simplex.AT_UPPER);
            }
        }
        tableau.values = Tableau.Fit.STALE;
        tableau.updateValues();
        Ending ending = dual.run(Double.POSITIVE_INFINITY);
        tableau.restoreBounds();
        for (int j = 0; j < variables.count; j++) {
            if (variables.status[j] != Simplex.BASIC) {
                variables.rest(j, Variables.BETWEEN);
            }
        }
        tableau.values = Tableau.Fit.STALE;
        return ending;
    }

    private void shiftWrongCosts() {
        for (int j = 0; j < variables.count; j++) {
            if (variables.attraction(j) > Variables.DUAL_TOLERANCE) {
                variables.shiftCost(j, -variables.reducedCost[j]);
            }
        }
    }

    private double largestAttraction() {
        double largest = 0;
        for (int j = 0; j < variables.count; j++) {
            if (Math.abs(variables.reducedCost[j]) > largest) {
                largest = Math.max(largest, variables.attraction(j));
            }
        }
        tableau.work += variables.count;
        return largest;
    }
}
