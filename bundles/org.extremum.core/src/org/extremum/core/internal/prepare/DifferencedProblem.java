package org.extremum.core.internal.prepare;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;
import org.extremum.linalg.arrays.Vectors;

/** First derivatives from function values: central differences, or one-sided ones of the same order at an edge. */
final class DifferencedProblem extends ForwardingProblem {
    /** The cube root of the rounding error, which balances it against a second-order truncation error. */
    private static final double STEP = 6e-6;

    /** An extrapolated formula has a smaller truncation error, so it can afford less rounding error. */
    private static final double EXTRAPOLATED_STEP = 5e-5;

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

    // Each holds the constraints and, last, the objective.
    private final double[] centre;
    private final double[] near;
    private final double[] far;
    private final double[] slope;
    private final double[] coarseSlope;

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
        centre = new double[m + 1];
        near = new double[m + 1];
        far = new double[m + 1];
        slope = new double[m + 1];
        coarseSlope = new double[m + 1];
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
        evaluate(centre);
        for (int j = 0; j < moved.length; j++) {
            double step = (extrapolated ? EXTRAPOLATED_STEP : STEP) * Math.max(magnitudes[j], Math.abs(x[j]));
            int side = difference(j, step, slope);
            if (extrapolated && difference(j, 2 * step, coarseSlope) == side && Vectors.isFinite(coarseSlope)) {
                // Richardson: the second-order errors are as one to four.
                Vectors.scale(4.0 / 3, slope);
                Vectors.addScaled(-1.0 / 3, coarseSlope, slope);
            }
            gradient[j] = slope[rows.length];
            for (int k = 0; k < entriesByColumn.length(j); k++) {
                int entry = entriesByColumn.get(j, k);
                jacobian[entry] = slope[pattern.row(entry)];
            }
        }
    }

    /** Fills the slopes along one variable, and returns the side used: 0 for both, else 1 or -1. */
    private int difference(int variable, double wanted, double[] slopes) {
        Bounds bounds = variableBounds();
        double above = bounds.upper(variable) - moved[variable];
        double below = moved[variable] - bounds.lower(variable);
        if (above >= wanted && below >= wanted && parabolaSlope(variable, wanted, -wanted, slopes)) {
            return 0;
        }
        double up = Math.min(wanted, above / 2);
        double down = Math.min(wanted, below / 2);
        if (up > 0 && up >= down && parabolaSlope(variable, up, 2 * up, slopes)) {
            return 1;
        }
        if (down > 0) {
            parabolaSlope(variable, -down, -2 * down, slopes);
        } else if (up <= 0) {
            // A fixed variable cannot be moved, so its dual stays unknown.
            Arrays.fill(slopes, Double.NaN);
        }
        return -1;
    }

    /** The slope at the centre of the parabola through it and two more points; false if it is not finite. */
    private boolean parabolaSlope(int variable, double firstStep, double secondStep, double[] slopes) {
        double value = moved[variable];
        moved[variable] = variableBounds().clamp(variable, value + firstStep);
        double first = moved[variable] - value;
        evaluate(near);
        moved[variable] = variableBounds().clamp(variable, value + secondStep);
        double second = moved[variable] - value;
        evaluate(far);
        moved[variable] = value;
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] =
                    ((near[i] - centre[i]) * second / first - (far[i] - centre[i]) * first / second) / (second - first);
        }
        return Vectors.isFinite(slopes);
    }

    private void evaluate(double[] functions) {
        functions[rows.length] = inner.objective(moved);
        inner.constraints(moved, rows);
        System.arraycopy(rows, 0, functions, 0, rows.length);
    }
}
