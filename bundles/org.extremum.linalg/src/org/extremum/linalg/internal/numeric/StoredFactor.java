package org.extremum.linalg.internal.numeric;

import java.util.Arrays;

/** Consecutive columns of L and D<sup>-1</sup>, in the order of elimination and without the zeros of the fronts. */
final class StoredFactor {
    int positive;
    int negative;
    /** The most that growth has inflated the rounding error of a pivot, beyond its own size and that of the matrix. */
    double inflation;
    /** The most that a pivot other than zero is smaller than the terms that formed it. */
    double cancellation;

    private int count;
    private int[] pivot;
    private int[] start;
    private double[] inverseDiagonal;
    private double[] inverseCoupling;
    private int[] rows;
    private double[] values;

    StoredFactor(int columns, long entries) {
        pivot = new int[columns];
        start = new int[columns + 1];
        inverseDiagonal = new double[columns];
        inverseCoupling = new double[columns];
        rows = new int[Capacity.of(entries)];
        values = new double[rows.length];
    }

    void clear() {
        count = 0;
        positive = 0;
        negative = 0;
        inflation = 0;
        cancellation = 0;
    }

    long size() {
        return (long) count + start[count];
    }

    void append(Front front) {
        if (count + front.eliminated > pivot.length) {
            int capacity = Capacity.grown(count + front.eliminated);
            pivot = Arrays.copyOf(pivot, capacity);
            start = Arrays.copyOf(start, capacity + 1);
            inverseDiagonal = Arrays.copyOf(inverseDiagonal, capacity);
            inverseCoupling = Arrays.copyOf(inverseCoupling, capacity);
        }
        for (int k = 0; k < front.eliminated; k++) {
            if (front.coupling[k] == 0) {
                appendSingle(front, k);
            } else {
                appendPair(front, k++);
            }
        }
    }

    private void appendSingle(Front front, int k) {
        double d = front.diagonal[k];
        positive += d > 0 ? 1 : 0;
        negative += d < 0 ? 1 : 0;
        noteInflation(front.formed[k], Math.abs(d));
        double inverse = d == 0 ? 0 : 1 / d;
        noteCancellation(front.formed[k] * Math.abs(inverse));
        appendColumn(front, k, inverse, 0);
    }

    private void appendPair(Front front, int k) {
        double a = front.diagonal[k];
        double b = front.coupling[k];
        double c = front.diagonal[k + 1];
        double determinant = a * c - b * b;
        int positives = determinant < 0 ? 1 : a > 0 ? 2 : 0;
        positive += positives;
        negative += 2 - positives;
        noteInflation(Math.max(front.formed[k], front.formed[k + 1]), Math.abs(a) + Math.abs(b) + Math.abs(c));
        double across = Math.abs(b) * Math.sqrt(front.formed[k] * front.formed[k + 1]);
        noteCancellation(
                (front.formed[k] * Math.abs(c) + front.formed[k + 1] * Math.abs(a) + across) / Math.abs(determinant));
        appendColumn(front, k, c / determinant, -b / determinant);
        appendColumn(front, k + 1, a / determinant, 0);
    }

    private void noteCancellation(double ratio) {
        if (ratio > cancellation) {
            cancellation = ratio;
        }
    }

    private void noteInflation(double formed, double pivot) {
        if (formed > inflation * (1 + pivot)) {
            inflation = formed / (1 + pivot);
        }
    }

    private void appendColumn(Front front, int k, double diagonal, double coupling) {
        int free = start[count];
        int size = front.size;
        if (size - k - 1 > rows.length - free) {
            rows = Arrays.copyOf(rows, Capacity.grown((long) free + size));
            values = Arrays.copyOf(values, rows.length);
        }
        double[] column = front.columns[k];
        for (int i = k + 1; i < size; i++) {
            if (column[i] != 0) {
                rows[free] = front.rows[i];
                values[free++] = column[i];
            }
        }
        pivot[count] = front.rows[k];
        inverseDiagonal[count] = diagonal;
        inverseCoupling[count] = coupling;
        start[++count] = free;
    }

    /** Applies the inverses of these columns of L, then of D. */
    void forward(double[] x) {
        for (int k = 0; k < count; k++) {
            double first = eliminate(k, x);
            double coupling = inverseCoupling[k];
            if (coupling == 0) {
                x[pivot[k]] = inverseDiagonal[k] * first;
            } else {
                double second = eliminate(k + 1, x);
                x[pivot[k]] = inverseDiagonal[k] * first + coupling * second;
                k++;
                x[pivot[k]] = coupling * first + inverseDiagonal[k] * second;
            }
        }
    }

    private double eliminate(int k, double[] x) {
        double value = x[pivot[k]];
        for (int p = start[k], end = start[k + 1]; p < end; p++) {
            x[rows[p]] -= values[p] * value;
        }
        return value;
    }

    /** Applies the inverse of the transpose of these columns of L. */
    void backward(double[] x) {
        for (int k = count - 1; k >= 0; k--) {
            x[pivot[k]] -= product(k, x);
        }
    }

    private double product(int k, double[] x) {
        double sum = 0;
        for (int p = start[k], end = start[k + 1]; p < end; p++) {
            sum += values[p] * x[rows[p]];
        }
        return sum;
    }
}
