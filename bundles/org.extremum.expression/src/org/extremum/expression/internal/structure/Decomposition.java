package org.extremum.expression.internal.structure;

import java.util.BitSet;
import java.util.List;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * A model as rows, each a constant plus a linear part plus a sum of small terms. The rows are the intermediates, then
 * the constraints, then the objective. They read sources, which are numbered: the variables, then the rows, then the
 * fixed nodes. Immutable.
 *
 * @param linear the linear parts and the constants
 * @param groups the terms
 * @param schedule the order in which to compute values
 * @param partials for each row, the variables and intermediates that it reads directly
 * @param linearPartials for each entry of {@code partials}, the share of the linear part
 * @param fixedNodes nodes that depend on parameters but not on variables
 * @param linearRoots which of the constraints, and last the objective, are linear
 */
public record Decomposition(
        int variableCount,
        LinearParts linear,
        List<TermGroup> groups,
        Schedule schedule,
        CompressedRows partials,
        double[] linearPartials,
        int[] fixedNodes,
        BitSet linearRoots) {

    /**
     * For each row, a constant and a coefficient for each of some sources.
     *
     * @param remainders what rounding took from each constant as it was added up
     */
    public record LinearParts(double[] constants, double[] remainders, CompressedRows sources, double[] coefficients) {}

    /**
     * Rows fall into levels that read only the levels before. The last level is the constraints and the objective. A
     * run is the terms of one group within one level.
     *
     * @param rowEnds the row at which each level ends
     * @param runEnds the run at which each level ends
     * @param runGroups the group of each run
     * @param runFroms the first term of each run
     * @param runTos the term at which each run ends
     */
    public record Schedule(int[] rowEnds, int[] runEnds, int[] runGroups, int[] runFroms, int[] runTos) {}

    public int rowCount() {
        return partials.rowCount();
    }

    public int intermediateCount() {
        int[] rowEnds = schedule.rowEnds();
        return rowEnds.length == 1 ? 0 : rowEnds[rowEnds.length - 2];
    }

    /** The entries of the partials that belong to intermediates, which come first. */
    public int intermediatePartialCount() {
        return partials.starts()[intermediateCount()];
    }

    public int objectiveRow() {
        return rowCount() - 1;
    }

    public int constraintCount() {
        return objectiveRow() - intermediateCount();
    }

    /** The sources that have derivatives: the variables and the intermediates. */
    public int activeCount() {
        return variableCount + intermediateCount();
    }
}
