package org.extremum.algorithms.naqvi.internal;

/** A point y = (x, λ) with its residual r(y) and performance index R(y), so that none is computed twice. */
final class IndexedPoint {
    final double[] y;
    final double[] residual;
    double index = Double.POSITIVE_INFINITY;

    IndexedPoint(int order) {
        y = new double[order];
        residual = new double[order];
    }

    void copy(IndexedPoint other) {
        System.arraycopy(other.y, 0, y, 0, y.length);
        System.arraycopy(other.residual, 0, residual, 0, residual.length);
        index = other.index;
    }
}
