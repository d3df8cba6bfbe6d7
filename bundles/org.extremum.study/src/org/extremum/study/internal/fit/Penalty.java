package org.extremum.study.internal.fit;

import org.extremum.study.Loss;

/**
 * A loss ρ(r) at a scale. Near zero it is r².
 *
 * @param loss its shape
 * @param scale the standard deviation of the good data's residuals
 */
record Penalty(Loss loss, double scale) {
    static final Penalty SQUARES = new Penalty(Loss.SQUARES, 1);

    boolean isRobust() {
        return loss != Loss.SQUARES;
    }

    private double ratio(double residual) {
        return Math.abs(residual) / (loss.threshold() * scale);
    }

    /** ρ(r) / r². */
    double discount(double residual) {
        double u = ratio(residual);
        double z = u * u;
        return switch (loss) {
            case SQUARES -> 1;
            case HUBER -> u <= 1 ? 1 : (2 * u - 1) / z;
            case SOFT_L1 -> 2 / (1 + Math.sqrt(1 + z));
            case CAUCHY -> z == 0 ? 1 : Math.log1p(z) / z;
            case TUKEY -> u <= 1 ? 1 - z + z * z / 3 : 1 / (3 * z);
        };
    }

    /** ρ'(r) / 2r, the weight with which least squares would have the same gradient. */
    double weight(double residual) {
        double u = ratio(residual);
        double z = u * u;
        return switch (loss) {
            case SQUARES -> 1;
            case HUBER -> u <= 1 ? 1 : 1 / u;
            case SOFT_L1 -> 1 / Math.sqrt(1 + z);
            case CAUCHY -> 1 / (1 + z);
            case TUKEY -> u <= 1 ? (1 - z) * (1 - z) : 0;
        };
    }

    /** ρ''(r) / 2. */
    double curvature(double residual) {
        double u = ratio(residual);
        double z = u * u;
        return switch (loss) {
            case SQUARES -> 1;
            case HUBER -> u <= 1 ? 1 : 0;
            case SOFT_L1 -> 1 / ((1 + z) * Math.sqrt(1 + z));
            case CAUCHY -> (1 - z) / ((1 + z) * (1 + z));
            case TUKEY -> u <= 1 ? (1 - z) * (1 - 5 * z) : 0;
        };
    }
}
