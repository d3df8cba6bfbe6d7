package org.extremum.study;

import java.util.Locale;

/**
 * What a residual costs. Each robust loss is the square for small residuals and grows more slowly beyond a threshold,
 * at which it keeps 95% of the efficiency of least squares if the errors are normal.
 */
public enum Loss {
    /** Ordinary least squares. */
    SQUARES(Double.POSITIVE_INFINITY),
    /** Linear beyond the threshold. */
    HUBER(1.345),
    /** A smooth form of Huber's. */
    SOFT_L1(1.287),
    /** Logarithmic beyond the threshold. */
    CAUCHY(2.385),
    /** Tukey's biweight, which is constant beyond the threshold, so that an outlier has no say at all. */
    TUKEY(4.685);

    private final double threshold;

    Loss(double threshold) {
        this.threshold = threshold;
    }

    /** In standard deviations of the good data. */
    public double threshold() {
        return threshold;
    }

    /** The name as users write it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
