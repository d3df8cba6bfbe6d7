package org.extremum.core.internal.noise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.extremum.core.Bounds;
import org.extremum.core.internal.prepare.Sampler;
import org.extremum.core.toolkit.Points;

/** Measures the noise of each function around one point. The functions share their evaluations. */
final class NoiseSurvey {
    /** Up to this share of a function's value and variation, noise is rounding error, which the check allows for. */
    static final double ROUNDING = 3e-14;

    /** The lengths of the lines that are tried, relative to the variables' sizes. */
    private static final double[] LENGTHS = {1e-5, 1e-3, 2e-2, 0.4, 8};

    /** The line that shows the noise which ordinary differences meet. */
    static final int FINE = 1;

    /** The line that shows rarer jumps, as those of a solver that adapts its steps. */
    static final int COARSE = 2;

    private static final double VARIATION_RADIUS = 0.1;

    private final Sampler sampler;
    private final double[] x;
    private final double[] sizes;
    private final Bounds bounds;
    private final int first;
    private final Map<Integer, Ray> rays = new HashMap<>();
    private double[][] wide = {};

    /** @param first {@link #FINE} or {@link #COARSE} */
    NoiseSurvey(Sampler sampler, double[] x, double[] sizes, Bounds bounds, int first) {
        this.sampler = sampler;
        this.x = x;
        this.sizes = sizes;
        this.bounds = bounds;
        this.first = first;
    }

    /**
     * The standard deviation of a function's noise, or zero if it has only rounding error.
     *
     * @param earlier what was found elsewhere, which stands where nothing can be told
     */
    double noise(int function, double earlier) {
        Ray ray = ray(first, false);
        if (!ray.isDefined()) {
            return earlier;
        }
        if (ray.isLevel(function)) {
            return stepNoise(function, earlier);
        }
        if (isRounding(function, ray.ceiling(function), earlier)) {
            return 0;
        }
        boolean hidden = Double.isNaN(ray.noise(function));
        return confirmed(function, hidden ? first - 1 : first, earlier);
    }

    /** A kink looks like noise on a line that crosses it, so a second line elsewhere has to agree. */
    private double confirmed(int function, int length, double earlier) {
        double squares = 0;
        for (boolean second : new boolean[] {false, true}) {
            Ray ray = ray(length, second);
            if (!ray.isDefined()) {
                return earlier;
            }
            double noise = ray.noise(function);
            if (ray.isLevel(function)) {
                return stepNoise(function, earlier);
            }
            if (isRounding(function, ray.ceiling(function), earlier)) {
                return 0;
            }
            if (Double.isNaN(noise) && earlier == 0 && !second) {
                return 0;
            }
            squares += Math.pow(Double.isNaN(noise) ? ray.ceiling(function) : noise, 2);
        }
        double level = Math.sqrt(squares / 2);
        return isRounding(function, level, earlier) ? 0 : level;
    }

    /** Values that were printed with few digits stand still, and then move by whole steps. One jump is no such step. */
    private double stepNoise(int function, double earlier) {
        for (int length = first; length < LENGTHS.length - (earlier > 0 ? 0 : 1); length++) {
            Ray ray = ray(length, false);
            double[] changes = ray.changes(function);
            if (!ray.isDefined()) {
                break;
            }
            if (changes.length > 1) {
                double even = Arrays.stream(changes).min().orElseThrow() / Math.sqrt(12);
                double noise = ray.noise(function) > even / 100 ? Math.min(even, 2 * ray.noise(function)) : even;
                boolean real = !isRounding(function, noise, earlier)
                        && (earlier > 0 || ray.isStepped(function, LENGTHS[0] / LENGTHS[length], sampler));
                return real ? noise : 0;
            }
        }
        return earlier;
    }

    /** Steep surroundings do not excuse a function that is known to be noisy. */
    private boolean isRounding(int function, double noise, double earlier) {
        double size = ray(first, false).size(function);
        return noise <= ROUNDING * size || (earlier == 0 && noise <= ROUNDING * (size + variation(function)));
    }

    /** How much a function changes when the variables move by their sizes. Zero if that cannot be told. */
    double variation(int function) {
        if (wide.length == 0) {
            wide = sampler.at(List.of(end(VARIATION_RADIUS, 0), end(-VARIATION_RADIUS, 0), end(VARIATION_RADIUS, 1)));
        }
        double here = ray(first, false).first(function);
        return Arrays.stream(wide)
                .mapToDouble(values -> Math.abs(values[function] - here) / VARIATION_RADIUS)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** The second line of a length keeps clear of the point. Either turns round if it meets no value. */
    private Ray ray(int length, boolean second) {
        return rays.computeIfAbsent(2 * length + (second ? 1 : 0), key -> {
            Ray ray = line(LENGTHS[length], second);
            return ray.isDefined() ? ray : line(-LENGTHS[length], second);
        });
    }

    private Ray line(double length, boolean second) {
        return second ? new Ray(sampler, end(length, 1), end(2 * length, 1)) : new Ray(sampler, x, end(length, 0));
    }

    private double[] end(double length, int direction) {
        SplittableRandom random = new SplittableRandom(Points.SEED + direction);
        return Points.shift(x, sizes, j -> Points.randomShare(length, random), bounds);
    }
}
