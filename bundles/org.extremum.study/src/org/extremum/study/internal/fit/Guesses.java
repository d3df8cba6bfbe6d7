package org.extremum.study.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.extremum.core.Bounds;

/**
 * Draws values that a parameter could plausibly have, whatever the data's units: a place among the data, a pure number,
 * or a power of some column's range, as widths and rates are.
 */
final class Guesses {
    /** The powers of a range, each as often as it is likely. */
    private static final double[] POWERS = {1, 1, 1, -1, -1, -1, 2, -2, -2, -3};

    private static final double PLACE = 0.25;
    private static final double PURE = 0.25;
    private static final double POSITIVE = 0.75;

    /** The share of guesses that come from the observed values, and not from the columns. */
    private static final double OBSERVED = 0.12;

    /** A width may be this many decades below the range. */
    private static final double FINER = 2.3;

    private final List<double[]> columns;
    private final List<DoubleSummaryStatistics> ranges = new ArrayList<>();
    private final Bounds bounds;
    private final SplittableRandom random;

    Guesses(CurveData data, Bounds bounds, SplittableRandom random) {
        this.bounds = bounds;
        this.random = random;
        columns = new ArrayList<>(List.of(data.columns()));
        columns.add(data.observed().values());
        columns.forEach(column -> ranges.add(Arrays.stream(column).summaryStatistics()));
    }

    double draw(int parameter) {
        double lower = bounds.lower(parameter);
        double upper = bounds.upper(parameter);
        double guess = draw();
        if (guess > lower && guess < upper) {
            return guess;
        }
        if (Double.isFinite(upper - lower)) {
            double share = random.nextDouble();
            boolean byRatio = lower > 0 && random.nextBoolean();
            return byRatio ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower);
        }
        return Double.isFinite(lower) ? lower + Math.abs(guess) : upper - Math.abs(guess);
    }

    private double draw() {
        int last = columns.size() - 1;
        int source = last == 0 || random.nextDouble() < OBSERVED ? last : random.nextInt(last);
        DoubleSummaryStatistics range = ranges.get(source);
        double span = range.getMax() - range.getMin();
        double sign = random.nextDouble() < POSITIVE ? 1 : -1;
        double kind = random.nextDouble();
        if (kind < PLACE) {
            double[] column = columns.get(source);
            double near = column[random.nextInt(column.length)];
            return sign * (near + span * (random.nextDouble() - 0.5) * (random.nextBoolean() ? 0.02 : 0.5));
        }
        if (kind < PLACE + PURE) {
            return sign * Math.pow(10, random.nextDouble(-1, 1.3));
        }
        double largest = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double length = span > 0 && random.nextInt(3) > 0 ? span : largest > 0 ? largest : 1;
        double power = POWERS[random.nextInt(POWERS.length)];
        return sign * Math.pow(length * Math.pow(10, random.nextDouble(-FINER, 1.2)), power);
    }
}
