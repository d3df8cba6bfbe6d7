package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Outward;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Images;

/**
 * One if the operand is not positive, and otherwise zero. The relaxation lets it be zero at an operand of zero too,
 * unless that has only separate values.
 */
public record SignTerm(int result, int[] operands) implements Term {
    @Override
    public double value(double[] point) {
        return Operator.LESS_OR_EQUAL.apply(point[operands[0]], 0);
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        return Images.of(Operator.LESS_OR_EQUAL, ranges.apply(operands[0]), Interval.ZERO);
    }

    @Override
    public void narrow(Box box) {
        box.narrow(result, image(box::get));
        if (box.lower(result) == 1) {
            box.restrict(operands[0], Double.NEGATIVE_INFINITY, 0);
        } else if (box.upper(result) == 0) {
            box.restrict(operands[0], leastPositive(box), Double.POSITIVE_INFINITY);
        }
    }

    private double leastPositive(Box box) {
        return box.domains().isContinuous(operands[0]) ? 0 : box.domains().next(operands[0], 0);
    }

    @Override
    public void estimate(Box box, double[] point, int side, CutList cuts) {
        int operand = operands[0];
        if (side < 0) {
            double most = box.upper(operand);
            cuts.atLeast(new int[] {operand, result}, new double[] {-1, -most}, -most);
        } else {
            double least = leastPositive(box);
            cuts.atLeast(
                    new int[] {operand, result}, new double[] {1, Outward.addUp(least, -box.lower(operand))}, least);
        }
    }

    @Override
    public double edge(Box box, int position) {
        return 0;
    }
}
