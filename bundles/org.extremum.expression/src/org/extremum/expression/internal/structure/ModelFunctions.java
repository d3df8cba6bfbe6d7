package org.extremum.expression.internal.structure;

import org.extremum.expression.graph.Nodes;

/**
 * The functions of a model, as nodes of a graph.
 *
 * @param variables the node at each position of x
 * @param roots the node of each constraint, and last that of the objective
 */
public record ModelFunctions(Nodes nodes, int[] variables, int[] roots) {
    public int constraintCount() {
        return roots.length - 1;
    }
}
