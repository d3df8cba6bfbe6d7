package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;

/** One column divided by another, relaxed as the product of the result and the divisor. */
public record QuotientTerm(int result, int[] operands) implements Term {
    @Override
    public double value(double[] point) {
        return point[operands[0]] / point[operands[1]];
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        return ranges.apply(operands[0]).dividedBy(ranges.apply(operands[1]));
    }

    @Override
    public Interval slope(int position, IntFunction<Interval> ranges) {
        Interval divisor = ranges.apply(operands[1]);
        if (divisor.changesSign()) {
            return Interval.ALL;
        }
        return position == 0
                ? Interval.ONE.dividedBy(divisor)
                : ranges.apply(operands[0]).dividedBy(divisor.square()).negate();
    }

    @Override
    public void narrow(Box box) {
        if (box.get(operands[1]).isZero()) {
            box.setEmpty();
            return;
        }
        box.narrow(result, image(box::get));
        ProductTerm.narrow(box, operands[0], result, operands[1]);
    }

    @Override
    public void estimate(Box box, double[] point, int side, CutList cuts) {
        if (box.upper(operands[1]) > 0) {
            ProductTerm.estimate(box, operands[0], result, operands[1], -side, cuts);
        }
        if (box.lower(operands[1]) < 0) {
            ProductTerm.estimate(box, operands[0], result, operands[1], side, cuts);
        }
    }

    @Override
    public boolean isConvex(Box box, int side) {
        return box.isFixed(operands[1]);
    }

    @Override
    public boolean isTotal(Box box) {
        return !box.get(operands[1]).contains(0);
    }

    @Override
    public double edge(Box box, int position) {
        return position == 1 && box.get(operands[1]).changesSign() ? 0 : Double.NaN;
    }
}
