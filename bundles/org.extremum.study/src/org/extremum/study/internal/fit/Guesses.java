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

    /** The share of guesses that trust the formula's dimensions. */
    private static final double BY_UNIT = 0.7;

    private static final double PLACE = 0.25;
    private static final double PURE = 0.25;
    private static final double POSITIVE = 0.75;

    /** The share of guesses that come from the observed values, and not from the columns. */
    private static final double OBSERVED = 0.12;

    /** A width may be this many decades below the range. */
    private static final double FINER = 2.3;

    private final List<double[]> columns;
    private final List<DoubleSummaryStatistics> ranges = new ArrayList<>();
    private final List<double[]> dimensions = new ArrayList<>();
    private final Bounds bounds;
    private final SplittableRandom random;

    Guesses(CurveData data, Bounds bounds, SplittableRandom random) {
        this.bounds = bounds;
        this.random = random;
        columns = new ArrayList<>(List.of(data.columns()));
        for (int column = 0; column < columns.size(); column++) {
            dimensions.add(data.curve().formula().orElseThrow().dimensions(column));
        }
        columns.add(data.observed().values());
        columns.forEach(column -> ranges.add(Arrays.stream(column).summaryStatistics()));
    }

    double draw(int parameter) {
        double lower = bounds.lower(parameter);
        double upper = bounds.upper(parameter);
        double sign = random.nextDouble() < POSITIVE ? 1 : -1;
        double guess = sign * (random.nextDouble() < BY_UNIT ? drawByUnit(parameter) : drawBlindly());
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

    /** A value with the unit that the formula suggests. */
    private double drawByUnit(int parameter) {
        double guess = 1;
        boolean pure = true;
        for (int source = 0; source < dimensions.size(); source++) {
            double power = Math.rint(2 * dimensions.get(source)[parameter]) / 2;
            if (power != 0) {
                guess *= power == 1 && random.nextBoolean() ? place(source) : Math.pow(length(source), power);
                pure = false;
            }
        }
        return pure ? pureNumber() : guess;
    }

    private double drawBlindly() {
        int last = columns.size() - 1;
        int source = last == 0 || random.nextDouble() < OBSERVED ? last : random.nextInt(last);
        double kind = random.nextDouble();
        if (kind < PLACE + PURE) {
            return kind < PLACE ? place(source) : pureNumber();
        }
        return Math.pow(length(source), POWERS[random.nextInt(POWERS.length)]);
    }

    private double pureNumber() {
        return Math.pow(10, random.nextDouble(-1, 1.3));
    }

    private double place(int source) {
        double[] column = columns.get(source);
        double span = ranges.get(source).getMax() - ranges.get(source).getMin();
        return column[random.nextInt(column.length)]
                + span * (random.nextDouble() - 0.5) * (random.nextBoolean() ? 0.02 : 0.5);
    }

    private double length(int source) {
        DoubleSummaryStatistics range = ranges.get(source);
        double span = range.getMax() - range.getMin();
        double largest = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double whole = span > 0 && random.nextInt(3) > 0 ? span : largest > 0 ? largest : 1;
        return whole * Math.pow(10, random.nextDouble(-FINER, 1.2));
    }
}
