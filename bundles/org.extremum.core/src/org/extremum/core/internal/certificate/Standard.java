package org.extremum.core.internal.certificate;

import org.extremum.core.internal.prepare.Magnitudes;
import org.extremum.core.toolkit.TwoPointHessian;

/**
 * What a point is held to.
 *
 * @param tolerance the option of that name
 * @param source where the first derivatives come from
 * @param magnitudes the typical sizes of the variables
 * @param knowledge what the model's formulas tell
 * @param checkpoint throws to end the check early
 */
public record Standard(
        double tolerance, Source source, Magnitudes magnitudes, Knowledge knowledge, Runnable checkpoint) {
    private static final double DIFFERENCED_STEP = 1e-5;

    /** Where derivatives come from, which says how far to trust them. */
    public enum Source {
        AUTOMATIC,
        HANDWRITTEN,
        DIFFERENCES
    }

    boolean differenced() {
        return source == Source.DIFFERENCES;
    }

    /** The relative distance between the two gradients of a two-point product. */
    double twoPointStep() {
        return differenced() ? DIFFERENCED_STEP : TwoPointHessian.DEFAULT_STEP;
    }
}
