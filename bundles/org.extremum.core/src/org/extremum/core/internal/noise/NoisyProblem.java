package org.extremum.core.internal.noise;

import java.util.function.Function;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.internal.prepare.Magnitudes;
import org.extremum.core.internal.prepare.Sampler;

/**
 * What the check of a noisy problem works with.
 *
 * @param problem the reduced problem, for its bounds and names
 * @param gauge the certificate's own
 * @param magnitudes the typical sizes of the variables
 * @param tolerance the option of that name, which still holds for constraints without noise
 * @param solver solves and checks a smooth problem that costs nothing to evaluate
 */
public record NoisyProblem(
        Problem problem, NoiseGauge gauge, Magnitudes magnitudes, double tolerance, Function<Problem, Result> solver) {
    Sampler sampler() {
        return gauge.whole().reduced(gauge.formulation());
    }

    Spot spot(double[] x, double[] values, double[] multipliers) {
        return new Spot(x, values, multipliers, problem.constraintBounds(), gauge, tolerance);
    }
}
