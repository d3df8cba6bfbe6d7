package org.extremum.study.internal.fit;

import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.extremum.core.Bounds;
import org.extremum.core.toolkit.FiniteDifferences;
import org.extremum.linalg.arrays.Vectors;

/** A curve that gives only values. Differences of those keep the digits that differences of their squares lose. */
final class DifferencedCurve implements Curve {
    /** The cube root of the rounding error, which balances it against the truncation error. */
    private static final double STEP = 6e-6;

    /** A step is too short if it changes the values by less than this share of them. */
    private static final double NOTICED = 1e-9;

    private final BiFunction<double[], double[][], double[]> function;
    private final Bounds bounds;
    private final double[] start;

    /** @param function gives a new array of values from the parameters and the columns */
    DifferencedCurve(BiFunction<double[], double[][], double[]> function, Bounds bounds, double[] start) {
        this.function = function;
        this.bounds = bounds;
        this.start = start;
    }

    @Override
    public void values(double[] parameters, double[][] columns, double[] values) {
        Vectors.copy(function.apply(parameters.clone(), columns), values);
    }

    @Override
    public void slopes(double[] parameters, double[][] columns, double[] values, double[] slopes) {
        values(parameters, columns, values);
        for (int j = 0; j < parameters.length; j++) {
            double[] column = bounds.isFixed(j) ? new double[values.length] : slopes(j, parameters, columns, values);
            for (int i = 0; i < values.length; i++) {
                slopes[i * parameters.length + j] = column[i];
            }
        }
    }

    /** A parameter that passes near zero is no measure of its own size, and its start is asked instead. */
    private double[] slopes(int j, double[] parameters, double[][] columns, double[] values) {
        DoubleFunction<double[]> along = value -> {
            double[] moved = parameters.clone();
            moved[j] = value;
            return function.apply(moved, columns);
        };
        FiniteDifferences differences =
                new FiniteDifferences(along, parameters[j], values, bounds.lower(j), bounds.upper(j));
        double step = STEP * Math.abs(parameters[j]);
        double typical = STEP * (start[j] == 0 ? 1 : Math.abs(start[j]));
        double[] slopes = differences.once(step > 0 ? step : typical);
        boolean noticed = step * Vectors.maxNorm(slopes) > NOTICED * Vectors.maxNorm(values);
        return noticed || step == 0 || step >= typical ? slopes : differences.once(typical);
    }
}
