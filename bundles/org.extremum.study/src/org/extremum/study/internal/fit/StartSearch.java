package org.extremum.study.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.text.Numbers;
import org.extremum.linalg.arrays.Vectors;
import org.extremum.study.internal.fit.Projection.Trial;

/**
 * Finds starts for a formula's parameters by an iterated local search. Each round guesses some nonlinear parameters
 * anew, keeps the others as in the best fit so far, and descends from the most promising of a few such guesses.
 */
final class StartSearch {
    /** A longer table is sampled. */
    private static final int MOST_ROWS = 1000;

    /** The search ends after so many rounds without a better fit, for each parameter that it guesses. */
    private static final int PATIENCE = 60;

    /** Or once it has computed this many derivatives, a few seconds' worth. */
    private static final double MOST_WORK = 2e8;

    /** Or once so many fresh guesses in a row have all led to the same fit. */
    private static final int UNANIMOUS = 12;

    private static final int MOST_GUESSES = 60;
    private static final int BRIEF_DESCENT = 25;
    private static final int FULL_DESCENT = 400;

    /** A brief descent goes on if it has come within this factor of the best sum. */
    private static final double PROMISING = 1.5;

    /** Sums that differ by less than this share are the same. */
    private static final double SAME = 1e-6;

    /** So are those below this share of the observed values' own squares. */
    private static final double EXACT = 1e-18;

    /** The share of the rows that outliers are assumed not to reach. */
    private static final double TRUSTED = 0.75;

    /** A spike stands out this many times as far as the trusted rows, from so many neighbours on each side. */
    private static final double SPIKE = 5;

    private static final int NEIGHBOURS = 3;

    private final Bounds bounds;
    private final double[] given;
    private final SplittableRandom random;
    private final BooleanSupplier stopped;
    private int rounds;
    private boolean confirmed;

    /** A fit, with how much it changes with its parameters, and its sum with a surcharge for that. */
    private record Rated(Trial trial, double sensitivity, double cost) {}

    /** @param given NaN where a start is to be found */
    StartSearch(Bounds bounds, double[] given, long seed, BooleanSupplier stopped) {
        this.bounds = bounds;
        this.given = given;
        this.stopped = stopped;
        random = new SplittableRandom(seed);
    }

    /** A sentence on what was done. */
    String account() {
        return rounds == 0
                ? "Started the parameters that enter linearly at their best values."
                : "Found the start by descents from " + Numbers.count(rounds) + " guesses.";
    }

    /** Whether the best fit was reached more than once, or needed no guess. */
    boolean isConfirmed() {
        return confirmed;
    }

    /**
     * Searches again without spikes, then without the rows that fit worst, and keeps the start with the least median
     * residual. A pole or a narrow peak can fit a spike exactly, so residuals alone do not show it.
     */
    double[] findDespiteOutliers(CurveData whole) {
        CurveData data = sample(whole);
        double[] best = find(data);
        boolean bestConfirmed = confirmed;
        for (int attempt = 0; attempt < 3 && TRUSTED * data.size() > 2 * given.length; attempt++) {
            double[] residuals = data.residuals(best);
            int[] rows = attempt == 0 ? rowsWithin(SPIKE, jumps(data)) : rowsWithin(1, residuals);
            double[] other = rows.length == 0 || rows.length == data.size() ? best : find(data.part(rows));
            double[] others = data.residuals(other);
            if (Vectors.isFinite(others)
                    && ResidualScale.quantile(others, 0.5) < ResidualScale.quantile(residuals, 0.5)) {
                best = other;
                bestConfirmed = confirmed;
            }
        }
        confirmed = bestConfirmed;
        return best;
    }

    /** Those that miss by no more than a multiple of what the trusted share does. */
    private static int[] rowsWithin(double multiple, double[] misses) {
        double limit = multiple * ResidualScale.quantile(misses, TRUSTED);
        return IntStream.range(0, misses.length)
                .filter(i -> Math.abs(misses[i]) <= limit)
                .toArray();
    }

    /** How far each observed value lies from the median of its neighbours along the first column. */
    private static double[] jumps(CurveData data) {
        double[] values = data.observed().values();
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> data.columns().length == 0 ? i : data.columns()[0][i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] jumps = new double[values.length];
        for (int k = 0; k < order.length; k++) {
            int row = order[k];
            double[] near = Arrays.stream(
                            order, Math.max(0, k - NEIGHBOURS), Math.min(order.length, k + NEIGHBOURS + 1))
                    .filter(i -> i != row)
                    .mapToDouble(i -> values[i])
                    .sorted()
                    .toArray();
            double median = (near[(near.length - 1) / 2] + near[near.length / 2]) / 2;
            jumps[row] = data.observed().factors()[row] * (values[row] - median);
        }
        return jumps;
    }

    double[] find(CurveData whole) {
        CurveData data = sample(whole);
        Projection projection = new Projection(data, bounds);
        int[] open = Arrays.stream(projection.nonlinear)
                .filter(j -> Double.isNaN(given[j]))
                .toArray();
        double[] plain = given.clone();
        Arrays.setAll(plain, j -> Double.isNaN(given[j]) ? bounds.clamp(j, 1) : given[j]);
        Trial first = projection.project(plain);
        confirmed = open.length == 0;
        Trial best = open.length == 0 ? first : withPlainSigns(projection, search(projection, data, first, open));
        return Double.isFinite(best.sum()) ? best.parameters() : plain;
    }

