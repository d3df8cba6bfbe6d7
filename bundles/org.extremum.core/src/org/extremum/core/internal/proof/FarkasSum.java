package org.extremum.core.internal.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Outward;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * A weighted sum of a polyhedron's rows in which the variables cancel, and whose limit no point meets. The weights
 * prove the polyhedron empty (Farkas's lemma).
 */
final class FarkasSum {
    /** A slope that is this small beside its terms is within the rounding of the data. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /** How many times the gap must exceed what the cancelled slopes could add at a point of natural size. */
    private static final double MARGIN = 100;

    /** Weights this far below the largest are taken for noise. The coarse level makes for short proofs. */
    private static final double[] NOISE_LEVELS = {1e-5, 1e-8, 1e-12};

    private static final int PROJECTIONS = 8;
    private static final double DAMPING = 1e-14;

    /** A weight that a projection leaves less of than this does not belong. */
    private static final double SURVIVAL = 1e-3;

    private final Polyhedron polyhedron;
    private final SparsePattern pattern;
    private final double[] point;

    /** @param point where the violation is about least, in scaled units */
    FarkasSum(Polyhedron polyhedron, double[] point) {
        this.polyhedron = polyhedron;
        this.point = point;
        pattern = polyhedron.pattern;
    }

    /** Weights that are a proof, one for each row, or null. */
    double @Nullable [] refine(double[] rough) {
        for (double noise : NOISE_LEVELS) {
            double[] proof = projectUntilProof(rough.clone(), noise);
            if (proof != null) {
                return proof;
            }
        }
        return null;
    }

    /** Gives each side of the box the weight that cancels its variable, where the box has that side. */
    double[] withBox(double[] weights) {
        double[] all = weights.clone();
        double[] slopes = new double[pattern.columnCount()];
        Arrays.fill(all, polyhedron.slabCount, all.length, 0);
        pattern.addTransposedProduct(polyhedron.values, all, slopes);
        for (int j = 0; j < slopes.length; j++) {
            int row = polyhedron.slabCount + j;
            all[row] = Double.isFinite(polyhedron.limit(row, -slopes[j])) ? -slopes[j] : 0;
        }
        return all;
    }

    /** A proof that cancels well names no bound for the sake of an error in the weights, so it is preferred. */
    private double @Nullable [] projectUntilProof(double[] weights, double noise) {
        double[] fallback = null;
        for (int pass = 0; pass < PROJECTIONS && prune(weights, noise); pass++) {
            double[] proof = check(weights);
            if (proof != null && addsNoBound(weights, proof)) {
                return proof;
            }
            fallback = proof == null ? fallback : proof;
            project(weights);
        }
        return fallback;
    }

    /** Makes the largest weight one, and drops noise and weights on missing limits. Returns whether any is left. */
    private boolean prune(double[] weights, double noise) {
        double largest = Vectors.maxNorm(weights);
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i] / largest;
            weights[i] = Math.abs(weight) > noise && Double.isFinite(polyhedron.limit(i, weight)) ? weight : 0;
        }
        return Vectors.maxNorm(weights) > 0;
    }

    private boolean addsNoBound(double[] weights, double[] proof) {
        return IntStream.range(polyhedron.slabCount, proof.length).allMatch(i -> proof[i] == 0 || weights[i] != 0);
    }

    /** Changes the weights least, each relative to itself, so that every slope cancels. */
    private void project(double[] weights) {
        int n = pattern.columnCount();
        double[] terms = new double[pattern.size()];
        double[] sizes = new double[n];
        for (int k = 0; k < terms.length; k++) {
            terms[k] = weights[pattern.row(k)] * polyhedron.values[k];
            sizes[pattern.column(k)] += Math.abs(terms[k]);
        }
        double[] changes = new double[n + weights.length];
        for (int k = 0; k < terms.length; k++) {
            terms[k] = terms[k] == 0 ? 0 : terms[k] / sizes[pattern.column(k)];
            changes[pattern.column(k)] -= terms[k];
        }
        polyhedron.couplings.solveDamped(terms, DAMPING, changes);
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i] + weights[i] * changes[n + i];
            weights[i] = Math.abs(weight) > SURVIVAL * Math.abs(weights[i]) ? weight : 0;
        }
    }

    /** Adds up the slabs with outward rounding. Returns their weights and those that the box needs, or null. */
    private double @Nullable [] check(double[] weights) {
        int n = pattern.columnCount();
        Interval[] slopes = new Interval[n];
        Arrays.fill(slopes, Interval.ZERO);
        double[] sizes = new double[n];
        for (int k = 0; k < pattern.size() && pattern.row(k) < polyhedron.slabCount; k++) {
            double weight = weights[pattern.row(k)];
            if (weight != 0) {
                int j = pattern.column(k);
                slopes[j] = slopes[j].plus(Interval.of(polyhedron.values[k]).times(weight));
                sizes[j] += Math.abs(weight * polyhedron.values[k]);
            }
        }
        double[] proof = weights.clone();
        double gap = 0;
        for (int i = 0; i < polyhedron.slabCount; i++) {
            gap = Outward.addDown(gap, Outward.multiplyDown(-weights[i], polyhedron.limit(i, weights[i])));
        }
        for (int j = 0; j < n; j++) {
            int row = polyhedron.slabCount + j;
            boolean cancels = slopes[j].leastMagnitude() <= ROUNDING * sizes[j];
            proof[row] = cancels ? 0 : -slopes[j].lower();
            if (!cancels) {
                Interval side = new Interval(polyhedron.lower[row], polyhedron.upper[row]);
                gap = Outward.addDown(gap, slopes[j].times(side).lower());
            }
        }
        return gap > MARGIN * doubt(proof, slopes, sizes) ? proof : null;
    }

    /**
     * What the slopes that count as cancelled could add at a point as large as the limits or the given point. Without
     * this margin a row could hide, under a tiny weight, in the rounding of the others.
     */
    private double doubt(double[] proof, Interval[] slopes, double[] sizes) {
        double reach = 0;
        for (int i = 0; i < proof.length; i++) {
            reach = proof[i] == 0 ? reach : Math.max(reach, Math.abs(polyhedron.limit(i, proof[i])));
        }
        double doubt = 0;
        for (int j = 0; j < sizes.length; j++) {
            if (proof[polyhedron.slabCount + j] == 0) {
                double slope = Math.max(slopes[j].greatestMagnitude(), Math.ulp(1.0) * sizes[j]);
                doubt += slope * Math.max(reach, Math.abs(point[j]));
            }
        }
        return doubt;
    }
}
