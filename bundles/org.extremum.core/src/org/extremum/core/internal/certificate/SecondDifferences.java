package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.extremum.core.Problem;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.internal.prepare.Magnitudes;
import org.extremum.core.internal.prepare.Sampler;
import org.extremum.linalg.SparsePattern;

/**
 * The Lagrangian's curvature from function values alone, for no more evaluations than the solve took. Where the whole
 * Hessian would take more, it offers as many products with it as fit.
 */
final class SecondDifferences {
    /** The fourth root of the rounding error, or so, which balances it against a second-order truncation error. */
    private static final double STEP = 2e-4;

    /** Products are one-sided, so their step is shorter. */
    private static final double PRODUCT_SHARE = 0.1;

    /** Real curvature keeps this share of its size when the step is halved. */
    private static final double REAL_SHARE = 0.6;

    private static final double SMALLEST_MAGNITUDE = 0.1;

    /** A Hessian is always worth this many evaluations: that of fifty variables. */
    private static final long CHEAP = 2600;

    /** A dearer one is kept while no variable moves by more than this many steps. */
    private static final double KEPT_WITHIN = 10;

    private final Sampler sampler;
    private final Magnitudes magnitudes;
    private final LongSupplier solveCost;
    private final long cost;
    private long allowed;
    private long limit;
    private double[] keptAt = {};
    private double[] kept = {};

    SecondDifferences(Problem problem, Sampler sampler, Magnitudes magnitudes, LongSupplier solveCost) {
        this.sampler = sampler;
        this.magnitudes = magnitudes;
        this.solveCost = solveCost;
        long n = problem.variableCount();
        cost = problem.hessianPattern().map(pattern -> 2L * pattern.size()).orElse(n * (n + 1));
    }

    /** Begins the check of a proposal. */
    void begin() {
        allowed = solveCost.getAsLong();
        limit = sampler.spent() + allowed;
        keptAt = new double[0];
    }

    /** Whether the whole Hessian costs too much. Its evaluations are only part of the check's. */
    boolean isFrugal() {
        return cost > Math.max(CHEAP, allowed / 2);
    }

