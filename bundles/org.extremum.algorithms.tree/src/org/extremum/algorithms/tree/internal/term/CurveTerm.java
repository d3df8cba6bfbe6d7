package org.extremum.algorithms.tree.internal.term;

import java.util.function.IntFunction;
import org.extremum.core.formula.Interval;

/** A curve of {@code scale * operand + shift}. */
public record CurveTerm(int result, int[] operands, Univariate curve, double scale, double shift) implements Term {
    public boolean isPlainSquare() {
        return scale == 1 && shift == 0 && curve.equals(new Univariate.Power(2));
    }

    Interval argument(Interval operand) {
        return scale == 1 && shift == 0 ? operand : operand.times(scale).plus(Interval.of(shift));
    }

    Interval operand(Interval argument) {
        return argument.minus(Interval.of(shift)).dividedBy(Interval.of(scale));
    }

    @Override
    public double value(double[] point) {
        return curve.value(scale * point[operands[0]] + shift);
    }

    @Override
    public Interval image(IntFunction<Interval> ranges) {
        return curve.image(argument(ranges.apply(operands[0])));
    }

    @Override
    public Interval slope(int position, IntFunction<Interval> ranges) {
        Interval argument = argument(ranges.apply(operands[0]));
        return curve.isBroken(argument) ? Interval.ALL : curve.slope(argument).times(scale);
    }

    @Override
    public void narrow(Box box) {
        Interval argument = argument(box.get(operands[0]));
        if (!staysIn(argument)) {
            Interval domain = operand(curve.domain());
            box.restrict(operands[0], domain.lower(), domain.upper());
        }
        Interval image = curve.image(argument);
        box.narrow(result, image);
        Interval known = box.get(result);
        if (known.lower() > image.lower() || known.upper() < image.upper()) {
            box.narrow(operands[0], operand(curve.preimage(known, argument)));
        }
    }

    private boolean staysIn(Interval argument) {
        Interval domain = curve.domain();
        return argument.lower() >= domain.lower() && argument.upper() <= domain.upper();
    }

    @Override
    public void estimate(Box box, double[] point, int side, CutList cuts) {
        if (!curve.isBroken(argument(box.get(operands[0])))) {
            new Underestimator(this, side, box, cuts, point[result]).offer(point[operands[0]]);
        }
    }

    @Override
    public boolean isConvex(Box box, int side) {
        Interval argument = argument(box.get(operands[0]));
        return box.isFixed(operands[0])
                || !curve.isBroken(argument)
                        && curve.curvature(argument).times(side).lower() >= 0;
    }

    @Override
    public boolean isTotal(Box box) {
        Interval argument = argument(box.get(operands[0]));
        return staysIn(argument)
                && !curve.isBroken(argument)
                && (Double.isInfinite(argument.lower()) || !Double.isInfinite(curve.value(argument.lower())))
                && (Double.isInfinite(argument.upper()) || !Double.isInfinite(curve.value(argument.upper())));
    }

    @Override
    public double edge(Box box, int position) {
        Interval argument = argument(box.get(operands[0]));
        Interval domain = curve.domain();
        double edge = argument.lower() < domain.lower()
                ? domain.lower()
                : argument.upper() > domain.upper() ? domain.upper() : curve.landmark();
        return (edge - shift) / scale;
    }
}
