package org.extremum.algorithms.tree.internal.search;

import org.extremum.linalg.arrays.Vectors;

/** What branching on each column has gained so far, for each unit of distance, down and up. */
final class Pseudocosts {
    private final double[] sums;
    private final int[] counts;
    private double total;
    private long count;

    /** One branch's gain for each unit. */
    record Lesson(int column, boolean up, double gain) {}

    Pseudocosts(int columnCount) {
        sums = new double[2 * columnCount];
        counts = new int[sums.length];
    }

    void become(Pseudocosts other) {
        Vectors.copy(other.sums, sums);
        System.arraycopy(other.counts, 0, counts, 0, counts.length);
        total = other.total;
        count = other.count;
    }

    void learn(Lesson lesson) {
        int index = index(lesson.column(), lesson.up());
        sums[index] += lesson.gain();
        counts[index]++;
        total += lesson.gain();
        count++;
    }

    private static int index(int column, boolean up) {
        return 2 * column + (up ? 1 : 0);
    }

    /** The average of all columns stands in where nothing is known. */
    double gain(int column, boolean up) {
        int index = index(column, up);
        return counts[index] > 0 ? sums[index] / counts[index] : count > 0 ? total / count : 1;
    }

    double average() {
        return total > 0 ? total / count : 1;
    }

    int experience(int column) {
        return Math.min(counts[index(column, false)], counts[index(column, true)]);
    }
}
