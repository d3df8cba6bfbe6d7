package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/** A basis with its factors, and the values and reduced costs that follow from it. */
final class Tableau {
    /** How well values, or reduced costs, fit the basis. */
    enum Fit {
        STALE,
        UPDATED,
        CHECKED
    }

    private static final int REFINEMENTS = 3;
    private static final double SMALL_RESIDUAL = 1e-12;
    private static final double SMALL_DUAL_RESIDUAL = 1e-14;
    private static final double USUAL_THRESHOLD = 0.1;
    private static final double CAREFUL_THRESHOLD = 0.7;

    /** Keeps a residual of the size of rounding error from being dropped. */
    private static final double MAGNIFICATION = 0x1p30;

    final int columnCount;
    final ScaledRows matrix;
    final Variables variables = new Variables();

    /** The entering column, in terms of the basis. */
    final WorkVector column = new WorkVector();

    /** The basic variable of each step. */
    int[] head = new int[0];

    BasisFactor factor = new BasisFactor();
    boolean factorised;

    /** Whether a bookmark needs the present factors, so that new ones must go elsewhere. */
    boolean factorKept;

    boolean careful;
    Fit values = Fit.STALE;
    Fit duals = Fit.STALE;

    /** The rounding error to be expected in a reduced cost. */
    double dualNoise;

    long work;
    int iterations;

    private final Elimination elimination;
    private final WorkVector residual = new WorkVector();
    private BasisFactor spare = new BasisFactor();
    private long randomState;

    Tableau(double[] columnScales) {
        columnCount = columnScales.length;
        matrix = new ScaledRows(columnScales);
        elimination = new Elimination(matrix);
    }

    void forget() {
        factorised = false;
        factorKept = false;
        careful = false;
        values = Fit.STALE;
        duals = Fit.STALE;
        dualNoise = 0;
        work = 0;
        iterations = 0;
        randomState = 0;
        variables.boundsShifted = false;
        variables.costsShifted = false;
        column.forget();
        residual.forget();
    }

    int rowCount() {
        return matrix.byRow.count;
    }

    /** A number between one and two, from Knuth's linear congruential generator. */
    double random() {
        randomState = randomState * 6364136223846793005L + 1442695040888963407L;
        return 1 + (randomState >>> 11) * 0x1p-53;
    }

    /** Factorises anew. Returns false if slacks had to replace columns, which changes values and reduced costs. */
    boolean factorise() {
        if (factorKept) {
            swapFactors();
            factorKept = false;
        }
        if (rowCount() > head.length) {
            head = new int[2 * rowCount()];
        }
        boolean sound = true;
        while (!elimination.factorise(variables.status, careful ? CAREFUL_THRESHOLD : USUAL_THRESHOLD, factor, head)) {
            work += elimination.work;
            repair();
            sound = false;
        }
        work += elimination.work;
        factorised = true;
        return sound;
    }

    void swapFactors() {
        BasisFactor other = spare;
        spare = factor;
        factor = other;
    }

    private void repair() {
        for (int j = 0; j < columnCount; j++) {
            if (elimination.isDependent(j)) {
                variables.rest(j, Variables.BETWEEN);
            }
        }
        for (int i = 0; i < rowCount(); i++) {
            if (Elimination.isUncovered(i, factor)) {
                variables.status[columnCount + i] = Simplex.BASIC;
                variables.reducedCost[columnCount + i] = 0;
                variables.weight[columnCount + i] = 1;
            }
        }
        values = Fit.STALE;
        duals = Fit.STALE;
    }

    /** Falls back on the basis of slacks. */
    void startAfresh() {
        for (int j = 0; j < variables.count; j++) {
            variables.reducedCost[j] = 0;
            variables.weight[j] = 1;
            if (j < columnCount) {
                variables.rest(j, Variables.BETWEEN);
            } else {
                variables.status[j] = Simplex.BASIC;
            }
        }
        values = Fit.STALE;
        duals = Fit.STALE;
        factorise();
    }

    /** Adds a multiple of a variable's column to a vector that is numbered by steps. */
    void addColumn(int variable, double multiple, WorkVector sum) {
        int[] stepOfRow = factor.stepOfRow;
        if (variable >= columnCount) {
            int step = stepOfRow[variable - columnCount];
            sum.set(step, sum.value[step] + multiple);
            return;
        }
        PackedVectors columns = matrix.byColumn();
        for (int k = columns.start[variable]; k < columns.start[variable + 1]; k++) {
            int step = stepOfRow[columns.index[k]];
            sum.set(step, sum.value[step] + multiple * columns.value[k]);
        }
        work += columns.length(variable);
    }

    void computeColumn(int entering) {
        column.clear(rowCount());
        addColumn(entering, 1, column);
        work += factor.solve(column, true);
    }

    /** One step of iterative refinement for the entering column. */
    void refineColumn(int entering) {
        residual.clear(rowCount());
        addColumn(entering, MAGNIFICATION, residual);
        for (int k = 0; k < column.count; k++) {
            addColumn(head[column.index[k]], -MAGNIFICATION * column.value[column.index[k]], residual);
        }
        work += factor.solve(residual, false);
        for (int k = 0; k < column.count; k++) {
            column.value[column.index[k]] += residual.value[column.index[k]] / MAGNIFICATION;
        }
    }

    /** Subtracts a multiple of a solved vector from the basic variables. */
    void moveBasics(WorkVector direction, double length) {
        double[] x = variables.value;
        for (int k = 0; k < direction.count; k++) {
            int step = direction.index[k];
            x[head[step]] -= length * direction.value[step];
        }
        work += direction.count;
        values = Fit.UPDATED;
    }

