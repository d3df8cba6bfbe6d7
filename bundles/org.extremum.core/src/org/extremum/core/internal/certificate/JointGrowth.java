package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Points;

/**
 * Small variables that hold each other small through their constraints may be free to grow together by many decades.
 * No slope shows that, since the objective does not notice them as they are. Only a solve from further out can.
 */
final class JointGrowth {
    private JointGrowth() {}

    /** A start where the objective notices those that it pulls at. Empty if there are none, or a solve is costly. */
    static Optional<double[]> seed(Neighbourhood near) {
        Linearization at = near.at;
        double[] factors = new double[at.x.length];
        double[] x = at.x.clone();
        for (int j = 0; j < x.length; j++) {
            double noticed = Neighbourhood.NOTICED * near.variation / Math.abs(at.gradient[j]);
            double move = Math.min(noticed, at.room(j, at.gradient[j]));
            boolean anchored = near.wideSizes[j] > near.sizes[j];
            if (anchored && Double.isFinite(noticed) && Neighbourhood.NOTICED * move > near.sizes[j]) {
                x[j] -= Math.copySign(move, at.gradient[j]);
                factors[j] = move / near.sizes[j];
            }
        }
        if (Arrays.equals(x, at.x) || !near.isSmall()) {
            return Optional.empty();
        }
        boolean spreading = true;
        while (spreading) {
            spreading = spread(near, factors, x);
        }
        return Optional.of(Points.clamp(x, at.variableBounds));
    }

    /** What carries a constraint grows with any variable in it. False if that adds none. */
    private static boolean spread(Neighbourhood near, double[] factors, double[] x) {
        Linearization at = near.at;
        double[] ofRows = new double[at.rows.length];
        for (int k = 0; k < at.jacobian.length; k++) {
            ofRows[at.pattern.row(k)] = Math.max(ofRows[at.pattern.row(k)], factors[at.pattern.column(k)]);
        }
        boolean any = false;
        for (int k = 0; k < at.jacobian.length; k++) {
            int i = at.pattern.row(k);
            int j = at.pattern.column(k);
            boolean carries = Math.abs(at.jacobian[k] * at.x[j]) > Feasibility.CARRYING * near.terms[i];
            if (carries && factors[j] == 0 && ofRows[i] > 0) {
                factors[j] = ofRows[i];
                x[j] *= ofRows[i];
                any = true;
            }
        }
        return any;
    }
}
