package org.extremum.algorithms.tree.internal.form;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.linalg.arrays.Vectors;

/** A product of powers of columns, which are in rising order. Immutable. */
final class PowerProduct {
    final int[] columns;
    final double[] exponents;

    private PowerProduct(int[] columns, double[] exponents) {
        this.columns = columns;
        this.exponents = exponents;
    }

    static PowerProduct of(int column, double exponent) {
        return new PowerProduct(new int[] {column}, new double[] {exponent});
    }

    static PowerProduct of(int column) {
        return of(column, 1);
    }

    int size() {
        return columns.length;
    }

    boolean isLinear() {
        return size() == 1 && exponents[0] == 1;
    }

    boolean isQuadratic() {
        return size() == 1 ? exponents[0] == 2 : size() == 2 && exponents[0] == 1 && exponents[1] == 1;
    }

    /** Zero if the column is no factor. */
    double exponent(int column) {
        int found = Arrays.binarySearch(columns, column);
        return found < 0 ? 0 : exponents[found];
    }

    PowerProduct times(PowerProduct other) {
        int[] merged = new int[size() + other.size()];
        double[] powers = new double[merged.length];
        int count = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int column = Math.min(
                    i < size() ? columns[i] : Integer.MAX_VALUE,
                    j < other.size() ? other.columns[j] : Integer.MAX_VALUE);
            double power = i < size() && columns[i] == column ? exponents[i++] : 0;
            power += j < other.size() && other.columns[j] == column ? other.exponents[j++] : 0;
            if (power != 0) {
                merged[count] = column;
                powers[count++] = power;
            }
        }
        return new PowerProduct(Arrays.copyOf(merged, count), Arrays.copyOf(powers, count));
    }

    PowerProduct power(double exponent) {
        double[] powers = exponents.clone();
        Vectors.scale(exponent, powers);
        return new PowerProduct(columns, powers);
    }

    /** The factors whose position passes a test. */
    PowerProduct part(IntPredicate wanted) {
        int[] kept = IntStream.range(0, size()).filter(wanted).toArray();
        return new PowerProduct(
                Arrays.stream(kept).map(k -> columns[k]).toArray(),
                Arrays.stream(kept).mapToDouble(k -> exponents[k]).toArray());
    }

    double value(double[] point) {
        double product = 1;
        for (int k = 0; k < size(); k++) {
            product *= Math.pow(point[columns[k]], exponents[k]);
        }
        return product;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PowerProduct that
                && Arrays.equals(columns, that.columns)
                && Arrays.equals(exponents, that.exponents);
    }

    @Override
    public int hashCode() {
        int hash = Arrays.hashCode(exponents);
        for (int column : columns) {
            hash = hash * 1_000_003 + column;
        }
        return hash;
    }
}
