package org.extremum.core.internal.noise;

import org.extremum.core.internal.prepare.Formulation;
import org.extremum.core.internal.prepare.Sampler;

/**
 * The noise as one channel measures it, in the terms of the reduced problem.
 *
 * @param noise of the whole problem, which all channels share
 * @param whole this channel's way to that
 * @param formulation what is left of it
 */
public record NoiseGauge(Noise noise, Sampler whole, Formulation formulation) {
    /** Says whether there is noise around a point. */
    public boolean measure(double[] x) {
        return noise.measure(whole, formulation.expand(x));
    }

    public boolean measureCoarsely(double[] x) {
        return noise.measureCoarsely(whole, formulation.expand(x));
    }

    double level(int function) {
        return noise.level(inWhole(function));
    }

    double variation(int function) {
        return noise.variation(inWhole(function));
    }

    /** The noise of a function with this value, or its rounding error if that is more. */
    double error(int function, double value) {
        return Math.max(level(function), NoiseSurvey.ROUNDING * (Math.abs(value) + variation(function)));
    }

    private int inWhole(int function) {
        return function < formulation.rows().size() ? formulation.rows().inWhole(function) : noise.functionCount() - 1;
    }
}
