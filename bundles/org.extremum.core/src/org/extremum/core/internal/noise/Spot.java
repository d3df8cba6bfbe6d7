package org.extremum.core.internal.noise;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;

/** A point with its values, and what their noise is worth in units of the objective. */
final class Spot {
    /** A constraint holds if it misses by no more standard deviations. For printed digits that is under one step. */
    static final double HOLDS = 3;

    /** A constraint within this share of its variation from a bound may bind, and gets this share of a usual price. */
    private static final double NEAR = 1e-2;

    /** No more is asked of the objective than this share of its variation, however small the noise. */
    private static final double FINEST = 1e-12;

    final double[] x;

    /** The constraints and, last, the objective. */
    final double[] values;

    /** The noise of each. */
    final double[] errors;

    /** The noise of the objective, with that of the constraints at their prices. */
    final double noise;

    private final Bounds rowBounds;
    private final double[] weights;
    private final double[] allowances;

    Spot(double[] x, double[] values, double[] multipliers, Bounds rowBounds, NoiseGauge gauge, double tolerance) {
        this.x = x;
        this.values = values;
        this.rowBounds = rowBounds;
        int last = multipliers.length;
        errors = new double[values.length];
        Arrays.setAll(errors, i -> gauge.error(i, values[i]));
        double variation = gauge.variation(last) > 0 ? gauge.variation(last) : 1;
        weights = new double[values.length];
        weights[last] = 1;
        allowances = new double[last];
        double total = Math.max(errors[last], FINEST * variation);
        for (int i = 0; i < last; i++) {
            double span = gauge.variation(i);
            double slack = Math.min(values[i] - rowBounds.lower(i), rowBounds.upper(i) - values[i]);
            boolean near = slack <= NEAR * span + HOLDS * errors[i] && span > 0;
            weights[i] = Math.max(Math.abs(multipliers[i]), near ? NEAR * variation / span : 0);
            total = Math.hypot(total, weights[i] * errors[i]);
            double bound = Math.abs(rowBounds.clamp(i, values[i]));
            allowances[i] = Math.max(HOLDS * errors[i], tolerance * Math.min(span, Math.max(1, bound)));
        }
        noise = total;
    }

    double objective() {
        return values[values.length - 1];
    }

    double excess(int row) {
        return Math.abs(values[row] - rowBounds.clamp(row, values[row]));
    }

    /** By how much a constraint is violated beyond its noise and the tolerance. */
    double shortfall(int row) {
        return Math.max(0, excess(row) - allowances[row]);
    }

    /** The same as a share of its variation. */
    double violation(NoiseGauge gauge, int row) {
        return shortfall(row) == 0 ? 0 : shortfall(row) / Math.max(gauge.variation(row), errors[row]);
    }

    double violation(NoiseGauge gauge) {
        return IntStream.range(0, allowances.length)
                .mapToDouble(i -> violation(gauge, i))
                .sum();
    }

    boolean isFeasible() {
        for (int i = 0; i < allowances.length; i++) {
            if (!(shortfall(i) == 0)) {
                return false;
            }
        }
        return true;
    }

    /** A change in each function, at its price and added up, as a multiple of the noise. */
    double clearance(IntToDoubleFunction changes) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * Math.abs(changes.applyAsDouble(i));
        }
        return sum / noise;
    }
}
