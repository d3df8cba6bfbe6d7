package org.extremum.core.internal.prepare;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.FiniteDifferences;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/** First derivatives from function values. Those by a fixed variable stay unknown, as it cannot be moved. */
final class DifferencedProblem extends ForwardingProblem {
    /** The cube root of the rounding error, which balances it against a second-order truncation error. */
    private static final double STEP = 6e-6;

    /** An extrapolated formula has a smaller truncation error, so it can afford less rounding error. */
    private static final double EXTRAPOLATED_STEP = 1e-4;

    private static final double SMALLEST_MAGNITUDE = 1e-2;

    private final boolean extrapolated;
    private final SparsePattern pattern;
    private final CompressedRows entriesByColumn;
    private final double[] magnitudes;
    private final LatestPoint latest;
    private final double[] gradient;
    private final double[] jacobian;
    private final double[] moved;
    private final double[] rows;

    /** @param extrapolated whether to take twice the evaluations, at other points, for a more accurate result */
    DifferencedProblem(Problem inner, boolean extrapolated) {
        super(inner);
        this.extrapolated = extrapolated;
        int n = inner.variableCount();
        int m = inner.constraintCount();
        pattern = inner.jacobianPattern();
        entriesByColumn = CompressedRows.group(pattern.size(), n, pattern::column);
        magnitudes = inner.start();
        for (int j = 0; j < n; j++) {
            double size = Math.abs(magnitudes[j]);
            magnitudes[j] = size > 0 && size < 1 ? Math.max(SMALLEST_MAGNITUDE, size) : 1;
        }
        latest = new LatestPoint(n);
        gradient = new double[n];
        jacobian = new double[pattern.size()];
        moved = new double[n];
        rows = new double[m];
    }

    @Override
    public Derivatives derivatives() {
        return Derivatives.FIRST;
    }

    @Override
    public void gradient(double[] x, double[] result) {
        differentiate(x);
        System.arraycopy(gradient, 0, result, 0, gradient.length);
    }

    @Override
    public void jacobian(double[] x, double[] result) {
        differentiate(x);
        System.arraycopy(jacobian, 0, result, 0, jacobian.length);
    }

    private void differentiate(double[] x) {
        if (!latest.moveTo(x)) {
            return;
        }
        // Should a stop cut this short, no half-finished result may pass for a whole one.
        Arrays.fill(gradient, Double.NaN);
        System.arraycopy(x, 0, moved, 0, moved.length);
        double[] centre = evaluate();
        for (int j = 0; j < moved.length; j++) {
            double[] slope = slopes(j, centre);
            gradient[j] = slope[rows.length];
            for (int k = 0; k < entriesByColumn.length(j); k++) {
                int entry = entriesByColumn.get(j, k);
                jacobian[entry] = slope[pattern.row(entry)];
            }
        }
    }

    private double[] slopes(int variable, double[] centre) {
        double value = moved[variable];
        double size = Math.max(magnitudes[variable], Math.abs(value));
        DoubleFunction<double[]> functions = other -> {
            moved[variable] = other;
            double[] values = evaluate();
            moved[variable] = value;
            return values;
        };
        Bounds bounds = variableBounds();
        FiniteDifferences differences =
                new FiniteDifferences(functions, value, centre, bounds.lower(variable), bounds.upper(variable));
        if (!extrapolated) {
            return differences.once(STEP * size);
        }
        FiniteDifferences.Slopes found = differences.twice(EXTRAPOLATED_STEP * size);
        double[] slopes = new double[centre.length];
        Arrays.setAll(slopes, found::extrapolated);
        return slopes;
    }

    /** The constraints and, last, the objective. */
    private double[] evaluate() {
        double objective = inner.objective(moved);
        inner.constraints(moved, rows);
        double[] functions = Arrays.copyOf(rows, rows.length + 1);
        functions[rows.length] = objective;
        return functions;
    }
}
