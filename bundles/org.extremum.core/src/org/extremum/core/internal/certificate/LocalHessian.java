package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Derivatives;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.internal.prepare.Magnitudes;
import org.extremum.core.toolkit.ScaledProblem;
import org.extremum.core.toolkit.TwoPointHessian;
import org.extremum.linalg.SparsePattern;

/**
 * The Hessian of the Lagrangian at a point, exact or from two-point products.
 *
 * @param pattern where it has entries
 * @param values the entries, with zero for those that are not finite
 * @param singular the variables in which the curvature is infinite, as it is for x^1.5 at zero
 * @param noise the relative error of the entries, or of the point that they are taken at
 */
record LocalHessian(SparsePattern pattern, double[] values, boolean[] singular, double noise) {
    /** Beyond this many gradients, a Hessian costs more than products with it do. */
    private static final int MOST_GRADIENTS = 300;

    private static final double EXACT_NOISE = 1e-9;
    private static final double TWO_POINT_NOISE = 1e-6;
    private static final double DIFFERENCED_NOISE = 1e-4;

    /** Empty if it would cost too much. */
    static Optional<LocalHessian> at(Linearization at, double[] multipliers, Standard standard) {
        if (at.problem.derivatives() == Derivatives.SECOND) {
            SparsePattern pattern = at.problem.hessianPattern().orElseThrow();
            double[] values = new double[pattern.size()];
            at.problem.hessian(at.x, 1, multipliers, values);
            return Optional.of(of(pattern, values, EXACT_NOISE));
        }
        Optional<SecondDifferences> differences = SecondDifferences.of(at);
        if (differences.isPresent()) {
            return differences.filter(found -> !found.isFrugal()).map(found -> {
                SparsePattern all =
                        at.problem.hessianPattern().orElseGet(() -> SparsePattern.lowerTriangle(at.x.length));
                return of(all, found.hessian(at, multipliers, all), DIFFERENCED_NOISE);
            });
        }
        // The steps suit variables of size one.
        double[] units = new double[at.x.length];
        Arrays.setAll(
                units,
                j -> Math.scalb(1.0, Math.getExponent(standard.magnitudes().variable(j))));
        ScaledProblem scaled = ScaledProblem.stretched(at.problem, units);
        TwoPointHessian estimated = TwoPointHessian.withStep(scaled, standard.twoPointStep());
        if (estimated.gradientsPerHessian() > MOST_GRADIENTS) {
            return Optional.empty();
        }
        SparsePattern pattern = estimated.hessianPattern().orElseThrow();
        double[] values = new double[pattern.size()];
        estimated.hessian(scaled.scaledPoint(at.x), 1, multipliers, values);
        Arrays.setAll(values, k -> values[k] / units[pattern.row(k)] / units[pattern.column(k)]);
        return Optional.of(of(pattern, values, standard.differenced() ? DIFFERENCED_NOISE : TWO_POINT_NOISE));
    }

    private static LocalHessian of(SparsePattern pattern, double[] values, double noise) {
        boolean[] singular = new boolean[pattern.rowCount()];
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k])) {
                singular[pattern.row(k)] |= pattern.row(k) == pattern.column(k);
                values[k] = 0;
            }
        }
        return new LocalHessian(pattern, values, singular, noise);
    }

    /** Whether each variable has an entry at all, which one that enters only linearly has not. */
    boolean[] present() {
        boolean[] present = new boolean[pattern.rowCount()];
        for (int k = 0; k < values.length; k++) {
            present[pattern.row(k)] = true;
            present[pattern.column(k)] = true;
        }
        return present;
    }

    double[] diagonal() {
        return Magnitudes.diagonal(pattern, values);
    }

    /** False if an entry is too large for its two on the diagonal, by more than {@code slight} over the sizes. */
    boolean mayBeSemidefinite(double[] sizes, double slight) {
        double[] diagonal = diagonal();
        for (int k = 0; k < values.length; k++) {
            int row = pattern.row(k);
            int column = pattern.column(k);
            double most = Math.sqrt(Math.max(0, diagonal[row]) * Math.max(0, diagonal[column]));
            if ((Math.abs(values[k]) - 2 * most) * sizes[row] * sizes[column] > slight) {
                return false;
            }
        }
        return true;
    }

    /** Adds how much each slope can change when the variables move by their sizes. */
    void addSlopeChanges(double[] sizes, double[] changes) {
        for (int k = 0; k < values.length; k++) {
            int row = pattern.row(k);
            int column = pattern.column(k);
            changes[row] += Math.abs(values[k]) * sizes[column];
            changes[column] += row == column ? 0 : Math.abs(values[k]) * sizes[row];
        }
    }
}
