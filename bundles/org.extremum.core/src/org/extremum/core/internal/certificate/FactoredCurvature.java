package org.extremum.core.internal.certificate;

import java.util.SplittableRandom;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Curvature from a Hessian matrix: its sign by inertia, and its direction by inverse iteration. */
final class FactoredCurvature implements Curvature {
    private static final int FLAT_ITERATIONS = 2;
    private static final int NEGATIVE_ITERATIONS = 12;
    private static final double SHIFT_PRECISION = 1.5;

    private final TangentSystem system;
    private final double noise;
    private boolean definite;

    /** @param noise the relative error in the Hessian, below which curvature counts as none */
    FactoredCurvature(TangentSystem system, double noise) {
        this.system = system;
        this.noise = noise;
    }

    @Override
    public Least least() {
        double[] vector = new double[system.freeCount()];
        SplittableRandom random = new SplittableRandom(Points.SEED);
        for (int j = 0; j < vector.length; j++) {
            vector[j] = random.nextDouble(-1, 1);
        }
        definite = system.factor(1, noise);
        if (definite) {
            // The growth tends to 1 / (least curvature + noise).
            boolean flat = 4 * noise * iterate(vector, FLAT_ITERATIONS) > 1;
            return new Least(flat ? Sign.FLAT : Sign.POSITIVE, system.unscale(vector), system.curvature(vector));
        }
        factorJustDefinite();
        iterate(vector, NEGATIVE_ITERATIONS);
        double value = system.curvature(vector);
        return new Least(value < 0 ? Sign.NEGATIVE : Sign.FLAT, system.unscale(vector), value);
    }

    /** Just past the least eigenvalue, inverse iteration converges quickly to its direction. */
    private void factorJustDefinite() {
        double tooSmall = noise;
        // No scaled entry exceeds one, so no eigenvalue exceeds the order.
        double enough = 2.0 * system.freeCount();
        boolean passed = false;
        while (enough > SHIFT_PRECISION * tooSmall) {
            double shift = Math.sqrt(tooSmall * enough);
            passed = system.factor(1, shift);
            enough = passed ? shift : enough;
            tooSmall = passed ? tooSmall : shift;
        }
        if (!passed) {
            system.factor(1, enough);
        }
    }

    /** Inverse iteration in place; returns the last growth. */
    private double iterate(double[] vector, int iterations) {
        double growth = 0;
        for (int k = 0; k < iterations; k++) {
            system.solveScaled(vector);
            growth = Math.sqrt(Vectors.dot(vector, vector));
            if (!(growth > 0)) {
                return 0;
            }
            Vectors.scale(1 / growth, vector);
        }
        return growth;
    }

    @Override
    public double[] newtonStep(double[] slopes, double damping) {
        double[] step = system.descent(slopes);
        if (damping != 1 && definite) {
            step = system.factor(1, damping * noise) ? system.descent(slopes) : step;
            system.factor(1, noise);
        }
        return step;
    }

    @Override
    public TangentSystem system() {
        return system;
    }

    @Override
    public boolean curvesUpward() {
        return !system.factor(-1, noise);
    }
}
