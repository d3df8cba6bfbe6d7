package org.extremum.core.toolkit;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.extremum.linalg.arrays.Vectors;

/**
 * Differentiates a vector function of one number. The differences are central where they can be, and otherwise of the
 * same order from the side on which the function is defined. Callers choose the step.
 */
public final class FiniteDifferences {
    /**
     * The slopes that a step and half of it give. Those that could not be had are not finite.
     *
     * @param step the longer step, signed
     * @param coarse from that step
     * @param fine from half of it
     */
    public record Slopes(double step, double[] coarse, double[] fine) {
        public boolean areFinite() {
            return Vectors.isFinite(coarse) && Vectors.isFinite(fine);
        }

        /** Richardson: the second-order errors are as four to one. */
        public double extrapolated(int i) {
            return fine[i] + (fine[i] - coarse[i]) / 3;
        }

        /** Three times the truncation error of the fine slope, or so. */
        public double disagreement(int i) {
            return Math.abs(fine[i] - coarse[i]);
        }
    }

    private final DoubleFunction<double[]> function;
    private final double at;
    private final double[] centre;
    private final double lower;
    private final double upper;

    /**
     * @param function gives a new array. Where it is undefined, that has another length or values that are not finite
     * @param centre its value at {@code at}
     * @param lower the least argument that it may be given
     * @param upper the greatest
     */
    public FiniteDifferences(
            DoubleFunction<double[]> function, double at, double[] centre, double lower, double upper) {
        this.function = function;
        this.at = at;
        this.centre = centre;
        this.lower = lower;
        this.upper = upper;
    }

    /** The slopes from two evaluations, if the function is defined on both sides. */
    public double[] once(double step) {
        return search(step, false).fine();
    }

    /** The slopes from four evaluations, which also show their own error. */
    public Slopes twice(double step) {
        return search(step, true);
    }

    /** The arguments that are tried first: two for the step, and two for half of it. */
    public double[] firstArguments(double step) {
        double first = hasRoom(step) ? step : sides(step)[0];
        double second = hasRoom(step) ? -step : 2 * first;
        return new double[] {argument(first), argument(second), argument(first / 2), argument(second / 2)};
    }

    private boolean hasRoom(double step) {
        return upper - at >= step && at - lower >= step;
    }

    /** The step to each side that can be taken twice, the longer first. */
    private double[] sides(double step) {
        double up = Math.min(step, (upper - at) / 2);
        double down = -Math.min(step, (at - lower) / 2);
        return up >= -down ? new double[] {up, down} : new double[] {down, up};
    }

    private double argument(double step) {
        return Math.max(lower, Math.min(upper, at + step));
    }

    private Slopes search(double step, boolean twice) {
        if (hasRoom(step)) {
            Slopes central = slopes(step, -step, twice);
            if (central.areFinite()) {
                return central;
            }
        }
        double longer = sides(step)[0];
        double shorter = sides(step)[1];
        Slopes oneSided = slopes(longer, 2 * longer, twice);
        return oneSided.areFinite() || shorter == 0 ? oneSided : slopes(shorter, 2 * shorter, twice);
    }

    private Slopes slopes(double first, double second, boolean twice) {
        double[] coarse = parabolaSlopes(first, second);
        boolean refining = twice && Vectors.isFinite(coarse);
        return new Slopes(first, coarse, refining ? parabolaSlopes(first / 2, second / 2) : coarse);
    }

    /** The slopes at the centre of the parabolas through it and two more points. */
    private double[] parabolaSlopes(double firstStep, double secondStep) {
        double[] slopes = new double[centre.length];
        Arrays.fill(slopes, Double.NaN);
        if (firstStep == 0) {
            return slopes;
        }
        double first = argument(firstStep);
        double second = argument(secondStep);
        double[] near = function.apply(first);
        double[] far = function.apply(second);
        if (near.length == centre.length && far.length == centre.length) {
            double a = first - at;
            double b = second - at;
            for (int i = 0; i < slopes.length; i++) {
                slopes[i] = ((near[i] - centre[i]) * b / a - (far[i] - centre[i]) * a / b) / (b - a);
            }
        }
        return slopes;
    }
}
