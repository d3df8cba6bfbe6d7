package org.extremum.algorithms.sqp.internal.qp;

import org.extremum.linalg.arrays.Vectors;

/** An unordered list of vectors, each with a label and room for one number. */
final class VectorList {
    final double[][] vectors;
    final int[] labels;

    /** The vectors' inner products with whatever was last measured against them. */
    final double[] products;

    int count;

    VectorList(int capacity) {
        vectors = new double[capacity][];
        labels = new int[capacity];
        products = new double[capacity];
    }

    void add(double[] vector, int label, double product) {
        vectors[count] = vector;
        labels[count] = label;
        products[count++] = product;
    }

    void add(double[] vector) {
        add(vector, 0, 0);
    }

    /** The last vector takes the place of the one removed. */
    double[] remove(int index) {
        double[] vector = vectors[index];
        count--;
        vectors[index] = vectors[count];
        labels[index] = labels[count];
        products[index] = products[count];
        return vector;
    }

    void moveAllTo(VectorList other) {
        while (count > 0) {
            other.add(vectors[--count]);
        }
    }

    void measure(QuadraticProgram program, int constraint) {
        for (int k = 0; k < count; k++) {
            products[k] = program.normalDot(constraint, vectors[k]);
        }
    }

    /** Adds to {@code sum} each vector times its product times {@code factor}. */
    void combine(double factor, double[] sum) {
        for (int k = 0; k < count; k++) {
            if (products[k] != 0) {
                Vectors.addScaled(factor * products[k], vectors[k], sum);
            }
        }
    }

    /** Subtracts from each vector {@code pivot} times its product times {@code factor}. */
    void eliminate(double factor, double[] pivot) {
        for (int k = 0; k < count; k++) {
            if (products[k] != 0) {
                Vectors.addScaled(-factor * products[k], pivot, vectors[k]);
            }
        }
    }

    void clearEntry(int entry) {
        for (int k = 0; k < count; k++) {
            vectors[k][entry] = 0;
        }
    }
}
