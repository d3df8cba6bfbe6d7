package org.extremum.core.internal.proof;

import java.util.Map;
import java.util.TreeMap;
import org.extremum.core.Problem;
import org.extremum.core.formula.Enclosure;
import org.extremum.core.formula.Interval;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/** A problem's constraints to first order at a point. */
final class RowTangents {
    final double[] x;
    final double[] values;
    private final SparsePattern pattern;
    private final CompressedRows entries;
    private final double[] jacobian;

    /** @param entries those of the Jacobian, by row */
    RowTangents(Problem problem, CompressedRows entries, double[] x) {
        this.x = x;
        this.entries = entries;
        pattern = problem.jacobianPattern();
        values = new double[problem.constraintCount()];
        jacobian = new double[pattern.size()];
        problem.constraints(x, values);
        problem.jacobian(x, jacobian);
    }

    /** The tangent of a weighted sum of constraints. Its remainder is everything if there is none. */
    Enclosure.Row tangent(int[] constraints, double[] weights) {
        Map<Integer, Double> sums = new TreeMap<>();
        double constant = 0;
        double size = 0;
        for (int k = 0; k < constraints.length; k++) {
            int i = constraints[k];
            constant += weights[k] * values[i];
            size += Math.abs(weights[k] * values[i]);
            for (int position = 0; position < entries.length(i); position++) {
                int entry = entries.get(i, position);
                double slope = weights[k] * jacobian[entry];
                sums.merge(pattern.column(entry), slope, Double::sum);
                constant -= slope * x[pattern.column(entry)];
                size += Math.abs(slope * x[pattern.column(entry)]);
            }
        }
        if (!Double.isFinite(size)) {
            return new Enclosure.Row(new int[0], new double[0], Interval.ALL, 0);
        }
        return new Enclosure.Row(
                sums.keySet().stream().mapToInt(j -> j).toArray(),
                sums.values().stream().mapToDouble(slope -> slope).toArray(),
                Interval.of(constant),
                size);
    }
}
