package org.extremum.tables;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The figures of a column so far, and what can be said about them. */
final class ColumnFigures {
    private final DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    private double[] figures = new double[1];
    private boolean sorted;
    private double squares;

    void add(double figure) {
        int count = count();
        double before = statistics.getAverage();
        figures = count < figures.length ? figures : Arrays.copyOf(figures, 2 * count);
        figures[count] = figure;
        sorted = false;
        statistics.accept(figure);
        // Welford's update.
        squares += (figure - before) * (figure - statistics.getAverage());
    }

    int count() {
        return (int) statistics.getCount();
    }

    double sum() {
        return statistics.getSum();
    }

    double min() {
        return statistics.getMin();
    }

    double max() {
        return statistics.getMax();
    }

    /** The sum of the squared distances from the mean. */
    double squares() {
        return squares;
    }

    double median() {
        int count = count();
        if (!sorted) {
            Arrays.sort(figures, 0, count);
            sorted = true;
        }
        return count == 0 ? Double.NaN : (figures[(count - 1) / 2] + figures[count / 2]) / 2;
    }
}