    /** One row from each stretch of the table, and the ends of each column, where a formula may be undefined. */
    private CurveData sample(CurveData data) {
        if (data.size() <= MOST_ROWS + 2 * data.columns().length) {
            return data;
        }
        IntStream.Builder rows = IntStream.builder();
        for (int k = 0; k < MOST_ROWS; k++) {
            rows.add((int) ((k + random.nextDouble()) * data.size() / MOST_ROWS));
        }
        for (double[] column : data.columns()) {
            int least = 0;
            int greatest = 0;
            for (int i = 0; i < column.length; i++) {
                least = column[i] < column[least] ? i : least;
                greatest = column[i] > column[greatest] ? i : greatest;
            }
            rows.add(least).add(greatest);
        }
        return data.part(rows.build()
                .filter(row -> row < data.size())
                .sorted()
                .distinct()
                .toArray());
    }

    private Trial search(Projection projection, CurveData data, Trial first, int[] open) {
        Guesses guesses = new Guesses(data, bounds, random);
        double signal = IntStream.range(0, data.size())
                .mapToDouble(i ->
                        Math.pow(data.observed().factors()[i] * data.observed().values()[i], 2))
                .sum();
        double affordable = MOST_WORK / data.size() / given.length;
        Rated best = rate(projection, projection.descend(first, FULL_DESCENT), signal, data.size());
        int agreeing = 0;
        for (int idle = 0; idle < PATIENCE * open.length && agreeing < UNANIMOUS * open.length; idle++) {
            if (projection.evaluations() > affordable || stopped.getAsBoolean()) {
                break;
            }
            rounds++;
            boolean fresh = open.length <= 1 || idle % 3 == 0 || !Double.isFinite(best.cost());
            Trial guess = bestGuess(projection, guesses, fresh ? first : best.trial(), fresh ? open : few(open));
            Trial trial = projection.descend(guess, BRIEF_DESCENT);
            trial = trial.sum() < PROMISING * best.cost() ? projection.descend(trial, FULL_DESCENT) : trial;
            Rated reached = rate(projection, trial, signal, data.size());
            boolean same = Double.isFinite(trial.sum())
                    && Math.abs(trial.sum() - best.trial().sum()) <= SAME * trial.sum() + EXACT * signal;
            if (same) {
                confirmed = true;
                agreeing += fresh && reached.sensitivity() < data.size() ? 1 : 0;
                best = reached.sensitivity() < 0.99 * best.sensitivity() ? reached : best;
            } else if (reached.cost() < best.cost()) {
                confirmed = false;
                best = reached;
                idle = 0;
            }
            agreeing = same || !fresh ? agreeing : 0;
        }
        return best.trial();
    }

    /**
     * Evenly spaced data fit a frequency's aliases equally well, or by chance a little better. So a fit that is more
     * sensitive to its parameters than the rows can resolve pays for the extra digits, as by Occam's factor.
     */
    private static Rated rate(Projection projection, Trial trial, double signal, int rows) {
        double sensitivity = projection.sensitivity(trial.parameters()) / Math.sqrt(signal);
        double excess = sensitivity > rows ? Math.log(sensitivity / rows) : 0;
        return new Rated(trial, sensitivity, trial.sum() * (1 + 4 * excess / rows));
    }

    /** One parameter, or a few that stand close together in the formula, as a peak's place and width do. */
    private int[] few(int[] open) {
        int first = random.nextInt(open.length);
        int count = 1 + random.nextInt(Math.min(3, open.length));
        return IntStream.range(first, first + count)
                .map(k -> open[k % open.length])
                .toArray();
    }

    /** The best of many guesses lies near the last fit, and a single one mostly nowhere, so their number varies. */
    private Trial bestGuess(Projection projection, Guesses guesses, Trial base, int[] redrawn) {
        int count = (int) Math.pow(MOST_GUESSES, 0.2 + 0.8 * random.nextDouble());
        Trial best = new Trial(base.parameters(), Double.POSITIVE_INFINITY);
        for (int k = 0; k < count || (k < MOST_GUESSES && Double.isInfinite(best.sum())); k++) {
            double[] point = base.parameters().clone();
            for (int j : redrawn) {
                point[j] = guesses.draw(j);
            }
            Trial trial = projection.project(point);
            best = trial.sum() < best.sum() ? trial : best;
        }
        return best;
    }

    /** A width that is only ever squared, or a frequency, is expected to be positive. */
    private Trial withPlainSigns(Projection projection, Trial found) {
        Trial best = found;
        int[] negative = Arrays.stream(projection.nonlinear)
                .filter(j -> found.parameters()[j] < 0 && Double.isNaN(given[j]))
                .toArray();
        for (int j : negative) {
            // The sign of a frequency goes with that of its phase.
            for (int partner : projection.nonlinear) {
                double[] flipped = best.parameters().clone();
                flipped[partner] = bounds.clamp(partner, -flipped[partner]);
                flipped[j] = bounds.clamp(j, -best.parameters()[j]);
                boolean wanted = best.parameters()[j] < 0 && (partner >= j || flipped[partner] > 0);
                Trial trial = wanted ? projection.project(flipped) : best;
                best = trial.sum() <= (1 + SAME) * best.sum() ? trial : best;
            }
        }
        return best;
    }
}
