package org.extremum.study.internal.fit;

import java.util.List;
import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.Observations;
import org.extremum.core.toolkit.SumOfSquares;

/**
 * A fit that is ready to be solved.
 *
 * @param problem minimises the squares
 * @param squares the weighted residuals
 * @param rows what the residuals stand for
 * @param curve gives values between the rows, if anything can
 * @param differenced whether derivatives are only finite differences
 * @param notes what was done, for the result
 * @param warnings reasons for doubt so far
 */
record Prepared(
        Problem problem,
        SumOfSquares squares,
        Rows rows,
        Optional<Curve> curve,
        boolean differenced,
        List<String> notes,
        List<String> warnings) {
    /**
     * The observations and their labels.
     *
     * @param observed the values and their weights
     * @param ordinate their name
     * @param numbers how the user counts each row
     * @param counted what those numbers count, such as "line"
     * @param columns what the curve is a function of
     * @param columnNames one for each
     */
    record Rows(
            Observations observed,
            String ordinate,
            int[] numbers,
            String counted,
            double[][] columns,
            List<String> columnNames) {}
}