    /** Exchanges two variables, once the column of one and the row of the other are computed and values are moved. */
    void exchange(int step, int entering, byte leavingSide) {
        variables.rest(head[step], leavingSide);
        variables.status[entering] = Simplex.BASIC;
        variables.reducedCost[entering] = 0;
        head[step] = entering;
        factor.update(step, column.value[step]);
        duals = Fit.UPDATED;
    }

    void updateValues() {
        if (values == Fit.STALE) {
            correctValues();
        }
    }

    /** Refines the basic values until the rows hold, and says whether they do. */
    boolean checkValues() {
        double error = 0;
        for (int pass = 0; pass < REFINEMENTS && values != Fit.CHECKED; pass++) {
            error = correctValues();
        }
        values = Fit.CHECKED;
        return error <= Variables.PRIMAL_TOLERANCE;
    }

    /** One step of iterative refinement. Returns the largest residual before it that is more than rounding error. */
    private double correctValues() {
        PackedVectors rows = matrix.byRow;
        double[] x = variables.value;
        residual.clear(rowCount());
        double error = 0;
        for (int i = 0; i < rows.count; i++) {
            double activity = rows.dot(i, x);
            if (variables.status[columnCount + i] == Simplex.BASIC) {
                x[columnCount + i] = -activity;
                continue;
            }
            double excess = activity + x[columnCount + i];
            residual.set(factor.stepOfRow[i], excess);
            if (!(Math.abs(excess) <= Math.max(error, SMALL_RESIDUAL))
                    && !(Math.abs(excess) <= 0.1 * Variables.ROUNDING * sizeOfTerms(i))) {
                error = Math.abs(excess);
            }
        }
        work += rows.end + 3L * rows.count;
        if (error == 0) {
            residual.gather();
            values = Fit.CHECKED;
        } else {
            work += factor.solve(residual, false);
            moveBasics(residual, 1);
        }
        return error;
    }

    private double sizeOfTerms(int row) {
        PackedVectors rows = matrix.byRow;
        double sum = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            sum += Math.abs(rows.value[k] * variables.value[rows.index[k]]);
        }
        return sum;
    }

    /** Refines the multipliers until basic columns have no reduced cost, and says whether that was reached. */
    boolean checkDuals() {
        if (duals == Fit.CHECKED) {
            return true;
        }
        double[] d = variables.reducedCost;
        double error;
        for (int pass = 0; ; pass++) {
            double size = priceColumns();
            dualNoise = Variables.ROUNDING * size;
            error = 0;
            for (int j = 0; j < columnCount; j++) {
                if (variables.status[j] == Simplex.BASIC && !(Math.abs(d[j]) <= error)) {
                    error = Math.abs(d[j]);
                }
            }
            if (error <= SMALL_DUAL_RESIDUAL * size || pass == REFINEMENTS - 1) {
                break;
            }
            correctMultipliers(PowerScales.centring(error, error, 1));
        }
        for (int j = 0; j < columnCount; j++) {
            if (variables.status[j] == Simplex.BASIC) {
                d[j] = 0;
            }
        }
        duals = Fit.CHECKED;
        return error <= Variables.DUAL_TOLERANCE + dualNoise;
    }

    /** Computes the columns' reduced costs from the slacks'. Returns the size of the multipliers, at least one. */
    private double priceColumns() {
        double[] d = variables.reducedCost;
        PackedVectors rows = matrix.byRow;
        System.arraycopy(variables.cost, 0, d, 0, columnCount);
        double size = 1;
        for (int i = 0; i < rows.count; i++) {
            double multiplier = variables.cost[columnCount + i] - d[columnCount + i];
            if (multiplier != 0) {
                rows.addTo(d, i, -multiplier);
                size = Math.max(size, Math.abs(multiplier));
                work += 3 + rows.length(i);
            }
        }
        work += variables.count;
        return size;
    }

    private void correctMultipliers(double magnification) {
        double[] d = variables.reducedCost;
        residual.clear(rowCount());
        for (int step = 0; step < rowCount(); step++) {
            if (head[step] < columnCount) {
                residual.set(step, magnification * d[head[step]]);
            }
        }
        work += rowCount() + factor.solveTransposed(residual, false);
        for (int k = 0; k < residual.count; k++) {
            int slack = columnCount + factor.rowOfStep[residual.index[k]];
            if (variables.status[slack] != Simplex.BASIC) {
                d[slack] -= residual.value[residual.index[k]] / magnification;
            }
        }
    }

    boolean isFeasible() {
        work += rowCount();
        for (int step = 0; step < rowCount(); step++) {
            if (variables.violation(head[step]) > 0) {
                return false;
            }
        }
        return true;
    }

    void restoreCosts() {
        if (variables.costsShifted) {
            System.arraycopy(variables.trueCost, 0, variables.cost, 0, variables.count);
            variables.costsShifted = false;
            duals = Fit.STALE;
        }
    }

    /** Takes new costs, for which the old multipliers are no guide. */
    void adoptCosts() {
        variables.costsShifted = true;
        restoreCosts();
        Arrays.fill(variables.reducedCost, 0, variables.count, 0);
    }

    void restoreBounds() {
        if (!variables.boundsShifted) {
            return;
        }
        System.arraycopy(variables.trueLower, 0, variables.lower, 0, variables.count);
        System.arraycopy(variables.trueUpper, 0, variables.upper, 0, variables.count);
        variables.boundsShifted = false;
        for (int j = 0; j < variables.count; j++) {
            if (variables.status[j] != Simplex.BASIC) {
                rest(j, variables.status[j]);
            }
        }
        work += variables.count;
    }

    /** Puts a nonbasic variable on a side, and notes whether the basic ones must follow. */
    void rest(int variable, byte side) {
        if (variables.rest(variable, side)) {
            values = Fit.STALE;
        }
    }
}
