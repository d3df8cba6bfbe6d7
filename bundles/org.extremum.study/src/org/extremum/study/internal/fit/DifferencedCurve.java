package org.extremum.study.internal.fit;

import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.extremum.core.Bounds;
import org.extremum.linalg.arrays.Vectors;

/** A curve that gives only values. Differences of those keep the digits that differences of their squares lose. */
final class DifferencedCurve implements Curve {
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

    private double[] slopes(int j, double[] parameters, double[][] columns, double[] values) {
        DoubleFunction<double[]> along = value -> {
            double[] moved = parameters.clone();
            moved[j] = value;
            return function.apply(moved, columns);
        };
        return new CurveSlopes(along, parameters[j], values, bounds.lower(j), bounds.upper(j))
                .find(start[j] == 0 ? 1 : Math.abs(start[j]));
    }
}
