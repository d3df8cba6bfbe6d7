package org.extremum.algorithms.simplex.internal;

import java.util.ArrayList;
import java.util.List;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/** The coefficients of a linear problem, with each constraint's constant moved to its limits. */
record LinearProgram(double[] costs, double[] lower, double[] upper, List<LinearRow> rows) {
    static LinearProgram of(Problem problem) {
        int n = problem.variableCount();
        Bounds bounds = problem.variableBounds();
        // Near the origin the constants lose the fewest digits.
        double[] x = Points.clamp(new double[n], bounds);
        double[] costs = new double[n];
        problem.gradient(x, costs);
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            lower[j] = bounds.lower(j);
            upper[j] = bounds.upper(j);
        }
        return new LinearProgram(costs, lower, upper, rows(problem, x));
    }

    private static List<LinearRow> rows(Problem problem, double[] x) {
        SparsePattern pattern = problem.jacobianPattern();
        double[] jacobian = new double[pattern.size()];
        double[] functions = new double[problem.constraintCount()];
        problem.jacobian(x, jacobian);
        problem.constraints(x, functions);
        CompressedRows entries = CompressedRows.entriesOf(pattern);
        Bounds limits = problem.constraintBounds();
        List<LinearRow> rows = new ArrayList<>(functions.length);
        for (int i = 0; i < functions.length; i++) {
            int[] columns = new int[entries.length(i)];
            double[] values = new double[columns.length];
            double activity = 0;
            for (int k = 0; k < columns.length; k++) {
                columns[k] = pattern.column(entries.get(i, k));
                values[k] = jacobian[entries.get(i, k)];
                activity += values[k] * x[columns[k]];
            }
            double constant = functions[i] - activity;
            rows.add(new LinearRow(columns, values, limits.lower(i) - constant, limits.upper(i) - constant));
        }
        return rows;
    }
}
