package org.extremum.study.internal.fit;

import java.util.Arrays;
import org.extremum.core.toolkit.Observations;

/**
 * A curve with the rows that it is fitted to.
 *
 * @param curve gives the fitted values
 * @param columns what it takes
 * @param observed what they should be
 */
record CurveData(Curve curve, double[][] columns, Observations observed) {
    int size() {
        return observed.values().length;
    }

    /** Some rows, given by their rising positions. */
    CurveData part(int[] rows) {
        return new CurveData(
                curve,
                Arrays.stream(columns)
                        .map(column -> RowChooser.gather(column, rows))
                        .toArray(double[][]::new),
                new Observations(
                        RowChooser.gather(observed.values(), rows), RowChooser.gather(observed.factors(), rows)));
    }

    double[] residuals(double[] parameters) {
        double[] residuals = new double[size()];
        residuals(parameters, residuals);
        return residuals;
    }

    void residuals(double[] parameters, double[] residuals) {
        curve.values(parameters, columns, residuals);
        subtract(residuals);
    }

    /** The residuals and, row by row, their derivatives. */
    void linearize(double[] parameters, double[] residuals, double[] jacobian) {
        curve.slopes(parameters, columns, residuals, jacobian);
        subtract(residuals);
        double[] factors = observed.factors();
        int width = parameters.length;
        for (int i = 0; i < factors.length; i++) {
            for (int j = 0; j < width; j++) {
                jacobian[i * width + j] *= -factors[i];
            }
        }
    }

    private void subtract(double[] fitted) {
        double[] values = observed.values();
        double[] factors = observed.factors();
        for (int i = 0; i < fitted.length; i++) {
            fitted[i] = factors[i] * (values[i] - fitted[i]);
        }
    }
}
