package org.extremum.algorithms.tree.internal.term;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.core.formula.Interval;

/** A constant plus multiples of columns. Its row does the work of a term. */
public record SumTerm(int result, int[] operands, double[] factors, double constant) implements Term {
    public LinearRow row() {
        int[] columns = Arrays.copyOf(operands, operands.length + 1);
        double[] values = Arrays.copyOf(factors, columns.length);
        columns[operands.length] = result;
        values[operands.length] = -1;
        return new LinearRow(columns, values, 0 - constant, 0 - constant);
    }

    @Override
    public double value(double[] point) {
        double sum = constant;
        for (int k = 0; k < operands.length; k++) {
            sum += factors[k] * point[operands[k]];
        }
        return sum;
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        Interval sum = Interval.of(constant);
        for (int k = 0; k < operands.length; k++) {
            sum = sum.plus(ranges.apply(operands[k]).times(factors[k]));
        }
        return sum;
    }

    @Override
    public Interval slope(int position, IntFunction<Interval> ranges) {
        return Interval.of(factors[position]);
    }

    @Override
    public boolean isConvex(Box box, int side) {
        return true;
    }
}
