package org.extremum.core.toolkit;

import org.extremum.linalg.SparsePattern;

/** A sum of squares that is another one, but for the methods that a subclass overrides. */
public abstract class ForwardingSquares implements SumOfSquares {
    protected final SumOfSquares given;

    protected ForwardingSquares(SumOfSquares given) {
        this.given = given;
    }

    @Override
    public int count() {
        return given.count();
    }

    @Override
    public double constant() {
        return given.constant();
    }

    @Override
    public void residuals(double[] x, double[] values) {
        given.residuals(x, values);
    }

    @Override
    public SparsePattern pattern() {
        return given.pattern();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        given.jacobian(x, values);
    }
}
