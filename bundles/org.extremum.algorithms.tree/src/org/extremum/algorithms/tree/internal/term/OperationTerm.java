package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Images;

/** An operator with two operands that is known by its range alone, such as atan2. */
public record OperationTerm(int result, int[] operands, Operator operator) implements Term {
    @Override
    public double value(double[] point) {
        return operator.apply(point[operands[0]], point[operands[1]]);
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        return Images.of(operator, ranges.apply(operands[0]), ranges.apply(operands[1]));
    }

    @Override
    public boolean isTotal(Box box) {
        return operator != Operator.POWER || box.lower(operands[0]) > 0;
    }

    @Override
    public double edge(Box box, int position) {
        return 0;
    }
}
