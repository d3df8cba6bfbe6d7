package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;

/**
 * A term within a branch of an if, which may be undefined at a feasible point. Its result may then be anything, so the
 * term binds only in boxes where it has a value throughout.
 */
public record GuardedTerm(Term inner) implements Term {
    @Override
    public int result() {
        return inner.result();
    }

    @Override
    public int[] operands() {
        return inner.operands();
    }

    @Override
    public double value(double[] point) {
        return inner.value(point);
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        Interval image = inner.image(ranges);
        return image.isEmpty() ? Interval.ALL : image;
    }

    @Override
    public void narrow(Box box) {
        if (inner.isTotal(box)) {
            inner.narrow(box);
            return;
        }
        Interval image = image(box::get).intersect(box.get(result()));
        // At a pole the result counts as infinite, and separate values could leave its sign to the order of branching.
        if (!image.isEmpty() && box.domains().isContinuous(operands()[operands().length - 1])) {
            box.narrow(result(), image);
        }
    }

    @Override
    public void estimate(Box box, double[] point, int side, CutList cuts) {
        if (inner.isTotal(box)) {
            inner.estimate(box, point, side, cuts);
        }
    }

    @Override
    public boolean isConvex(Box box, int side) {
        return inner.isTotal(box) && inner.isConvex(box, side);
    }

    @Override
    public double edge(Box box, int position) {
        return inner.edge(box, position);
    }
}
