package org.extremum.core.toolkit;

import java.util.function.UnaryOperator;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** The sum of squares of a {@link ScaledProblem}. */
final class ScaledSquares extends ForwardingSquares {
    private final UnaryOperator<double[]> innerPoint;
    private final double[] units;
    private final double objectiveFactor;

    ScaledSquares(SumOfSquares given, UnaryOperator<double[]> innerPoint, double[] units, double objectiveFactor) {
        super(given);
        this.innerPoint = innerPoint;
        this.units = units;
        this.objectiveFactor = objectiveFactor;
    }

    @Override
    public double constant() {
        return objectiveFactor * given.constant();
    }

    @Override
    public void residuals(double[] x, double[] values) {
        given.residuals(innerPoint.apply(x), values);
        Vectors.scale(Math.sqrt(objectiveFactor), values);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        given.jacobian(innerPoint.apply(x), values);
        SparsePattern pattern = given.pattern();
        double factor = Math.sqrt(objectiveFactor);
        for (int k = 0; k < pattern.size(); k++) {
            values[k] *= factor * units[pattern.column(k)];
        }
    }
}
