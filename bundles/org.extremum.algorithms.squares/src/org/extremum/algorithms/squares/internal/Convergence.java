package org.extremum.algorithms.squares.internal;

/** Decides from the undamped Gauss-Newton step when the variables have all the digits that can be had. */
final class Convergence {
    /** The last digits of a fit are cheap, so the aim is this much finer than the tolerance. */
    private static final double FINER = 1e-3;

    private static final double ROUNDING = 2 * Math.ulp(1.0);

    /** Steps that gain nothing measurable must shorten by this factor. */
    private static final double CONTRACTION = 0.9;

    /** So many iterations must gain more than the tolerance. */
    private static final int PATIENCE = 30;

    private final double tolerance;
    private final double firstSum;
    private double sum;
    private double promise = Double.POSITIVE_INFINITY;
    private double noise;
    private boolean reached;
    private double milestone = Double.POSITIVE_INFINITY;
    private int sinceMilestone;

    Convergence(double tolerance, double firstSum) {
        this.tolerance = tolerance;
        this.firstSum = firstSum;
    }

    void observe(double[] x, double newSum, GaussNewton model, double[] step) {
        double earlier = promise;
        sum = newSum;
        promise = model.gain(step);
        double aim = FINER * tolerance;
        double terms = sum;
        boolean still = true;
        for (int j = 0; j < x.length; j++) {
            terms += Math.pow(model.columnNorm(j) * x[j], 2);
            still &= Math.abs(step[j]) <= aim * Math.abs(x[j]);
        }
        double residualError = ROUNDING * Math.sqrt(terms);
        noise = residualError * (4 * Math.sqrt(sum) + residualError);
        boolean vanishing = promise > sum / 2 && sum < Math.pow(tolerance, 4) * firstSum;
        reached = (still && promise <= Math.max(noise, aim * sum))
                || promise <= Math.max(aim * aim * sum, residualError * residualError)
                || (promise < noise && promise > CONTRACTION * CONTRACTION * earlier)
                || vanishing;
        boolean gained = sum < (1 - tolerance) * milestone;
        milestone = gained ? sum : milestone;
        sinceMilestone = gained ? 0 : sinceMilestone + 1;
    }

    /** The cosine of the angle between the residuals and the span of the Jacobian's columns. */
    double cosine() {
        return promise > 0 ? Math.sqrt(promise / sum) : 0;
    }

    /** A change in the sum that rounding could explain. */
    double noise() {
        return noise;
    }

    boolean isReached() {
        return reached;
    }

    boolean isNear() {
        return promise <= Math.max(noise, tolerance * sum);
    }

    boolean isCrawling() {
        return sinceMilestone > PATIENCE;
    }
}
