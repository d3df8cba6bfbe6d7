package org.extremum.algorithms.kit.simplex;

/** A state of the tableau to return to. Its factors are not copied: later updates are undone. */
final class Bookmark {
    private final Tableau tableau;
    private final Variables saved = new Variables();
    private int[] head = new int[0];
    private int updates;
    private Tableau.Fit values = Tableau.Fit.STALE;
    private Tableau.Fit duals = Tableau.Fit.STALE;
    private double dualNoise;
    private boolean set;

    Bookmark(Tableau tableau) {
        this.tableau = tableau;
    }

    void drop() {
        set = false;
        tableau.factorKept = false;
    }

    void set() {
        drop();
        tableau.restoreBounds();
        tableau.restoreCosts();
        if (!tableau.factorised || tableau.factor.isWorn(0.5)) {
            tableau.factorise();
        }
        tableau.updateValues();
        tableau.checkDuals();
        saved.resize(tableau.variables.count);
        copy(tableau.variables, saved);
        if (head.length < tableau.rowCount()) {
            head = new int[tableau.head.length];
        }
        System.arraycopy(tableau.head, 0, head, 0, tableau.rowCount());
        updates = tableau.factor.updates;
        values = tableau.values;
        duals = tableau.duals;
        dualNoise = tableau.dualNoise;
        tableau.factorKept = true;
        set = true;
    }

    void restore() {
        if (!set) {
            throw new IllegalStateException("There is no mark, or the rows have changed since it was set");
        }
        if (!tableau.factorKept) {
            tableau.swapFactors();
            tableau.factorKept = true;
        }
        tableau.factor.undoUpdates(updates);
        tableau.restoreCosts();
        Variables variables = tableau.variables;
        copy(saved, variables);
        int bounded = variables.boundsShifted ? variables.count : tableau.columnCount;
        System.arraycopy(variables.trueLower, 0, variables.lower, 0, bounded);
        System.arraycopy(variables.trueUpper, 0, variables.upper, 0, bounded);
        variables.boundsShifted = false;
        System.arraycopy(head, 0, tableau.head, 0, tableau.rowCount());
        tableau.values = values;
        tableau.duals = duals;
        tableau.dualNoise = dualNoise;
    }

    private void copy(Variables from, Variables to) {
        System.arraycopy(from.trueLower, 0, to.trueLower, 0, tableau.columnCount);
        System.arraycopy(from.trueUpper, 0, to.trueUpper, 0, tableau.columnCount);
        System.arraycopy(from.value, 0, to.value, 0, from.count);
        System.arraycopy(from.reducedCost, 0, to.reducedCost, 0, from.count);
        System.arraycopy(from.weight, 0, to.weight, 0, from.count);
        System.arraycopy(from.status, 0, to.status, 0, from.count);
        tableau.work += from.count / 2;
    }
}
