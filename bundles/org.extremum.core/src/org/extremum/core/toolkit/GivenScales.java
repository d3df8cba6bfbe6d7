package org.extremum.core.toolkit;

import java.util.Arrays;

/**
 * A {@linkplain org.extremum.core.Problem#part part} of a problem: the factors by which its author would multiply the
 * variables and functions to bring them near one. Algorithms work in these units in place of estimated ones. The
 * verdict does not depend on them.
 *
 * @param variables a factor for each, or zero where none is given
 * @param constraints likewise
 * @param objective likewise
 */
public record GivenScales(double[] variables, double[] constraints, double objective) {
    /** No factor for anything. */
    public static GivenScales none(int variableCount, int constraintCount) {
        return new GivenScales(new double[variableCount], new double[constraintCount], 0);
    }

    /** The factors that leave everything as it is written. */
    public static GivenScales ones(int variableCount, int constraintCount) {
        GivenScales ones = new GivenScales(new double[variableCount], new double[constraintCount], 1);
        Arrays.fill(ones.variables, 1);
        Arrays.fill(ones.constraints, 1);
        return ones;
    }
}
