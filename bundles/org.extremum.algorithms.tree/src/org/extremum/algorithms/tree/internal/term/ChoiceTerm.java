package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;
import org.extremum.expression.interval.Images;

/** If-then-else. The operands are a truth value and the two branches. */
public record ChoiceTerm(int result, int[] operands) implements Term {
    @Override
    public double value(double[] point) {
        double truth = point[operands[0]];
        return Double.isNaN(truth) ? truth : point[operands[truth != 0 ? 1 : 2]];
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        return Images.ofChoice(ranges.apply(operands[0]), ranges.apply(operands[1]), ranges.apply(operands[2]));
    }

    @Override
    public Interval slope(int position, IntFunction<Interval> ranges) {
        return position == 0 ? Interval.ALL : Interval.NONNEGATIVE;
    }

    @Override
    public void narrow(Box box) {
        for (int truth = 0; truth < 2; truth++) {
            Interval excess = box.get(branch(truth)).minus(box.get(result));
            if (excess.leastMagnitude() > 1e-12 * box.get(result).leastMagnitude()) {
                box.restrict(operands[0], 1 - truth, 1 - truth);
            }
        }
        box.narrow(result, image(box::get));
        if (box.isFixed(operands[0])) {
            box.narrow(branch((int) box.lower(operands[0])), box.get(result));
        }
    }

    private int branch(int truth) {
        return operands[2 - truth];
    }

    /** The result is each branch, but for the most that they can differ if it is the other. */
    @Override
    public void estimate(Box box, double[] point, int side, CutList cuts) {
        for (int truth = 0; truth < 2; truth++) {
            int taken = branch(truth);
            double loss = box.isFixed(operands[0]) && box.lower(operands[0]) == truth
                    ? 0
                    : box.get(taken)
                            .minus(box.get(branch(1 - truth)))
                            .times(side)
                            .upper();
            if (Double.isFinite(loss) && taken != operands[0]) {
                cuts.atLeast(
                        new int[] {result, taken, operands[0]},
                        new double[] {side, -side, truth == 0 ? loss : -loss},
                        -truth * loss);
            }
        }
    }

    @Override
    public boolean isConvex(Box box, int side) {
        return box.isFixed(operands[0]);
    }
}
