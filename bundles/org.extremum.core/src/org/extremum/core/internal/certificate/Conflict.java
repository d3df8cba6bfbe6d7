package org.extremum.core.internal.certificate;

import java.util.List;
import java.util.Optional;
import org.extremum.core.internal.certificate.LineProbe.Improvement;
import org.extremum.linalg.arrays.Vectors;

/**
 * Checks a claim of local infeasibility, in the manner of Farkas's lemma: a weighted sum of the constraints' excesses
 * is positive, and no step within the bounds lowers it.
 */
final class Conflict {
    /** A slope counts as none if it is this small beside the sum and the terms that cancel in it. */
    private static final double FLAT = 1e-4;

    /** All slopes together, followed for the size of the variables, may promise to remove this share of the sum. */
    private static final double REMOVABLE = 0.1;

    /** A constraint or bound with less than this share of the largest weight is not named. */
    private static final double INVOLVED = 1e-5;

    private final Linearization at;
    private final double[] weights;
    private final double[] slopes;
    private final double[] terms;
    private final double sum;

    private Conflict(Linearization at, double[] proposed) {
        this.at = at;
        weights = at.admissible(proposed);
        slopes = new double[at.x.length];
        at.pattern.addTransposedProduct(at.jacobian, weights, slopes);
        terms = at.columnTerms(weights);
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i] == 0 ? 0 : weights[i] * (at.rows[i] - at.side(i, weights[i]));
        }
        sum = total;
    }

    /** The conflict shown by the proposed weights, or else by those of least squares, if either shows one. */
    static Optional<Conflict> find(Linearization at, double[] proposed) {
        Conflict conflict = new Conflict(at, proposed);
        if (!conflict.isLocallyLeast()) {
            conflict = new Conflict(at, excesses(at));
        }
        return conflict.isLocallyLeast() ? Optional.of(conflict) : Optional.empty();
    }

    static double[] excesses(Linearization at) {
        double[] excesses = new double[at.rows.length];
        for (int i = 0; i < excesses.length; i++) {
            excesses[i] = at.excess(i);
        }
        return excesses;
    }

    private boolean isLocallyLeast() {
        double removable = 0;
        for (int j = 0; j < slopes.length; j++) {
            if (at.variableBounds.isFixed(j)) {
                continue;
            }
            double size = Math.max(1, Math.abs(at.x[j]));
            double reach = Math.abs(slopes[j]) * Math.min(size, at.room(j, slopes[j]));
            if (!(reach <= FLAT * (sum + terms[j] * size))) {
                return false;
            }
            removable += reach;
        }
        return sum > 0 && removable <= REMOVABLE * sum;
    }

    /** A less violated point nearby. The centre of a circle is as flat as can be, and yet the circle exists. */
    Optional<Improvement> lessViolated(Standard standard) {
        double[] violated = new double[weights.length];
        double[] holding = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            boolean isViolated =
                    at.violation(i, standard.units()) > standard.tolerance() && weights[i] * at.excess(i) > 0;
            (isViolated ? violated : holding)[i] = weights[i] / sum;
        }
        Linearization relaxed = new Linearization(new ViolationProblem(at, violated), at.x);
        Standard coarse =
                new Standard(FLAT, standard.units().ofConstraintsOnly(), standard.source(), standard.checkpoint());
        return SecondOrder.examine(FirstOrder.judged(relaxed, holding, coarse.units()), coarse)
                .improvement();
    }

    /** The constraints in conflict, the most involved first. */
    List<Integer> constraints() {
        double[] forces = new double[weights.length];
        for (int i = 0; i < forces.length; i++) {
            forces[i] = weights[i] * Math.max(at.rowNorms[i], Math.abs(at.excess(i)));
        }
        return Runaway.largestFirst(forces, INVOLVED * Vectors.maxNorm(forces));
    }

    /** The variables whose bounds take part. */
    List<Integer> variables() {
        double[] forces = new double[slopes.length];
        for (int j = 0; j < forces.length; j++) {
            boolean held = at.room(j, slopes[j]) <= FLAT * Math.max(1, Math.abs(at.x[j]));
            forces[j] = held && Math.abs(slopes[j]) > FLAT * terms[j] ? slopes[j] : 0;
        }
        return Runaway.largestFirst(forces, INVOLVED * Vectors.maxNorm(forces));
    }
}
