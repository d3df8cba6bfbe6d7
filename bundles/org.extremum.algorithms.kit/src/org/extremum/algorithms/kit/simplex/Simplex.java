package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Minimises a linear function subject to rows and bounds, and keeps its basis for the next solve. Everything that goes
 * in or out is unscaled. An instance serves one thread.
 */
public final class Simplex {
    /** Why a solve ended. */
    public enum Ending {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        CUTOFF,
        ITERATION_LIMIT,
        TROUBLE
    }

    public static final byte BASIC = 0;

    /** Also the status of a nonbasic column that rests at zero because both its bounds are infinite or very far. */
    public static final byte AT_LOWER = 1;

    public static final byte AT_UPPER = 2;

    private final int columnCount;
    private final double[] scales;
    private final double[] inverseScales;
    private final double[] costs;
    private final Tableau tableau;
    private final ScaledRows matrix;
    private final Variables variables;
    private final Phases phases;
    private final Bookmark bookmark;
    private int[] keptRows = new int[0];
    private double costScale = 1;
    private boolean newCosts;
    private boolean newCostsSinceMark;
    private boolean infeasible;

    /** The checkpoint runs every few dozen iterations. After it has thrown, only {@link #load} may follow. */
    public Simplex(double[] columnScales, Runnable checkpoint) {
        columnCount = columnScales.length;
        scales = columnScales.clone();
        inverseScales = new double[columnCount];
        for (int j = 0; j < columnCount; j++) {
            inverseScales[j] = 1 / scales[j];
        }
        costs = new double[columnCount];
        tableau = new Tableau(scales);
        matrix = tableau.matrix;
        variables = tableau.variables;
        phases = new Phases(tableau, checkpoint);
        bookmark = new Bookmark(tableau);
    }

    /** The unit of each column, a power of two, in which these rows are well scaled. */
    public static double[] columnScales(List<LinearRow> rows, int columnCount) {
        return PowerScales.ofColumns(rows, columnCount);
    }

    /**
     * Takes a program and a basis, which is mended if it is none. Without statuses all rows are basic, and so are rows
     * beyond the end of their array. Nothing of earlier use has any influence on what follows.
     */
    public void load(
            double[] givenCosts,
            double[] lower,
            double[] upper,
            List<LinearRow> rows,
            byte @Nullable [] columnStatus,
            byte @Nullable [] rowStatus) {
        bookmark.drop();
        tableau.forget();
        phases.forget();
        matrix.load(rows);
        variables.resize(columnCount + rows.size());
        for (int j = 0; j < columnCount; j++) {
            variables.define(j, lower[j] * inverseScales[j], upper[j] * inverseScales[j]);
            byte status = columnStatus == null ? Variables.BETWEEN : columnStatus[j];
            if (status != BASIC) {
                variables.rest(j, status);
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            defineSlack(i);
            if (rowStatus != null && i < rowStatus.length && rowStatus[i] != BASIC) {
                variables.rest(columnCount + i, rowStatus[i] == AT_LOWER ? AT_UPPER : AT_LOWER);
            }
        }
        System.arraycopy(givenCosts, 0, costs, 0, columnCount);
        scaleCosts();
        infeasible = false;
        tableau.work = 4L * (matrix.byRow.end + variables.count);
    }

    private void defineSlack(int row) {
        double scale = matrix.rowScales[row];
        variables.define(columnCount + row, -scale * matrix.given[row].upper(), -scale * matrix.given[row].lower());
    }

    private void scaleCosts() {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int j = 0; j < columnCount; j++) {
            if (costs[j] != 0) {
                smallest = Math.min(smallest, Math.abs(costs[j]) * scales[j]);
                largest = Math.max(largest, Math.abs(costs[j]) * scales[j]);
            }
        }
        costScale = PowerScales.centring(smallest, largest, PowerScales.COST_SPREAD);
        for (int j = 0; j < columnCount; j++) {
            variables.trueCost[j] = costs[j] * scales[j] * costScale;
        }
        tableau.adoptCosts();
        newCosts = false;
    }

    /** If the basis is still feasible, the next solve goes on with the primal method. */
    public void setCost(int column, double cost) {
        if (costs[column] != cost) {
            costs[column] = cost;
            newCosts = true;
            newCostsSinceMark = true;
        }
    }

    public void setBounds(int column, double lower, double upper) {
        double least = lower * inverseScales[column];
        double most = upper * inverseScales[column];
        if (least != variables.trueLower[column] || most != variables.trueUpper[column]) {
            variables.setBounds(column, least, most);
            if (variables.status[column] != BASIC) {
                tableau.rest(column, variables.status[column]);
            }
        }
    }

    /** Adds a basic row, and drops the mark. */
    public void addRow(LinearRow row) {
        int position = rowCount();
        matrix.add(row);
        variables.resize(variables.count + 1);
        defineSlack(position);
        variables.value[columnCount + position] = -matrix.byRow.dot(position, variables.value);
        tableau.work += 10 + 4L * row.columns().length;
        rowsChanged();
    }

