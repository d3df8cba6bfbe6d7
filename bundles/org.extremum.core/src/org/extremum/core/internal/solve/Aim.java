package org.extremum.core.internal.solve;

import java.util.Arrays;
import org.extremum.core.algorithm.Residuals;
import org.extremum.core.internal.certificate.Feasibility;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.ScaledProblem;
import org.extremum.linalg.arrays.Vectors;

/**
 * The residuals that an algorithm aims at, in the units that it was given, where sizes are about one. They cost no
 * evaluation. A point that meets them is near enough for the certificate to finish and judge.
 *
 * <p>Stationarity is the largest of three errors: a slope of the Lagrangian that no bound holds back; a slack beside a
 * multiplier; and the duality gap, which estimates the error in the objective.
 */
final class Aim {
    /** One steep variable may excuse an error in another's slope only by this share. */
    private static final double SHARED_SCALE = 1e-3;

    /**
     * A multiplier and a slack that both vanish do so as the square root of the other errors, so the smaller counts
     * squared. With this weight it may be 9e-5 at the default tolerance.
     */
    private static final double WEAK_ACTIVITY_WEIGHT = 1250;

    private final Linearization at;
    private final double[] multipliers;
    private final ScaledProblem units;
    private final double gradientNorm;
    private final double usersGradientNorm;
    private double error;
    private double gap;

    private Aim(Linearization at, double[] proposed, ScaledProblem units) {
        this.units = units;
        double[] slopes = new double[at.x.length];
        Arrays.setAll(slopes, j -> at.gradient[j] / units.unit(j) / units.objectiveFactor());
        usersGradientNorm = Math.max(1, Vectors.maxNorm(slopes));
        this.at = at;
        multipliers = at.admissible(proposed);
        gradientNorm = Math.max(1, Vectors.maxNorm(at.gradient));
    }

    /** @param units how the problem differs from the user's */
    static Residuals measure(Linearization at, double[] multipliers, ScaledProblem units, double tolerance) {
        double[] terms = at.rowTerms(at.x);
        double violation = 0;
        for (int i = 0; i < terms.length; i++) {
            violation = Math.max(
                    violation,
                    Feasibility.violation(
                            at.excess(i),
                            at.rowBounds.clamp(i, at.rows[i]),
                            Math.max(1, terms[i]),
                            units.rowFactor(i),
                            tolerance));
        }
        Aim aim = new Aim(at, multipliers, units);
        aim.measureVariables();
        aim.measureConstraints(terms);
        return new Residuals(
                violation, at.hasValues() && at.hasDerivatives() ? Math.max(aim.error, aim.gap) : Double.NaN);
    }

    private double objectiveScale() {
        return Math.max(1, Math.abs(at.objective));
    }

    private void measureVariables() {
        double[] slopes = at.slopes(multipliers);
        double[] columnTerms = at.columnTerms(multipliers);
        for (int j = 0; j < slopes.length; j++) {
            double own = Math.max(Math.max(Math.abs(at.gradient[j]), columnTerms[j]), SHARED_SCALE * gradientNorm);
            double slope = Math.abs(slopes[j]);
            double room = at.room(j, slopes[j]);
            double asError = slope / Math.max(1, Math.min(gradientNorm, own));
            // The user reads a dual beside a slack in their own units, so one of them must be small in those too.
            double asRead =
                    Math.min(slope / units.unit(j) / units.objectiveFactor(), room * units.unit(j)) / usersGradientNorm;
            double slackError =
                    Math.max(slackError(slope, room), room < SHARED_SCALE ? WEAK_ACTIVITY_WEIGHT * asRead * asRead : 0);
            double gapShare = slope * room / objectiveScale();
            boolean atBound = Math.max(slackError, gapShare) < asError;
            error = Math.max(error, atBound ? slackError : asError);
            gap += atBound ? gapShare : 0;
        }
    }

    private void measureConstraints(double[] terms) {
        double[] norms = new double[terms.length];
        for (int k = 0; k < at.jacobian.length; k++) {
            norms[at.pattern.row(k)] = Math.max(norms[at.pattern.row(k)], Math.abs(at.jacobian[k]));
        }
        for (int i = 0; i < multipliers.length; i++) {
            gap += at.gap(i, multipliers[i], terms[i]) / objectiveScale();
            if (multipliers[i] != 0 && norms[i] > 0 && at.excess(i) == 0) {
                double slack = Math.abs(at.rows[i] - at.side(i, multipliers[i]));
                error = Math.max(error, slackError(Math.abs(multipliers[i]) * norms[i], slack / norms[i]));
            }
        }
    }

    private double slackError(double multiplier, double slack) {
        double smaller = Math.min(multiplier, slack) / gradientNorm;
        return WEAK_ACTIVITY_WEIGHT * smaller * smaller;
    }
}
