package org.extremum.study.internal.fit;

import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.linalg.SparsePattern;

/** The residuals of a curve, each of which depends on every parameter. */
final class CurveSquares implements SumOfSquares {
    final CurveData data;
    private final SparsePattern pattern;
    private final double[] spare;

    CurveSquares(CurveData data, int parameters) {
        this.data = data;
        pattern = SparsePattern.dense(data.size(), parameters);
        spare = new double[data.size()];
    }

    @Override
    public int count() {
        return data.size();
    }

    @Override
    public double constant() {
        return 0;
    }

    @Override
    public void residuals(double[] x, double[] values) {
        data.residuals(x, values);
    }

    @Override
    public SparsePattern pattern() {
        return pattern;
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        data.linearize(x, spare, values);
    }
}
