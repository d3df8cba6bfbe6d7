package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Images;

/**
 * The greatest whole number that does not exceed the operand divided by a whole number. The relaxation closes each step
 * at its right end, unless the operand is whole.
 */
public record FloorTerm(int result, int[] operands, double divisor) implements Term {
    @Override
    public double value(double[] point) {
        return Math.floor(point[operands[0]] / divisor);
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        return Images.of(Operator.FLOOR, ranges.apply(operands[0]).dividedBy(Interval.of(divisor)));
    }

    @Override
    public void narrow(Box box) {
        box.narrow(result, image(box::get));
        box.narrow(operands[0], box.get(result).times(divisor).plus(new Interval(0, remainder(box))));
    }

    private double remainder(Box box) {
        return box.domains().isWhole(operands[0]) ? divisor - 1 : divisor;
    }

    @Override
    public void estimate(Box box, double[] point, int side, CutList cuts) {
        cuts.atLeast(
                new int[] {result, operands[0]}, new double[] {side * divisor, -side}, side > 0 ? -remainder(box) : 0);
    }
}
