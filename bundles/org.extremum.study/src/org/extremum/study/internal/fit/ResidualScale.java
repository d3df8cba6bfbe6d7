package org.extremum.study.internal.fit;

import java.util.Arrays;

/** Measures the scatter of residuals in ways that outliers do not sway. */
final class ResidualScale {
    /** The median size of a standard normal number. */
    private static final double NORMAL_MEDIAN = 0.6744897501960817;

    private ResidualScale() {}

    /** The size that this share of the residuals do not exceed. */
    static double quantile(double[] residuals, double share) {
        double[] sizes = sortedSizes(residuals);
        return sizes[(int) (share * (sizes.length - 1))];
    }

    /** The standard deviation from the median size, without the few residuals that the parameters can make zero. */
    static double deviation(double[] residuals, int parameters) {
        double[] sizes = sortedSizes(residuals);
        int ends = Math.max(0, Math.min(parameters, sizes.length / 2) - 1) + sizes.length - 1;
        return (sizes[ends / 2] + sizes[(ends + 1) / 2]) / 2 / NORMAL_MEDIAN;
    }

    private static double[] sortedSizes(double[] residuals) {
        return Arrays.stream(residuals).map(Math::abs).sorted().toArray();
    }
}
