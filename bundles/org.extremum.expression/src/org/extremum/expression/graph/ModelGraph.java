package org.extremum.expression.graph;

/**
 * A problem's formulas, as the {@linkplain org.extremum.core.Problem#part part} that a search or a proof reads. The
 * arrays are shared and never changed.
 *
 * @param variables the node at each position of x
 * @param roots the node of each constraint, and last that of the objective as written
 * @param parameters the value of each parameter, by its ordinal
 */
public record ModelGraph(Nodes nodes, int[] variables, int[] roots, double[] parameters) {}
