package org.extremum.core.formula;

import java.util.List;

/**
 * The parts of a model that are proved not to hold together.
 *
 * @param constraints positions of the constraints, the most involved first
 * @param variables positions of the variables whose bounds take part
 */
public record Contradiction(List<Integer> constraints, List<Integer> variables) {}
