package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Images;
import org.extremum.expression.interval.Preimages;

/** The greatest whole number that does not exceed the operand. The relaxation closes each step at its right end. */
public record FloorTerm(int result, int[] operands) implements Term {
    @Override
    public double value(double[] point) {
        return Math.floor(point[operands[0]]);
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        return Images.of(Operator.FLOOR, ranges.apply(operands[0]));
    }

    @Override
    public void narrow(Box box) {
        box.narrow(result, image(box::get));
        box.narrow(operands[0], Preimages.of(Operator.FLOOR, box.get(result), box.get(operands[0])));
    }

    @Override
    public void estimate(Box box, double[] point, int side, CutList cuts) {
        cuts.estimate(side, result, operands[0], side, side > 0 ? -1 : 0);
    }
}
