package org.extremum.core.internal.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;

/** Follows the variables with which a search has run far out, to see whether the objective has no limit. */
final class IntegerRay {
    /** A power of two, so that whole numbers stay whole. */
    private static final double STRIDE = 0x1p8;

    static final double FAR = 1e6;
    private static final double OVERFLOWING = 1e250;

    /** A gain is undiminished if it keeps this share of the one before. */
    private static final double UNDIMINISHED = 0.999;

    private final Problem model;
    private final Incumbent incumbent;

    IntegerRay(Problem model, Incumbent incumbent) {
        this.model = model;
        this.incumbent = incumbent;
    }

    /** Those of the variables that improve the objective until the numbers overflow. Empty if that is not shown. */
    List<Integer> runaways(List<Integer> unbounded) {
        double[] x = incumbent.point().variables().values();
        double largest =
                unbounded.stream().mapToDouble(j -> Math.abs(x[j])).max().orElse(0);
        double least = Math.max(FAR, Math.sqrt(largest));
        List<Integer> leaders =
                unbounded.stream().filter(j -> Math.abs(x[j]) >= least).toList();
        // The search may have gone as far as the numbers do, so the way is taken again from nearer by.
        while (largest > FAR * FAR * FAR) {
            leaders.forEach(j -> x[j] = Math.rint(x[j] / STRIDE));
            largest /= STRIDE;
        }
        double objective = incumbent.flip(model.objective(x));
        double gain = 0;
        while (!leaders.isEmpty() && holdsBeyondRounding(x)) {
            if (gain > 0 && (objective < -OVERFLOWING || largest > OVERFLOWING)) {
                return leaders;
            }
            leaders.forEach(j -> x[j] *= STRIDE);
            largest *= STRIDE;
            double next = incumbent.flip(model.objective(x));
            if (!(objective - next > UNDIMINISHED * gain)) {
                break;
            }
            gain = objective - next;
            objective = next;
        }
        return List.of();
    }

    /** Far out a constraint holds only if its slack exceeds its rounding error, or if that error is still small. */
    private boolean holdsBeyondRounding(double[] x) {
        if (!incumbent.isAllowed(x)) {
            return false;
        }
        double[] rows = new double[model.constraintCount()];
        model.constraints(x, rows);
        double[] terms = incumbent.termSizes(x);
        Bounds limits = model.constraintBounds();
        return incumbent.holds(x, rows)
                && IntStream.range(0, rows.length).allMatch(i -> {
                    double slack = Math.min(rows[i] - limits.lower(i), limits.upper(i) - rows[i]);
                    return terms[i] < FAR * FAR || slack > terms[i] / (FAR * FAR);
                });
    }
}
