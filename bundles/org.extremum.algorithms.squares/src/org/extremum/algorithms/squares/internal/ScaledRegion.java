package org.extremum.algorithms.squares.internal;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.linalg.arrays.Vectors;

/**
 * Where a model is trusted: within the bounds, and within a radius in which each variable is weighted by the longest
 * that its column of the Jacobian has been.
 */
final class ScaledRegion {
    private static final int MOST_DAMPINGS = 10;
    private static final int MOST_RELEASES = 5;

    /** A damped step's length may miss the radius by this share. */
    private static final double SLACK = 0.15;

    /** A start of zero has no length, so the first step may always explain this share of the residuals. */
    private static final double FIRST_SHARE = 0.1;

    private final Bounds bounds;
    private final double[] scales;
    private double[] x = {};
    private double[] gradient = {};
    private boolean[] held = {};
    private double radius;
    private double damping;

    ScaledRegion(Bounds bounds) {
        this.bounds = bounds;
        scales = new double[bounds.size()];
    }

    void centre(double[] point, GaussNewton model, double residualNorm) {
        x = point;
        gradient = model.gradient();
        held = new boolean[x.length];
        for (int j = 0; j < x.length; j++) {
            scales[j] = Math.max(scales[j], model.columnNorm(j));
            held[j] = scales[j] == 0 || isBlocked(j, -gradient[j]);
        }
        if (radius == 0) {
            radius = Math.max(length(x), FIRST_SHARE * residualNorm);
        }
    }

    private boolean isBlocked(int variable, double direction) {
        return direction < 0
                ? x[variable] <= bounds.lower(variable)
                : direction > 0 && x[variable] >= bounds.upper(variable);
    }

    double radius() {
        return radius;
    }

    void resize(double newRadius) {
        damping *= radius / newRadius;
        radius = newRadius;
    }

    double length(double[] step) {
        double squares = 0;
        for (int j = 0; j < step.length; j++) {
            squares += scales[j] * step[j] * scales[j] * step[j];
        }
        return Math.sqrt(squares);
    }

    /** Factorises a model without damping, and says whether it has a least value. */
    boolean factorUndamped(DampedModel model) {
        return model.factor(0, scales, held);
    }

    /**
     * The model's best step, for which it is left factorised.
     *
     * @param undamped its step without a region, for which it is factorised now
     */
    double[] step(DampedModel model, double[] undamped) {
        boolean[] staying = held.clone();
        double[] step = withinRadius(model, staying, undamped);
        for (int round = 0; round < MOST_RELEASES && holdBlocked(step, staying); round++) {
            model.factor(0, scales, staying);
            step = withinRadius(model, staying, model.step());
        }
        return withinBounds(model, step);
    }

    private boolean holdBlocked(double[] step, boolean[] staying) {
        boolean any = false;
        for (int j = 0; j < step.length; j++) {
            if (!staying[j] && isBlocked(j, step[j])) {
                staying[j] = true;
                any = true;
            }
        }
        return any;
    }

    /** Newton's method on the reciprocal of the step's length, which is nearly linear in the damping (Hebden). */
    private double[] withinRadius(DampedModel model, boolean[] staying, double[] undamped) {
        if (length(undamped) <= (1 + SLACK) * radius) {
            return undamped;
        }
        double[] slopes = new double[x.length];
        Arrays.setAll(slopes, j -> staying[j] ? 0 : gradient[j] / scales[j]);
        double least = 0;
        double most = Vectors.euclideanNorm(slopes) / radius;
        double next = damping > 0 ? damping : dampingChange(model, undamped);
        double[] step = undamped;
        for (int count = 0; count < MOST_DAMPINGS; count++) {
            damping = next > least && next < most ? next : Math.max(1e-3 * most, Math.sqrt(least * most));
            model.factor(damping, scales, staying);
            step = model.step();
            double excess = length(step) / radius - 1;
            if (Math.abs(excess) <= SLACK) {
                return step;
            }
            most = excess < 0 ? damping : most;
            least = excess < 0 ? least : damping;
            next = damping + dampingChange(model, step);
        }
        Vectors.scale(Math.min(1, radius / length(step)), step);
        return step;
    }

    private double dampingChange(DampedModel model, double[] step) {
        double length = length(step);
        double[] weighted = new double[step.length];
        Arrays.setAll(weighted, j -> scales[j] * (scales[j] * step[j] / length));
        return (length / radius - 1) / Vectors.dot(weighted, model.solve(weighted));
    }

    /** The better of the step projected on the bounds and the step cut short at the first of them. */
    private double[] withinBounds(DampedModel model, double[] step) {
        double[] projected = new double[step.length];
        double share = 1;
        for (int j = 0; j < step.length; j++) {
            double inside = bounds.clamp(j, x[j] + step[j]);
            projected[j] = inside == x[j] + step[j] ? step[j] : inside - x[j];
            share = projected[j] == step[j] ? share : Math.min(share, projected[j] / step[j]);
        }
        if (share == 1) {
            return step;
        }
        double[] shortened = step.clone();
        Vectors.scale(share, shortened);
        return model.gain(projected) >= model.gain(shortened) ? projected : shortened;
    }

    /** Where a step leads. One that ends within rounding error of a bound ends on it. */
    double[] endOf(double[] step) {
        double[] end = new double[x.length];
        for (int j = 0; j < end.length; j++) {
            double beyond = x[j] + step[j] * (1 + 4 * Math.ulp(1.0));
            end[j] = bounds.clamp(j, bounds.clamp(j, beyond) == beyond ? x[j] + step[j] : beyond);
        }
        return end;
    }
}
