package org.extremum.study.internal.fit;

import org.extremum.core.toolkit.Observations;
import org.extremum.study.Fit.Goodness;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Erf;

/** What the sizes of the residuals say: how good the fit is, and how wide its intervals are. */
final class Scatter {
    /** The chance that normal errors give any outlier at all. */
    private static final double FALSE_ALARM = 0.01;

    /** Residuals below this share of the observed values are rounding error, and none is an outlier. */
    private static final double ROUNDING = 1e-10;

    final Goodness goodness;

    /** What the errors for residuals of unit variance are multiplied by. NaN if unknown. */
    final double deviation;

    /** The half-width of an interval, in standard errors. */
    final double quantile;

    private final double outlying;

    /** @param counted the positions of the residuals that count */
    Scatter(Observations observed, double[] residuals, int[] counted, int rank, Penalty penalty, FitSettings settings) {
        int count = counted.length;
        int freedom = Math.max(0, count - rank);
        double sum = count == 0 ? Double.NaN : 0;
        double largest = 0;
        for (int i : counted) {
            sum += residuals[i] * residuals[i];
            largest = Math.max(largest, Math.abs(observed.factors()[i] * observed.values()[i]));
        }
        double total = totalSquares(observed, counted);
        double unexplained = total > 0 ? sum / total : Double.NaN;
        double plain = freedom > 0 ? Math.sqrt(sum / freedom) : Double.NaN;
        double typical = penalty.isRobust() && freedom > 0 ? penalty.scale() : plain;
        goodness = new Goodness(
                count,
                freedom,
                sum,
                typical,
                1 - unexplained,
                freedom > 0 ? 1 - unexplained * (count - 1) / freedom : Double.NaN);
        if (settings.absolute) {
            deviation = 1;
            quantile = normalQuantile(1 - settings.confidence);
        } else {
            deviation = penalty.isRobust() && freedom > 0 ? robustDeviation(residuals, counted, rank, penalty) : plain;
            quantile = freedom > 0
                    ? new TDistribution(freedom).inverseCumulativeProbability((1 + settings.confidence) / 2)
                    : Double.NaN;
        }
        outlying = Math.max(ROUNDING * largest, typical * normalQuantile(FALSE_ALARM / Math.max(1, count)));
    }

    boolean isOutlier(double residual) {
        return Math.abs(residual) > outlying;
    }

    /** The size that a standard normal number exceeds with this chance. */
    private static double normalQuantile(double chance) {
        return Math.sqrt(2) * Erf.erfcInv(chance);
    }

    /** The weighted squares about the weighted mean. */
    private static double totalSquares(Observations observed, int[] counted) {
        double weights = 0;
        double moment = 0;
        for (int i : counted) {
            double weight = observed.factors()[i] * observed.factors()[i];
            weights += weight;
            moment += weight * (observed.values()[i] - observed.values()[counted[0]]);
        }
        double total = 0;
        for (int i : counted) {
            double distance = observed.values()[i] - observed.values()[counted[0]] - moment / weights;
            total += observed.factors()[i] * distance * observed.factors()[i] * distance;
        }
        return total;
    }

    /** Huber's estimate for an M-estimator, with his correction for small samples (Robust Statistics, section 7.6). */
    private static double robustDeviation(double[] residuals, int[] counted, int rank, Penalty penalty) {
        double pulls = 0;
        double mean = 0;
        double meanSquare = 0;
        for (int i : counted) {
            pulls += Math.pow(residuals[i] * penalty.weight(residuals[i]), 2);
            mean += penalty.curvature(residuals[i]) / counted.length;
            meanSquare += Math.pow(penalty.curvature(residuals[i]), 2) / counted.length;
        }
        double correction = 1 + (double) rank / counted.length * (meanSquare - mean * mean) / (mean * mean);
        return mean > 0 ? correction * Math.sqrt(pulls / (counted.length - rank)) / mean : Double.NaN;
    }
}
