package org.extremum.study.internal.stationary;

import java.util.Arrays;
import org.extremum.core.formula.Interval;
import org.extremum.expression.interval.Germ;

/**
 * Gaussian elimination on Fritz John's conditions u ∇f + Jᵀλ = 0, which are linear in the multipliers. If every λ gets
 * a pivot without zero, the constraints' gradients are independent throughout the box. Then u cannot be zero and is
 * taken as one, and the elimination gives the multipliers the box that they lacked.
 */
final class MultiplierSystem {
    /** A pivot that is wide counts for at least this share of its least size. */
    private static final double LEAST_SHARPNESS = 1e-3;

    private final int count;

    /** For each free variable, its slope in each active constraint and then in the objective. Pivot rows lead. */
    private final Interval[][] rows;

    /** The multipliers in the order in which they were eliminated, and then the others. */
    private final int[] columns;

    private int rank;

    MultiplierSystem(ActiveCase conditions, Germ[] germs) {
        count = conditions.active.length;
        rows = new Interval[conditions.free.length][count + 1];
        for (int row = 0; row < rows.length; row++) {
            int variable = conditions.free[row];
            for (int k = 0; k < count; k++) {
                rows[row][k] = germs[conditions.active[k]].slope(variable);
            }
            rows[row][count] = conditions.objectiveSlope(germs, variable);
        }
        columns = new int[count];
        Arrays.setAll(columns, k -> k);
        while (choosePivot()) {
            eliminate();
            rank++;
        }
    }

    boolean isIndependent() {
        return rank == count;
    }

    /** Whether the gradients are dependent at every point of the box. */
    boolean isDependent() {
        for (int k = rank; k < count; k++) {
            int column = columns[k];
            if (Arrays.stream(rows, rank, rows.length).allMatch(row -> row[column].isZero())) {
                return true;
            }
        }
        return count > rows.length;
    }

    /** Whether the rows without a pivot can hold too. The gradients must be independent. */
    boolean isConsistent() {
        for (int row = rank; row < rows.length; row++) {
            if (!rows[row][count].contains(0)) {
                return false;
            }
        }
        return true;
    }

    /** The gradients must be independent. */
    Interval[] multipliers() {
        Interval[] multipliers = new Interval[count];
        for (int row = count - 1; row >= 0; row--) {
            Interval sum = rows[row][count];
            for (int k = row + 1; k < count; k++) {
                sum = sum.plus(rows[row][columns[k]].times(multipliers[columns[k]]));
            }
            multipliers[columns[row]] = sum.negate().dividedBy(rows[row][columns[row]]);
        }
        return multipliers;
    }

    private boolean choosePivot() {
        double best = 0;
        int bestRow = rank;
        int bestColumn = rank;
        for (int row = rank; row < rows.length; row++) {
            for (int k = rank; k < count; k++) {
                Interval entry = rows[row][columns[k]];
                double least = entry.leastMagnitude();
                double merit = least * Math.max(LEAST_SHARPNESS, least / entry.greatestMagnitude());
                if (merit > best) {
                    best = merit;
                    bestRow = row;
                    bestColumn = k;
                }
            }
        }
        if (best == 0) {
            return false;
        }
        Interval[] pivotRow = rows[bestRow];
        rows[bestRow] = rows[rank];
        rows[rank] = pivotRow;
        int pivotColumn = columns[bestColumn];
        columns[bestColumn] = columns[rank];
        columns[rank] = pivotColumn;
        return true;
    }

    private void eliminate() {
        Interval[] pivotRow = rows[rank];
        for (int row = rank + 1; row < rows.length; row++) {
            Interval factor = rows[row][columns[rank]].dividedBy(pivotRow[columns[rank]]);
            for (int k = rank + 1; k <= count && !factor.isZero(); k++) {
                int column = k < count ? columns[k] : count;
                rows[row][column] = rows[row][column].minus(factor.times(pivotRow[column]));
            }
        }
    }
}
