package org.extremum.core.internal.certificate;

import org.extremum.core.algorithm.Residuals;
import org.extremum.core.internal.prepare.Linearization;

/**
 * The error in the Karush-Kuhn-Tucker conditions at a point, for given multipliers: all that the Lagrangian's slopes
 * and the slacks beside multipliers promise to gain within the variables' sizes, as a share of the objective's
 * variation.
 */
final class FirstOrder {
    final double[] multipliers;

    /** The gradient of the Lagrangian. */
    final double[] slopes;

    /** The part of the promise that lies between the point and the bounds that it rests against. */
    final double gap;

    final double stationarity;
    private final double tolerance;

    FirstOrder(Neighbourhood near, double[] proposed) {
        Linearization at = near.at;
        tolerance = near.standard.tolerance();
        multipliers = at.admissible(proposed);
        slopes = at.slopes(multipliers);
        double free = 0;
        double held = 0;
        for (int j = 0; j < slopes.length; j++) {
            double room = at.room(j, slopes[j]);
            double promise = Math.max(0, Math.abs(slopes[j]) - near.grains[j]) * Math.min(room, near.ranges[j]);
            boolean atBound = room <= Finisher.CLOSE * near.sizes[j];
            held += atBound ? promise : 0;
            free += atBound ? 0 : promise;
        }
        for (int i = 0; i < multipliers.length; i++) {
            held += at.gap(i, multipliers[i], near.terms[i]);
        }
        gap = held;
        // Where the objective varies by little more than its rounding error, that error is all that can be asked.
        double unseen = near.standard.differenced() ? 0 : Linearization.ROUNDING * Math.abs(at.objective) / tolerance;
        double scale = Math.max(near.variation, unseen);
        // Differences of values cannot place a minimum more closely than values can.
        boolean blurred = near.standard.differenced() && near.variation > 0;
        double least = blurred ? Math.sqrt(Linearization.ROUNDING * Math.abs(at.objective) / near.variation) : 0;
        double error = free + held == 0 ? least : Math.max(least, (free + held) / scale);
        double wide = widePromise(near);
        error = wide > 0 ? Math.max(error, wide / (scale + near.wideVariation)) : error;
        stationarity = at.hasValues() && at.hasDerivatives() ? error : Double.NaN;
    }

    /** What the small variables promise if they grow together. Of forces that all but cancel, nothing is left. */
    private double widePromise(Neighbourhood near) {
        Linearization at = near.at;
        double[] forces = at.columnTerms(multipliers);
        double promise = 0;
        for (int j = 0; j < slopes.length; j++) {
            double slope = Math.abs(slopes[j]) - near.grains[j] - tolerance * forces[j];
            if (near.wideSizes[j] > near.sizes[j] && slope > 0) {
                promise += slope * Math.min(at.room(j, slopes[j]), near.wideSizes[j]);
            }
        }
        return promise;
    }

    boolean holds() {
        return new Residuals(0, stationarity).within(tolerance);
    }
}
