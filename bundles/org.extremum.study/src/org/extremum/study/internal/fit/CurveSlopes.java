package org.extremum.study.internal.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.extremum.core.toolkit.FiniteDifferences;
import org.extremum.core.toolkit.FiniteDifferences.Slopes;
import org.extremum.linalg.arrays.Vectors;

/**
 * The slopes of a curve's values with respect to one parameter. The usual step is too short for noisy values, and too
 * long for the place of a narrow peak that lies far from zero. The values show that, and other steps are tried.
 */
final class CurveSlopes {
    /** The cube root of the rounding error, which balances it against the truncation error. */
    private static final double STEP = 6e-6;

    /** A step is too short if it changes the values by less than this share of them. */
    private static final double NOTICED = 1e-9;

    /** The values lie on a line if they miss it by less than this share of their change. */
    private static final double STRAIGHT = 1e-4;

    /** Slopes whose relative error is below the first need no better step. Beyond the second they tell nothing. */
    private static final double ACCURATE = 1e-7;

    private static final double MEANINGLESS = 0.2;

    /** The range of the steps, relative to the parameter's size. */
    private static final double SHORTEST = 1e-13;

    private static final double LONGEST = 0.1;

    private final Map<Double, double[]> known = new HashMap<>();
    private final DoubleFunction<double[]> function;
    private final FiniteDifferences differences;
    private final double at;
    private final double[] centre;

    CurveSlopes(DoubleFunction<double[]> function, double at, double[] centre, double lower, double upper) {
        this.function = function;
        this.at = at;
        this.centre = centre;
        differences = new FiniteDifferences(this::values, at, centre, lower, upper);
    }

    private double[] values(double parameter) {
        return known.computeIfAbsent(parameter, function::apply);
    }

    /** @param typical stands in for the size of a parameter that passes near zero */
    double[] find(double typical) {
        double size = at == 0 ? typical : Math.abs(at);
        double[] slopes = differences.once(STEP * size);
        if (size < typical && !(STEP * size * Vectors.maxNorm(slopes) > NOTICED * Vectors.maxNorm(centre))) {
            size = typical;
            slopes = differences.once(STEP * size);
        }
        if (!Vectors.isFinite(slopes) || isStraight(STEP * size, slopes)) {
            return slopes;
        }
        Slopes usual = differences.twice(STEP * size);
        Slopes best = improve(usual, STEP * size, 10, LONGEST * Math.max(size, typical));
        if (error(best) >= error(usual) && Vectors.maxNorm(slopes) + bend(STEP * size, slopes) > 0) {
            best = improve(usual, STEP * size, 0.1, SHORTEST * size);
        }
        return error(best) < MEANINGLESS ? accurate(best) : slopes;
    }

    private boolean isStraight(double step, double[] slopes) {
        return bend(step, slopes) < STRAIGHT * step * Vectors.maxNorm(slopes);
    }

    /** By how much the values at the first step miss the tangent. */
    private double bend(double step, double[] slopes) {
        double moved = differences.firstArguments(step)[0];
        double[] miss = values(moved).clone();
        Vectors.addScaled(-1, centre, miss);
        Vectors.addScaled(at - moved, slopes, miss);
        return Vectors.maxNorm(miss);
    }

    /** Changes the step by a factor at a time, towards a limit, while that helps or the slopes tell nothing. */
    private Slopes improve(Slopes first, double firstStep, double factor, double limit) {
        Slopes best = first;
        for (double step = firstStep * factor;
                (factor > 1 ? step <= limit : step >= limit) && error(best) >= ACCURATE;
                step *= factor) {
            Slopes tried = differences.twice(step);
            if (error(tried) < error(best)) {
                best = tried;
            } else if (error(best) < MEANINGLESS) {
                break;
            }
        }
        return best;
    }

    /** The relative disagreement between a step and half of it, but no more than is meaningless. */
    private static double error(Slopes slopes) {
        double[] gaps = new double[slopes.fine().length];
        Arrays.setAll(gaps, slopes::disagreement);
        double error = Vectors.euclideanNorm(gaps) / Vectors.euclideanNorm(slopes.coarse());
        return error < MEANINGLESS ? error : MEANINGLESS;
    }

    private static double[] accurate(Slopes slopes) {
        double[] extrapolated = new double[slopes.fine().length];
        Arrays.setAll(extrapolated, slopes::extrapolated);
        return extrapolated;
    }
}
