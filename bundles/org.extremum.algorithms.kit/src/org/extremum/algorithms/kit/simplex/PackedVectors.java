package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/** A list of sparse vectors, end to end in arrays that grow and are used again. */
final class PackedVectors {
    int count;
    int[] start = new int[16];
    int[] index = new int[64];
    double[] value = new double[64];

    /** Where the next entry of the unfinished vector goes. */
    int end;

    void truncate(int kept) {
        count = kept;
        end = start[kept];
    }

    /** Makes room for so many more entries. */
    void reserve(int entries) {
        if (end + entries > index.length) {
            index = Arrays.copyOf(index, 2 * (end + entries));
            value = Arrays.copyOf(value, index.length);
        }
    }

    void put(int at, double entry) {
        index[end] = at;
        value[end++] = entry;
    }

    void finishVector() {
        if (count + 2 > start.length) {
            start = Arrays.copyOf(start, 2 * (count + 2));
        }
        start[++count] = end;
    }

    /** Appends a vector that has been gathered. */
    void append(WorkVector vector) {
        reserve(vector.count);
        for (int k = 0; k < vector.count; k++) {
            put(vector.index[k], vector.value[vector.index[k]]);
        }
        finishVector();
    }

    int length(int vector) {
        return start[vector + 1] - start[vector];
    }

    double dot(int vector, double[] dense) {
        double sum = 0;
        for (int k = start[vector], stop = start[vector + 1]; k < stop; k++) {
            sum += value[k] * dense[index[k]];
        }
        return sum;
    }

    void addTo(double[] dense, int vector, double factor) {
        for (int k = start[vector], stop = start[vector + 1]; k < stop; k++) {
            dense[index[k]] += factor * value[k];
        }
    }

    /** Becomes the transpose of vectors of the given dimension. */
    void transpose(PackedVectors source, int dimension) {
        if (dimension + 2 > start.length) {
            start = new int[2 * (dimension + 2)];
        }
        truncate(0);
        reserve(source.end);
        Arrays.fill(start, 0, dimension + 2, 0);
        for (int k = 0; k < source.end; k++) {
            start[source.index[k] + 2]++;
        }
        for (int i = 2; i <= dimension; i++) {
            start[i] += start[i - 1];
        }
        for (int vector = 0; vector < source.count; vector++) {
            for (int k = source.start[vector], stop = source.start[vector + 1]; k < stop; k++) {
                int at = start[source.index[k] + 1]++;
                index[at] = vector;
                value[at] = source.value[k];
            }
        }
        count = dimension;
        end = source.end;
    }
}
