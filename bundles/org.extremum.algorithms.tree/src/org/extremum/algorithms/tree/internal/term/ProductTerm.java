package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Outward;
import org.extremum.expression.interval.Preimages;

/** The product of two different columns, with McCormick's envelopes. */
public record ProductTerm(int result, int[] operands) implements Term {
    @Override
    public double value(double[] point) {
        double left = point[operands[0]];
        double right = point[operands[1]];
        return left == 0 || right == 0 ? 0 : left * right;
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        return ranges.apply(operands[0]).times(ranges.apply(operands[1]));
    }

    @Override
    public Interval slope(int position, IntFunction<Interval> ranges) {
        return ranges.apply(operands[1 - position]);
    }

    @Override
    public void narrow(Box box) {
        narrow(box, result, operands[0], operands[1]);
    }

    static void narrow(Box box, int product, int left, int right) {
        Interval a = box.get(left);
        Interval b = box.get(right);
        Interval image = a.times(b);
        box.narrow(product, image);
        Interval known = box.get(product);
        if (known.lower() > image.lower() || known.upper() < image.upper()) {
            box.narrow(left, Preimages.factor(known, b, a));
            box.narrow(right, Preimages.factor(known, box.get(left), b));
        }
    }

    @Override
    public void estimate(Box box, double[] point, int side, CutList cuts) {
        estimate(box, result, operands[0], operands[1], side, cuts);
    }

    static void estimate(Box box, int product, int left, int right, int side, CutList cuts) {
        for (int corner = 0; corner < 2; corner++) {
            double a = corner == 0 ? box.lower(left) : box.upper(left);
            double b = corner == 0 == side > 0 ? box.lower(right) : box.upper(right);
            // With one factor fixed, the other needs no bound.
            a = box.isFixed(right) ? 0 : a;
            b = box.isFixed(left) && !box.isFixed(right) ? 0 : b;
            if (Double.isFinite(a) && Double.isFinite(b)) {
                cuts.atLeast(
                        new int[] {product, left, right},
                        new double[] {side, -side * b, -side * a},
                        Outward.multiplyDown(-side * a, b));
            }
            if (box.isFixed(left) || box.isFixed(right)) {
                return;
            }
        }
    }

    @Override
    public boolean isConvex(Box box, int side) {
        return box.isFixed(operands[0]) || box.isFixed(operands[1]);
    }
}