    /** Removes the basic ones among these rows, and drops the mark if there are any. Only basic rows are asked for. */
    public void removeRows(IntPredicate doomed) {
        int rowCount = rowCount();
        if (keptRows.length < rowCount) {
            keptRows = new int[2 * rowCount];
        }
        int kept = 0;
        for (int i = 0; i < rowCount; i++) {
            if (variables.status[columnCount + i] != BASIC || !doomed.test(i)) {
                keptRows[kept++] = i;
            }
        }
        if (kept == rowCount) {
            return;
        }
        tableau.restoreCosts();
        for (int i = 0; i < kept; i++) {
            if (keptRows[i] != i) {
                variables.moveSlack(columnCount + keptRows[i], columnCount + i);
            }
        }
        matrix.retain(keptRows, kept);
        variables.resize(columnCount + kept);
        tableau.work += matrix.byRow.end + rowCount;
        rowsChanged();
    }

    private void rowsChanged() {
        tableau.factorised = false;
        infeasible = false;
        bookmark.drop();
    }

    public int rowCount() {
        return tableau.rowCount();
    }

    public LinearRow row(int position) {
        return matrix.given[position];
    }

    /** Solves from the present basis. It ends with CUTOFF once the multipliers show that the cutoff is exceeded. */
    public Ending solve(double cutoff, int mostIterations) {
        boolean primalFirst = newCosts;
        if (newCosts) {
            scaleCosts();
        }
        Ending ending = phases.solve(cutoff * costScale, mostIterations, primalFirst);
        infeasible = ending == Ending.INFEASIBLE;
        if (ending != Ending.OPTIMAL) {
            return ending;
        }
        double objective = objective();
        return !Double.isFinite(objective) ? Ending.TROUBLE : objective > cutoff ? Ending.CUTOFF : ending;
    }

    /** The cost of the present basic solution. */
    public double objective() {
        return variables.objective(variables.trueCost, columnCount) / costScale;
    }

    public double value(int column) {
        return variables.value[column] * scales[column];
    }

    public double activity(int row) {
        return -variables.value[columnCount + row] / matrix.rowScales[row];
    }

    /**
     * The multipliers y for which the reduced costs are {@code costs - Aᵀy}: positive at a row's lower limit, and never
     * of a sign whose limit is infinite. After INFEASIBLE they are Farkas's ray, for zero costs; it is zero if a pair
     * of bounds or limits is crossed.
     */
    public void multipliers(double[] byRow) {
        int rowCount = rowCount();
        if (infeasible) {
            System.arraycopy(phases.dual.farkas, 0, byRow, 0, rowCount);
        } else {
            tableau.restoreCosts();
            if (tableau.duals != Tableau.Fit.CHECKED) {
                ensureFactors();
                tableau.checkDuals();
            }
            double unit = -1 / costScale;
            for (int i = 0; i < rowCount; i++) {
                byRow[i] = variables.reducedCost[columnCount + i] * matrix.rowScales[i] * unit;
            }
        }
        for (int i = 0; i < rowCount; i++) {
            double y = byRow[i];
            if (y == 0 || Double.isInfinite((y > 0 ? variables.trueUpper : variables.trueLower)[columnCount + i])) {
                byRow[i] = 0;
            }
        }
    }

    private void ensureFactors() {
        if (!tableau.factorised) {
            tableau.factorise();
        }
    }

    /** After UNBOUNDED, a direction from the present feasible point in which the cost falls without end. */
    public void ray(double[] byColumn) {
        for (int j = 0; j < columnCount; j++) {
            byColumn[j] = phases.primal.ray[j] * scales[j];
        }
    }

    public byte columnStatus(int column) {
        byte status = variables.status[column];
        return status == Variables.BETWEEN ? AT_LOWER : status;
    }

    public byte rowStatus(int row) {
        byte status = variables.status[columnCount + row];
        return status == BASIC ? BASIC : status == AT_LOWER ? AT_UPPER : AT_LOWER;
    }

    /** The combination of rows that has one for this basic column and zero for the others; zero if it is nonbasic. */
    public void tableauMultipliers(int basicColumn, double[] byRow) {
        ensureFactors();
        for (int step = rowCount() - 1; step >= 0; step--) {
            if (tableau.head[step] == basicColumn) {
                phases.row.computeInverse(step);
                phases.row.writeInverse(step, scales[basicColumn], byRow);
                return;
            }
        }
        Arrays.fill(byRow, 0, rowCount(), 0);
    }

    /** Remembers the bounds and the basis, until the next mark or a change of rows. */
    public void mark() {
        bookmark.set();
        newCostsSinceMark = newCosts;
    }

    /** Returns to the mark, as often as wanted. Costs stay as they were last set. */
    public void rewind() {
        bookmark.restore();
        newCosts |= newCostsSinceMark;
        infeasible = false;
    }

    /** A count that is roughly proportional to the time taken since {@link #load}, and the same on every run. */
    public long work() {
        return tableau.work;
    }

    /** The iterations since {@link #load}. */
    public int iterations() {
        return tableau.iterations;
    }
}
