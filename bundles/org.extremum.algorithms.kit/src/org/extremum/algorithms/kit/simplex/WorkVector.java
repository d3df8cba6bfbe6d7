package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/**
 * A vector that is solved for in place. While its results are sparse, a bit marks each entry that may be nonzero, so
 * that a triangular solve visits only those, in order and without a search. The arithmetic is the same either way.
 */
final class WorkVector {
    /** Smaller entries are taken for the remains of cancellation. */
    static final double NEGLIGIBLE = 1e-14;

    private static final double DENSE_SHARE = 0.25;

    double[] value = new double[0];

    /** The nonzeros in rising order, after {@link #gather}. */
    int[] index = new int[0];

    int count;

    private long[] marks = new long[1];
    private int size;
    private boolean dense;
    private double usualCount;

    void forget() {
        usualCount = 0;
    }

    /** Makes this a zero vector. It must have been gathered since it was last changed. */
    void clear(int newSize) {
        if (newSize > value.length) {
            value = new double[2 * newSize];
            index = new int[2 * newSize];
            marks = new long[(2 * newSize >> 6) + 1];
        } else {
            for (int k = 0; k < count; k++) {
                value[index[k]] = 0;
            }
            Arrays.fill(marks, 0, (size >> 6) + 1, 0);
        }
        size = newSize;
        count = 0;
        dense = usualCount > DENSE_SHARE * size;
    }

    void set(int at, double entry) {
        value[at] = entry;
        marks[at >> 6] |= 1L << at;
    }

    /** Adds a multiple of one of the vectors, and returns its length. */
    int add(PackedVectors vectors, int vector, double factor) {
        int[] at = vectors.index;
        double[] entries = vectors.value;
        double[] sum = value;
        int first = vectors.start[vector];
        int stop = vectors.start[vector + 1];
        if (dense) {
            for (int k = first; k < stop; k++) {
                sum[at[k]] += factor * entries[k];
            }
        } else {
            long[] bits = marks;
            for (int k = first; k < stop; k++) {
                int i = at[k];
                sum[i] += factor * entries[k];
                bits[i >> 6] |= 1L << i;
            }
        }
        return stop - first;
    }

    /** Solves with a triangle whose vectors reach only later entries, from an entry on. Returns the work. */
    int solveForward(PackedVectors triangle, double[] inverseDiagonal, int from) {
        int work = 0;
        if (dense) {
            for (int k = from; k < size; k++) {
                if (value[k] != 0) {
                    work += eliminate(triangle, inverseDiagonal, k);
                }
            }
            return work + (size - from >> 1);
        }
        for (int word = from >> 6; word <= size - 1 >> 6; word++) {
            long pending = word == from >> 6 ? marks[word] & -1L << from : marks[word];
            while (pending != 0) {
                int k = word << 6 | Long.numberOfTrailingZeros(pending);
                work += eliminate(triangle, inverseDiagonal, k);
                pending = marks[word] & -2L << k;
            }
        }
        return work;
    }

    /** Solves with a triangle whose vectors reach only earlier entries, down to an entry. Returns the work. */
    int solveBackward(PackedVectors triangle, double[] inverseDiagonal, int downTo) {
        int work = 0;
        if (dense) {
            for (int k = size - 1; k >= downTo; k--) {
                if (value[k] != 0) {
                    work += eliminate(triangle, inverseDiagonal, k);
                }
            }
            return work + (size - downTo >> 1);
        }
        for (int word = size - 1 >> 6; word >= downTo >> 6; word--) {
            long pending = marks[word];
            while (pending != 0) {
                int k = word << 6 | 63 - Long.numberOfLeadingZeros(pending);
                if (k < downTo) {
                    return work;
                }
                work += eliminate(triangle, inverseDiagonal, k);
                pending = marks[word] & (1L << k) - 1;
            }
        }
        return work;
    }

    private int eliminate(PackedVectors triangle, double[] inverseDiagonal, int k) {
        double entry = value[k] * inverseDiagonal[k];
        if (Math.abs(entry) > NEGLIGIBLE * NEGLIGIBLE) {
            value[k] = entry;
            return 3 + add(triangle, k, -entry);
        }
        value[k] = 0;
        return 1;
    }

    /** Lists the nonzeros, and drops what is negligible. Returns the work. */
    int gather() {
        int found = 0;
        if (dense) {
            for (int i = 0; i < size; i++) {
                found = keep(i, found);
            }
        } else {
            for (int word = 0; word <= size - 1 >> 6; word++) {
                for (long pending = marks[word]; pending != 0; pending &= pending - 1) {
                    found = keep(word << 6 | Long.numberOfTrailingZeros(pending), found);
                }
            }
        }
        count = found;
        usualCount += 0.2 * (found - usualCount);
        return dense ? size : 2 * found + (size >> 5);
    }

    private int keep(int at, int found) {
        if (Math.abs(value[at]) > NEGLIGIBLE) {
            index[found] = at;
            return found + 1;
        }
        value[at] = 0;
        return found;
    }

    double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += value[index[k]] * value[index[k]];
        }
        return sum;
    }
}
