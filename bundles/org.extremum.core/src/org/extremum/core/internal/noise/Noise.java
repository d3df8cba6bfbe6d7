package org.extremum.core.internal.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.internal.prepare.NoisySteps;
import org.extremum.core.internal.prepare.Sampler;
import org.extremum.linalg.arrays.Vectors;

/**
 * The noise of a black box where it was last measured, in the terms of the whole problem. Functions are numbered as
 * the constraints and, last, the objective.
 */
public final class Noise {
    private final Bounds bounds;
    private final NoisySteps steps;
    private final double[] variations;
    private double[] levels;
    private double[] measuredAt = {};
    private int line = NoiseSurvey.FINE;

    /** @param steps told of each measurement */
    public Noise(Bounds bounds, int constraintCount, NoisySteps steps) {
        this.bounds = bounds;
        this.steps = steps;
        levels = new double[constraintCount + 1];
        variations = new double[levels.length];
    }

    /** Measures it around a point, and says whether there is more than rounding error. */
    public boolean measure(Sampler sampler, double[] x) {
        if (!Arrays.equals(x, measuredAt)) {
            survey(sampler, x, line);
        }
        return isPresent();
    }

    /** The same on a longer line, which is then kept if it shows any. */
    public boolean measureCoarsely(Sampler sampler, double[] x) {
        if (line == NoiseSurvey.FINE) {
            survey(sampler, x, NoiseSurvey.COARSE);
            line = isPresent() ? NoiseSurvey.COARSE : line;
        }
        return isPresent();
    }

    private void survey(Sampler sampler, double[] x, int first) {
        double[] sizes = new double[x.length];
        Arrays.setAll(sizes, j -> steps.size(j, x[j]));
        NoiseSurvey survey = new NoiseSurvey(sampler, x, sizes, bounds, first);
        double[] found = new double[levels.length];
        Arrays.setAll(found, i -> survey.noise(i, levels[i]));
        levels = found;
        if (isPresent()) {
            Arrays.setAll(variations, i -> Math.max(survey.variation(i), levels[i]));
        }
        measuredAt = x.clone();
        steps.adopt(
                levels,
                IntStream.range(0, levels.length)
                        .mapToDouble(i -> levels[i] > 0 ? levels[i] / variations[i] : 0)
                        .max()
                        .orElse(0));
    }

    public boolean isPresent() {
        return Vectors.maxNorm(levels) > 0;
    }

    /** A standard deviation, or zero. */
    public double level(int function) {
        return levels[function];
    }

    /** How much a function changes when the variables move by their sizes. Known once noise has been present. */
    double variation(int function) {
        return variations[function];
    }

    int functionCount() {
        return levels.length;
    }
}
