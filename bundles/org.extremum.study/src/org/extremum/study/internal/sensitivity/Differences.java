package org.extremum.study.internal.sensitivity;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.extremum.core.toolkit.FiniteDifferences;
import org.extremum.core.toolkit.FiniteDifferences.Slopes;

/** Chooses steps for differences in a number of unknown scale. The function gives no values where it is undefined. */
final class Differences {
    /** Extrapolation leaves an error of the third or fourth order, so the step can be long and rounding slight. */
    private static final double STEP = 2e-4;

    /** A number this small may be small by nature, or may just happen to lie near zero. */
    private static final double SMALL = 0.1;

    private static final double AGREEMENT = 1e-6;
    private static final double ROUNDING = 1e-14;
    private static final double JUMP_RATIO = 1.2;
    private static final double LEAST_JUMP = 1e-7;

    private Differences() {}

    /** Nothing if the function is undefined on both sides, or jumps, as a sum does when its last index passes by. */
    static Optional<double[]> derivative(DoubleFunction<double[]> function, double at) {
        double[] centre = function.apply(at);
        if (centre.length == 0) {
            return Optional.empty();
        }
        FiniteDifferences differences =
                new FiniteDifferences(function, at, centre, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double size = Math.abs(at);
        Slopes wide = differences.twice(STEP * (size < SMALL ? 1 : size));
        Slopes narrow = size > 0 && size < SMALL ? differences.twice(STEP * size) : wide;
        if (!wide.areFinite() && !narrow.areFinite()) {
            return Optional.empty();
        }
        return combine(wide.areFinite() ? wide : narrow, narrow.areFinite() ? narrow : wide, centre);
    }

    private static Optional<double[]> combine(Slopes wide, Slopes narrow, double[] centre) {
        double[] slopes = new double[centre.length];
        for (int i = 0; i < slopes.length; i++) {
            double size = Math.max(1, Math.abs(centre[i]));
            Slopes trusted = isBetter(wide, narrow, i, size) ? wide : narrow;
            if (jumps(trusted, i, size)) {
                return Optional.empty();
            }
            slopes[i] = trusted.extrapolated(i);
        }
        return Optional.of(slopes);
    }

    /** The wide step has less rounding error, but may pass over all that happens. The narrow one would show that. */
    private static boolean isBetter(Slopes wide, Slopes narrow, int i, double size) {
        double narrowError = narrow.disagreement(i) + ROUNDING * size / Math.abs(narrow.step());
        return wide.disagreement(i) < AGREEMENT * Math.abs(wide.fine()[i])
                || Math.abs(wide.extrapolated(i) - narrow.extrapolated(i)) <= narrowError;
    }

    /** Across a jump, half the step gives twice the slope. */
    private static boolean jumps(Slopes slopes, int i, double size) {
        double fine = Math.abs(slopes.fine()[i]);
        return fine > JUMP_RATIO * Math.abs(slopes.coarse()[i]) && Math.abs(slopes.step()) * fine > LEAST_JUMP * size;
    }
}
