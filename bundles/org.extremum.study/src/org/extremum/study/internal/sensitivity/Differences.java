package org.extremum.study.internal.sensitivity;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.extremum.linalg.arrays.Vectors;

/** Differentiates a vector function of one number. The function gives an empty array where it is undefined. */
final class Differences {
    /** Extrapolation leaves an error of the third or fourth order, so the step can be long and rounding slight. */
    private static final double STEP = 2e-4;

    /** A number this small may be small by nature, or may just happen to lie near zero. */
    private static final double SMALL = 0.1;

    private static final double AGREEMENT = 1e-6;
    private static final double ROUNDING = 1e-14;
    private static final double JUMP_RATIO = 1.2;
    private static final double LEAST_JUMP = 1e-7;

    /** Slopes from a step and from half of it. */
    private record Estimate(double step, double[] coarse, double[] fine) {
        /** Richardson: the second-order errors are as four to one. */
        double slope(int i) {
            return fine[i] + (fine[i] - coarse[i]) / 3;
        }

        /** Across a jump, half the step gives twice the slope. */
        boolean jumps(int i, double value) {
            return Math.abs(fine[i]) > JUMP_RATIO * Math.abs(coarse[i])
                    && Math.abs(step * fine[i]) > LEAST_JUMP * Math.max(1, Math.abs(value));
        }

        boolean hasSettled(int i) {
            return Math.abs(fine[i] - coarse[i]) < AGREEMENT * Math.abs(fine[i]);
        }

        double error(int i, double value) {
            return Math.abs(fine[i] - coarse[i]) + ROUNDING * Math.max(1, Math.abs(value)) / Math.abs(step);
        }
    }

    private final DoubleFunction<double[]> function;
    private final double at;
    private final double[] centre;

    private Differences(DoubleFunction<double[]> function, double at) {
        this.function = function;
        this.at = at;
        centre = function.apply(at);
    }

    /** Nothing if the function is undefined on both sides, or jumps, as a sum does when its last index passes by. */
    static Optional<double[]> derivative(DoubleFunction<double[]> function, double at) {
        Differences differences = new Differences(function, at);
        double size = Math.abs(at);
        Optional<Estimate> wide = differences.estimate(STEP * (size < SMALL ? 1 : size));
        Optional<Estimate> narrow = size > 0 && size < SMALL ? differences.estimate(STEP * size) : Optional.empty();
        return wide.or(() -> narrow).flatMap(first -> differences.combine(first, narrow.orElse(first)));
    }

    private Optional<double[]> combine(Estimate wide, Estimate narrow) {
        double[] slopes = new double[centre.length];
        for (int i = 0; i < slopes.length; i++) {
            Estimate trusted = isBetter(wide, narrow, i) ? wide : narrow;
            if (trusted.jumps(i, centre[i])) {
                return Optional.empty();
            }
            slopes[i] = trusted.slope(i);
        }
        return Optional.of(slopes);
    }

    /** The wide step has less rounding error, but may pass over all that happens. The narrow one would show that. */
    private boolean isBetter(Estimate wide, Estimate narrow, int i) {
        return wide.hasSettled(i) || Math.abs(wide.slope(i) - narrow.slope(i)) <= narrow.error(i, centre[i]);
    }

    /** Central if it can be, and otherwise from the side on which the function is defined. */
    private Optional<Estimate> estimate(double step) {
        return estimate(step, -step).or(() -> estimate(step, 2 * step)).or(() -> estimate(-step, -2 * step));
    }

    private Optional<Estimate> estimate(double first, double second) {
        return parabolaSlopes(first, second).flatMap(coarse -> parabolaSlopes(first / 2, second / 2)
                .map(fine -> new Estimate(first, coarse, fine)));
    }

    /** The slopes at the centre of the parabolas through it and two more points. */
    private Optional<double[]> parabolaSlopes(double firstStep, double secondStep) {
        double a = (at + firstStep) - at;
        double b = (at + secondStep) - at;
        double[] atA = function.apply(at + a);
        double[] atB = function.apply(at + b);
        if (centre.length == 0 || atA.length != centre.length || atB.length != centre.length) {
            return Optional.empty();
        }
        double[] slopes = new double[centre.length];
        Arrays.setAll(slopes, i -> ((atA[i] - centre[i]) * b / a - (atB[i] - centre[i]) * a / b) / (b - a));
        return Vectors.isFinite(slopes) ? Optional.of(slopes) : Optional.empty();
    }
}
