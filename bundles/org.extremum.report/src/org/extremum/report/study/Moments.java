package org.extremum.report.study;

import java.util.DoubleSummaryStatistics;

/** The range, mean and standard deviation of numbers that are seen once each (Welford 1962). */
final class Moments {
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private double mean;
    private double squares;

    /** NaN, as from a failed case, does not count. */
    void add(double value) {
        if (Double.isFinite(value)) {
            range.accept(value);
            double before = value - mean;
            mean += before / range.getCount();
            squares += before * (value - mean);
        }
    }

    long count() {
        return range.getCount();
    }

    double least() {
        return range.getMin();
    }

    double most() {
        return range.getMax();
    }

    double mean() {
        return mean;
    }

    double standardDeviation() {
        return Math.sqrt(squares / (count() - 1));
    }
}
