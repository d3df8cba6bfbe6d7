package org.extremum.algorithms.tree.internal.term;

import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Images;
import org.extremum.expression.interval.Powers;
import org.extremum.expression.interval.Preimages;
import org.extremum.expression.interval.Slopes;

/** A function of one argument. Equal curves are the same function. */
public interface Univariate {
    Univariate LOG = new Elementary(Operator.LOG);

    double value(double argument);

    Interval image(Interval argument);

    /** The members of {@code known} at which the value may lie in {@code result}. */
    Interval preimage(Interval result, Interval known);

    /** At a kink, some slope between those on its two sides. */
    Interval slope(Interval argument);

    Interval curvature(Interval argument);

    /** The closure of the arguments that it takes, but for poles within. */
    default Interval domain() {
        return Interval.ALL;
    }

    /** Whether a pole may lie strictly within the range. */
    default boolean isBroken(Interval argument) {
        return false;
    }

    /** A kink, a pole or an inflection at which a range is best split. NaN if there is none. */
    default double landmark() {
        return Double.NaN;
    }

    /** A smooth operator of the language. */
    record Elementary(Operator operator) implements Univariate {
        @Override
        public double value(double argument) {
            return operator.apply(argument);
        }

        @Override
        public Interval image(Interval argument) {
            return Images.of(operator, argument);
        }

        @Override
        public Interval preimage(Interval result, Interval known) {
            if (isBroken(known) && known.upper() - known.lower() < 1) {
                // Between two ends so near to a pole, the tangent is beyond its values at them.
                Interval skipped = new Interval(
                        image(Interval.of(known.upper())).upper(),
                        image(Interval.of(known.lower())).lower());
                return result.lower() > skipped.lower() && result.upper() < skipped.upper() ? Interval.EMPTY : known;
            }
            return Preimages.of(operator, result, known);
        }

        @Override
        public Interval slope(Interval argument) {
            return Slopes.first(operator, argument);
        }

        @Override
        public Interval curvature(Interval argument) {
            return switch (operator) {
                case LOG, LOG10 -> Interval.NONPOSITIVE;
                case EXP -> Interval.NONNEGATIVE;
                default -> Slopes.second(operator, argument);
            };
        }

        @Override
        public Interval domain() {
            return Images.domain(operator);
        }

        @Override
        public boolean isBroken(Interval argument) {
            return operator == Operator.TAN && Double.isInfinite(image(argument).upper());
        }
    }

    /** A constant power other than zero and one. */
    record Power(double exponent) implements Univariate {
        @Override
        public double value(double argument) {
            return exponent == 2 ? argument * argument : Math.pow(argument, exponent);
        }

        @Override
        public Interval image(Interval argument) {
            return exponent < 0 && argument.isZero() ? Interval.EMPTY : Powers.of(argument, Interval.of(exponent));
        }

        @Override
        public Interval preimage(Interval result, Interval known) {
            return Preimages.base(result, exponent, known);
        }

        @Override
        public Interval slope(Interval argument) {
            return exponent == 2 ? argument.times(2) : lowered(argument, 1).times(exponent);
        }

        @Override
        public Interval curvature(Interval argument) {
            if (argument.lower() >= 0 || Powers.isEven(exponent) || !Powers.isWhole(exponent)) {
                return exponent > 0 && exponent < 1 ? Interval.NONPOSITIVE : Interval.NONNEGATIVE;
            }
            return lowered(argument, 2).times(exponent * (exponent - 1));
        }

        private Interval lowered(Interval argument, int by) {
            return Powers.of(argument.intersect(domain()), Interval.of(exponent).minus(Interval.of(by)));
        }

        @Override
        public Interval domain() {
            return Powers.isWhole(exponent) ? Interval.ALL : Interval.NONNEGATIVE;
        }

        @Override
        public boolean isBroken(Interval argument) {
            return exponent < 0 && Powers.isWhole(exponent) && argument.changesSign();
        }

        @Override
        public double landmark() {
            return exponent > 0 && Powers.isEven(exponent) ? Double.NaN : 0;
        }
    }

    /** Two lines that meet at zero, with this slope on the left and one on the right: abs, or the positive part. */
    record Bend(double leftSlope) implements Univariate {
        @Override
        public double value(double argument) {
            return argument < 0 ? leftSlope * argument : argument;
        }

        @Override
        public Interval image(Interval argument) {
            return argument.intersect(Interval.NONNEGATIVE)
                    .hull(argument.intersect(Interval.NONPOSITIVE).times(leftSlope));
        }

        @Override
        public Interval preimage(Interval result, Interval known) {
            Interval right = result.intersect(Interval.NONNEGATIVE);
            Interval left = leftSlope != 0
                    ? right.dividedBy(Interval.of(leftSlope))
                    : result.contains(0) ? Interval.NONPOSITIVE : Interval.EMPTY;
            return right.intersect(known).hull(left.intersect(known));
        }

        @Override
        public Interval slope(Interval argument) {
            return new Interval(argument.lower() < 0 ? leftSlope : 1, argument.upper() > 0 ? 1 : leftSlope)
                    .hull(argument.isZero() ? Interval.ZERO : Interval.EMPTY);
        }

        @Override
        public Interval curvature(Interval argument) {
            return argument.changesSign() ? Interval.NONNEGATIVE : Interval.ZERO;
        }

        @Override
        public double landmark() {
            return 0;
        }
    }

    /** The argument times its logarithm, which is convex although the product of the two is not. */
    record Entropy() implements Univariate {
        private static final Interval LOWEST_AT = Images.of(Operator.EXP, Interval.of(-1));

        @Override
        public double value(double argument) {
            return argument == 0 ? 0 : argument * Math.log(argument);
        }

        @Override
        public Interval image(Interval argument) {
            Interval within = argument.intersect(Interval.NONNEGATIVE);
            if (within.isEmpty()) {
                return within;
            }
            Interval ends = at(within.lower()).hull(at(within.upper()));
            return within.intersect(LOWEST_AT).isEmpty() ? ends : ends.hull(LOWEST_AT.negate());
        }

        private static Interval at(double argument) {
            Interval point = Interval.of(argument);
            return argument == 0 ? Interval.ZERO : point.times(Images.of(Operator.LOG, point));
        }

        @Override
        public Interval preimage(Interval result, Interval known) {
            return new Interval(0, Math.max(Math.nextUp(Math.E), result.upper()));
        }

        @Override
        public Interval slope(Interval argument) {
            return Images.of(Operator.LOG, argument).plus(Interval.ONE);
        }

        @Override
        public Interval curvature(Interval argument) {
            return Interval.NONNEGATIVE;
        }

        @Override
        public Interval domain() {
            return Interval.NONNEGATIVE;
        }
    }
}
