package org.extremum.algorithms.tree.internal.form;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.core.formula.Interval;

/** A constant plus multiples of columns, which are in rising order. The arrays are never changed. */
public record Affine(int[] columns, double[] factors, double constant) {
    private static final double GREATEST_DENOMINATOR = 1e6;

    static Affine of(SortedMap<Integer, Double> factors, double constant) {
        factors.values().removeIf(factor -> factor == 0);
        int[] columns = new int[factors.size()];
        double[] values = new double[columns.length];
        int count = 0;
        for (Map.Entry<Integer, Double> entry : factors.entrySet()) {
            columns[count] = entry.getKey();
            values[count++] = entry.getValue();
        }
        return new Affine(columns, values, constant);
    }

    /** The row that keeps the value within limits. */
    public LinearRow within(double lower, double upper) {
        return new LinearRow(columns, factors, less(lower), less(upper));
    }

    /** A difference keeps the doubt of its two operands, however small it is itself. */
    private double less(double limit) {
        double difference = limit - constant;
        return Math.abs(difference) < 4 * Math.ulp(constant) ? 0 : difference;
    }

    /** With whole columns, the values are the constant plus multiples of this. Zero if there is no such number. */
    public double step() {
        double denominator = denominator(false);
        BigInteger divisor = BigInteger.ZERO;
        for (double factor : factors) {
            divisor = divisor.gcd(BigInteger.valueOf(Math.round(factor * denominator)));
        }
        return denominator > 0 ? divisor.doubleValue() / denominator : 0;
    }

    /** The least whole number that makes all the factors whole, and the constant too if asked. Zero if none does. */
    double denominator(boolean withConstant) {
        double common = withConstant ? denominator(constant) : 1;
        for (int k = 0; k < factors.length && common > 0; k++) {
            common *= denominator(factors[k] * common);
            common = common <= GREATEST_DENOMINATOR ? common : 0;
        }
        return common;
    }

    /** By the continued fraction. */
    private static double denominator(double value) {
        double rest = Math.abs(value);
        for (double earlier = 0, denominator = 1; denominator <= GREATEST_DENOMINATOR; ) {
            double scaled = value * denominator;
            if (Math.abs(scaled - Math.rint(scaled)) <= 4 * Math.ulp(scaled)) {
                return Math.abs(scaled) < 1e12 ? denominator : 0;
            }
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * denominator + earlier;
            earlier = denominator;
            denominator = next;
        }
        return 0;
    }

    /** Times a {@link #denominator}, and rid of the rounding. */
    Affine whole(double denominator) {
        double[] scaled = Arrays.stream(factors)
                .map(factor -> Math.rint(factor * denominator))
                .toArray();
        return new Affine(columns, scaled, Math.rint(constant * denominator));
    }

    public Interval range(Box box) {
        return new SumTerm(-1, columns, factors, constant).image(box::get);
    }

    public double value(double[] point) {
        double sum = constant;
        for (int k = 0; k < columns.length; k++) {
            sum += factors[k] * point[columns[k]];
        }
        return sum;
    }
}
