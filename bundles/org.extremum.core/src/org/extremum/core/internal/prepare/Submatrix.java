package org.extremum.core.internal.prepare;

import org.extremum.linalg.SparsePattern;

/** The entries of a sparse matrix that lie in chosen rows and columns. */
public final class Submatrix {
    private final SparsePattern pattern;
    private final Subset entries;
    private final double[] wholeValues;

    public Submatrix(SparsePattern whole, Subset rows, Subset columns) {
        boolean[] omitted = new boolean[whole.size()];
        for (int k = 0; k < omitted.length; k++) {
            omitted[k] = rows.inPart(whole.row(k)) < 0 || columns.inPart(whole.column(k)) < 0;
        }
        entries = new Subset(omitted);
        int[] rowIndices = new int[entries.size()];
        int[] columnIndices = new int[entries.size()];
        for (int k = 0; k < entries.size(); k++) {
            rowIndices[k] = rows.inPart(whole.row(entries.inWhole(k)));
            columnIndices[k] = columns.inPart(whole.column(entries.inWhole(k)));
        }
        pattern = new SparsePattern(rows.size(), columns.size(), rowIndices, columnIndices);
        wholeValues = new double[whole.size()];
    }

    public SparsePattern pattern() {
        return pattern;
    }

    public Subset entries() {
        return entries;
    }

    /** Work space for the whole matrix's values. */
    double[] wholeValues() {
        return wholeValues;
    }
}