    /** How many products one search may take, leaving as many for those after it. */
    int affordableProducts(int variables) {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, (limit - sampler.spent()) / (variables + 1) / 2));
    }

    /** The entries of a pattern. */
    double[] hessian(Linearization at, double[] multipliers, SparsePattern pattern) {
        if (cost <= CHEAP || keptAt.length == 0 || !isNearKept(at)) {
            kept = entries(at, multipliers, pattern, 1);
            dropTruncationErrors(pattern, diagonal(at, multipliers, 0.5));
            keptAt = at.x;
        }
        return kept.clone();
    }

    /** At a minimum like that of x^4 the step alone makes the curvature, and half the step makes much less. */
    private void dropTruncationErrors(SparsePattern pattern, double[] finer) {
        for (int k = 0; k < kept.length; k++) {
            boolean shrinks = Math.abs(finer[pattern.row(k)]) < REAL_SHARE * Math.abs(kept[k]);
            kept[k] = pattern.row(k) == pattern.column(k) && shrinks && Double.isFinite(kept[k]) ? 0 : kept[k];
        }
    }

    /** The diagonal alone, with zero where it is not finite. */
    double[] diagonal(Linearization at, double[] multipliers) {
        return diagonal(at, multipliers, 1);
    }

    private double[] diagonal(Linearization at, double[] multipliers, double share) {
        int[] all = IntStream.range(0, at.x.length).toArray();
        return Arrays.stream(entries(at, multipliers, new SparsePattern(all.length, all.length, all, all), share))
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray();
    }

    /** Each off the diagonal takes a point where both variables have moved one way, and one the other way. */
    private double[] entries(Linearization at, double[] multipliers, SparsePattern pattern, double share) {
        int n = at.x.length;
        double[][] steps = new double[n][];
        Arrays.setAll(steps, j -> steps(at, j, share));
        double[] single = rises(at, multipliers, 2 * n, k -> moved(at, at.x, k / 2, steps[k / 2][k % 2]));
        turnFromUndefined(at, multipliers, steps, single);
        int[] pairs = IntStream.range(0, pattern.size())
                .filter(k -> pattern.row(k) != pattern.column(k))
                .toArray();
        double[] both = rises(at, multipliers, 2 * pairs.length, k -> {
            int i = pattern.row(pairs[k / 2]);
            int j = pattern.column(pairs[k / 2]);
            return moved(at, moved(at, at.x, i, steps[i][k % 2]), j, steps[j][k % 2]);
        });
        double[] values = new double[pattern.size()];
        for (int k = 0, pair = 0; k < values.length; k++) {
            int i = pattern.row(k);
            int j = pattern.column(k);
            if (i == j) {
                values[k] = 2 * (single[2 * j] / steps[j][0] - single[2 * j + 1] / steps[j][1]);
                values[k] /= steps[j][0] - steps[j][1];
            } else {
                double first = (both[2 * pair] - single[2 * i] - single[2 * j]) / steps[i][0] / steps[j][0];
                double second =
                        (both[2 * pair + 1] - single[2 * i + 1] - single[2 * j + 1]) / steps[i][1] / steps[j][1];
                boolean oneSided = steps[i][0] * steps[i][1] > 0 && steps[j][0] * steps[j][1] > 0;
                values[k] = combine(first, second, oneSided);
                pair++;
            }
        }
        return values;
    }

    /** Cancels the first-order errors of two mixed differences, whose steps are opposite or as one to two. */
    private static double combine(double first, double second, boolean oneSided) {
        if (!Double.isFinite(first) || !Double.isFinite(second)) {
            return Double.isFinite(first) ? first : second;
        }
        return oneSided ? 2 * first - second : (first + second) / 2;
    }

    private void turnFromUndefined(Linearization at, double[] multipliers, double[][] steps, double[] single) {
        for (int j = 0; j < steps.length; j++) {
            int variable = j;
            int defined = Double.isFinite(single[2 * j]) ? 0 : 1;
            double step = steps[j][defined];
            if (Double.isFinite(single[2 * j + defined]) && !Double.isFinite(single[2 * j + 1 - defined])) {
                steps[j] = new double[] {step / 2, step};
                single[2 * j + 1] = single[2 * j + defined];
                single[2 * j] = rises(at, multipliers, 1, k -> moved(at, at.x, variable, step / 2))[0];
            }
        }
    }

    private boolean isNearKept(Linearization at) {
        return IntStream.range(0, keptAt.length)
                .allMatch(j -> Math.abs(at.x[j] - keptAt[j]) <= KEPT_WITHIN * step(at, j));
    }

    /** Gives the Lagrangian's gradient at points near this one, less that here, from n + 1 evaluations each. */
    UnaryOperator<double[]> slopeChanges(Linearization at, double[] multipliers) {
        int n = at.x.length;
        double[] steps = new double[n];
        Arrays.setAll(steps, j -> steps(at, j, PRODUCT_SHARE)[0]);
        double[] here = rises(at, multipliers, n, j -> moved(at, at.x, j, steps[j]));
        return x -> {
            double[] there = rises(at, multipliers, n + 1, j -> j == n ? x : moved(at, x, j, steps[j]));
            double[] changes = new double[n];
            Arrays.setAll(changes, j -> (there[j] - there[n] - here[j]) / steps[j]);
            return changes;
        };
    }

    private double step(Linearization at, int variable) {
        return STEP * Math.max(SMALLEST_MAGNITUDE * magnitudes.variable(variable), Math.abs(at.x[variable]));
    }

    /** Two moves that doubles hold exactly: one to each side or, beside a bound, both away from it. */
    private double[] steps(Linearization at, int variable, double share) {
        double step = share * step(at, variable);
        double up = at.room(variable, -1);
        double down = at.room(variable, 1);
        double away = up >= down ? Math.min(step, up / 2) : -Math.min(step, down / 2);
        double value = at.x[variable];
        double second = Math.min(up, down) >= step ? -away : 2 * away;
        return new double[] {(value + away) - value, (value + second) - value};
    }

    private static double[] moved(Linearization at, double[] x, int variable, double step) {
        double[] moved = x.clone();
        moved[variable] = at.variableBounds.clamp(variable, x[variable] + step);
        return moved;
    }

    /** By how much the Lagrangian is higher at each point. */
    private double[] rises(Linearization at, double[] multipliers, int count, IntFunction<double[]> points) {
        double[] rises = new double[count];
        sampler.each(count, points, (values, k) -> {
            rises[k] = values[multipliers.length] - at.objective;
            for (int i = 0; i < multipliers.length; i++) {
                rises[k] += multipliers[i] == 0 ? 0 : multipliers[i] * (values[i] - at.rows[i]);
            }
        });
        return rises;
    }

    static Optional<SecondDifferences> of(Linearization at) {
        return at.problem.part(SecondDifferences.class);
    }
}
