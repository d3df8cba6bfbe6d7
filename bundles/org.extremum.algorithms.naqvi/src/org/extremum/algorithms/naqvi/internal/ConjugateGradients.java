package org.extremum.algorithms.naqvi.internal;

import org.extremum.linalg.arrays.Vectors;

/** Algorithm III: its matrix (19), multiplied out, needs only the previous direction. */
final class ConjugateGradients implements Directions {
    private final double[] direction;
    private double previousSquare;
    private int sinceRestart;

    ConjugateGradients(int order) {
        direction = new double[order];
    }

    @Override
    public void restart() {
        sinceRestart = 0;
    }

    @Override
    public boolean isFresh() {
        return sinceRestart == 1;
    }

    @Override
    public double[] next(double[] gradient, double[] displacement) {
        if (sinceRestart == direction.length + 1) {
            restart();
        }
        double square = Vectors.dot(gradient, gradient);
        for (int i = 0; i < direction.length; i++) {
            direction[i] = sinceRestart == 0 ? gradient[i] : gradient[i] + square / previousSquare * direction[i];
        }
        previousSquare = square;
        sinceRestart++;
        return direction;
    }
}
