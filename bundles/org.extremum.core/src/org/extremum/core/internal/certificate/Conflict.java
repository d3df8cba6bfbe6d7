package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.internal.certificate.Improvement.Ending;
import org.extremum.core.internal.prepare.Linearization;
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

    final double[] weights;
    private final Neighbourhood near;
    private final Linearization at;
    private final double[] slopes;
    private final double[] terms;
    private final double sum;

    Conflict(Neighbourhood near, double[] proposed) {
        this.near = near;
        at = near.at;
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
    static Optional<Conflict> find(Neighbourhood near, double[] proposed) {
        Conflict conflict = new Conflict(near, proposed);
        if (!conflict.isLocallyLeast()) {
            double[] weights = new double[proposed.length];
            for (int i = 0; i < weights.length; i++) {
                double scale = Math.max(near.spans[i], Math.abs(near.at.excess(i)));
                weights[i] = near.at.excess(i) / scale / scale;
            }
            conflict = new Conflict(near, weights);
        }
        return conflict.isLocallyLeast() ? Optional.of(conflict) : Optional.empty();
    }

    private boolean isLocallyLeast() {
        double removable = 0;
        for (int j = 0; j < slopes.length; j++) {
            double reach = Math.abs(slopes[j]) * Math.min(near.sizes[j], at.room(j, slopes[j]));
            if (!(reach <= FLAT * (sum + terms[j] * near.sizes[j]))) {
                return false;
            }
            removable += reach;
        }
        return sum > 0 && removable <= REMOVABLE * sum;
    }

    /** A less violated point nearby. The centre of a circle is as flat as can be, and yet the circle exists. */
    Optional<Improvement> lessViolated(Feasibility feasibility) {
        if (at.x.length == 0) {
            return Optional.empty();
        }
        Standard given = near.standard;
        double[] violated = new double[weights.length];
        double[] holding = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            boolean isViolated = feasibility.violation(i) > given.tolerance() && weights[i] * at.excess(i) > 0;
            (isViolated ? violated : holding)[i] = weights[i] / sum;
        }
        Standard coarse = new Standard(
                FLAT, given.source(), given.magnitudes(), given.knowledge().none(), given.checkpoint());
        Candidate relaxed = new Candidate(new ViolationProblem(at, violated), at.x, holding, false, coarse);
        Face face = relaxed.face();
        double[] least = face.least.direction();
        // The sum has been scaled to one.
        double enough = 20 * FLAT;
        return relaxed.newtonStep()
                .reached
                .filter(found -> found.gain() > enough)
                .or(() -> byDecades(enough))
                .or(() -> face.probe.bothWays(least, face.probe.firstLength(least), enough))
                .or(() -> HigherOrder.search(relaxed, enough))
                .or(() -> new Plateau(relaxed).scan().improvement().filter(found -> found.gain() > enough));
    }

    /**
     * A violation that is huge beside its slopes falls only by a tiny share at first, as when inductances start at one
     * henry. So the variables with a slope that nothing cancels are tried at other powers of ten, and so are all.
     */
    private Optional<Improvement> byDecades(double enough) {
        double[] signs = new double[slopes.length];
        Arrays.setAll(signs, j -> Math.abs(slopes[j]) > terms[j] / 2 ? -Math.signum(slopes[j] * at.x[j]) : 0);
        return byDecades(signs, enough)
                .or(() -> byDecades(uniform(-1), enough))
                .or(() -> byDecades(uniform(1), enough));
    }

    private double[] uniform(double sign) {
        double[] signs = new double[slopes.length];
        Arrays.fill(signs, sign);
        return signs;
    }

    private Optional<Improvement> byDecades(double[] signs, double enough) {
        Optional<Improvement> best = Optional.empty();
        double[] rows = new double[weights.length];
        for (int k = 1; k <= 2 * Plateau.DECADES && Vectors.maxNorm(signs) > 0; k++) {
            double factor = Math.pow(10, k / 2.0);
            double[] x = new double[slopes.length];
            Arrays.setAll(x, j -> at.variableBounds.clamp(j, at.x[j] * Math.pow(factor, signs[j])));
            at.problem.constraints(x, rows);
            double gain = 0;
            for (int i = 0; i < rows.length; i++) {
                double scale = Math.max(Math.abs(at.excess(i)), near.terms[i]);
                gain += at.excess(i, rows[i]) == at.excess(i)
                        ? 0
                        : (Math.abs(at.excess(i)) - Math.abs(at.excess(i, rows[i]))) / scale;
            }
            if (gain > best.map(Improvement::gain).orElse(enough)) {
                best = Optional.of(new Improvement(x, gain, k, Ending.STOPPED));
            }
        }
        return best;
    }

    /** The weights of the constraints that take part, and zero for the others. */
    double[] involvedWeights() {
        double[] forces = new double[weights.length];
        Arrays.setAll(forces, i -> Math.abs(weights[i]) * Math.max(near.spans[i], Math.abs(at.excess(i))));
        double least = INVOLVED * Vectors.maxNorm(forces);
        Arrays.setAll(forces, i -> forces[i] > least ? weights[i] : 0);
        return forces;
    }

    /** The force on each variable's bound, and zero where it takes no part. */
    double[] boundForces() {
        double[] forces = new double[slopes.length];
        for (int j = 0; j < forces.length; j++) {
            boolean held = near.room(j, slopes[j]) <= FLAT && Math.abs(slopes[j]) > FLAT * terms[j];
            forces[j] = held && Math.abs(slopes[j]) * near.sizes[j] > INVOLVED * sum ? slopes[j] : 0;
        }
        return forces;
    }
}
