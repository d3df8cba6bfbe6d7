package org.extremum.report.study;

import org.extremum.study.Cases;

/**
 * The runs of cases along which only the first parameter changes, each of which makes a curve.
 *
 * @param length the cases in each line; 1 if they are not in lines
 * @param count the number of lines
 */
record Lines(long length, long count) {
    private static final int MOST_PLOTTED = 8;

    static Lines in(Cases cases) {
        long length = cases.lineLength();
        return new Lines(length, cases.size() / length);
    }

    boolean exist() {
        return length > 1;
    }

    /** Whether a case is on one of the few lines that charts show, which are spread from the first to the last. */
    boolean isPlotted(long index) {
        long line = index / length;
        if (count <= MOST_PLOTTED) {
            return true;
        }
        double spacing = (count - 1.0) / (MOST_PLOTTED - 1);
        return Math.round(Math.round(line / spacing) * spacing) == line;
    }
}
