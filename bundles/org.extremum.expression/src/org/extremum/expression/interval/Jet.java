package org.extremum.expression.interval;

import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;

/** The ranges of a function of one argument and of its first two derivatives. */
public record Jet(Interval value, Interval slope, Interval curvature) {
    public static Jet constant(double value) {
        return new Jet(Interval.of(value), Interval.ZERO, Interval.ZERO);
    }

    public Jet plus(Jet other) {
        return new Jet(value.plus(other.value), slope.plus(other.slope), curvature.plus(other.curvature));
    }

    public Jet times(double factor) {
        return new Jet(value.times(factor), slope.times(factor), curvature.times(factor));
    }

    public Jet times(Jet other) {
        return new Jet(
                value.times(other.value),
                slope.times(other.value).plus(value.times(other.slope)),
                curvature
                        .times(other.value)
                        .plus(slope.times(other.slope).times(2))
                        .plus(value.times(other.curvature)));
    }

    public Jet power(double exponent) {
        Interval p = Interval.of(exponent);
        Interval less = p.minus(Interval.ONE);
        Interval base = Powers.isWhole(exponent) ? value : value.intersect(Interval.NONNEGATIVE);
        return chain(
                Powers.of(base, p),
                p.times(Powers.of(base, less)),
                p.times(less).times(Powers.of(base, less.minus(Interval.ONE))));
    }

    public Jet apply(Operator operator) {
        return chain(Images.of(operator, value), Slopes.first(operator, value), Slopes.second(operator, value));
    }

    private Jet chain(Interval outer, Interval first, Interval second) {
        return new Jet(outer, first.times(slope), second.times(slope.square()).plus(first.times(curvature)));
    }
}
