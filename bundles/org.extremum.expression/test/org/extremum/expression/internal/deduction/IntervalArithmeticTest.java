package org.extremum.expression.internal.deduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Images;
import org.extremum.expression.interval.Preimages;
import org.junit.jupiter.api.Test;

/** Images hold every value, and preimages every operand, at the edges of domains and of the doubles too. */
class IntervalArithmeticTest {
    private static final double[] EDGES = {
        0, 0, 1, 1, 2, 3, 0.5, 0.1, Math.PI, Math.PI / 2, 710, 1e-160, 1e160, Double.MIN_VALUE, Double.MAX_VALUE
    };

    @Property(tries = 3000, seed = "1")
    void imagesHoldEveryValue(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (Operator operator : Operator.values()) {
            if (operator.arity() == 1 || operator.arity() == 2) {
                double a = number(random);
                double b = number(random);
                Interval first = around(a, random);
                Interval second = around(b, random);
                boolean unary = operator.arity() == 1;
                double value = unary ? operator.apply(a) : operator.apply(a, b);
                Interval image = unary ? Images.of(operator, first) : Images.of(operator, first, second);
                assertTrue(
                        Double.isFinite(value) ? image.contains(value) : !Double.isNaN(image.lower()),
                        () -> operator + " of " + a + " in " + first + ", " + b + " in " + second + ": " + image);
            }
        }
    }

    @Property(tries = 3000, seed = "2")
    void preimagesHoldEveryOperand(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (Operator operator : Operator.values()) {
            double a = number(random);
            double b = number(random);
            Interval first = around(a, random);
            Interval second = around(b, random);
            if (operator.arity() == 1 && Double.isFinite(operator.apply(a))) {
                Interval result = Images.of(operator, Interval.of(a)).hull(around(operator.apply(a), random));
                assertTrue(Preimages.of(operator, result, first).contains(a), () -> operator + " of " + a);
            } else if (operator.arity() == 2 && Double.isFinite(operator.apply(a, b))) {
                Interval result =
                        Images.of(operator, Interval.of(a), Interval.of(b)).hull(around(operator.apply(a, b), random));
                String what = operator + " of " + a + " in " + first + ", " + b + " in " + second + ": " + result;
                assertTrue(Preimages.ofFirst(operator, result, first, second).contains(a), what);
                assertTrue(Preimages.ofSecond(operator, result, first, second).contains(b), what);
            }
        }
    }

    @Property(tries = 3000, seed = "3")
    void roundingIsOutward(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double a = number(random);
        double b = Math.abs(number(random));
        BigDecimal exactA = new BigDecimal(a);
        BigDecimal exactB = new BigDecimal(b);
        assertHolds(Interval.of(a).plus(Interval.of(b)), BigDecimal.ONE, exactA.add(exactB));
        assertHolds(Interval.of(a).times(Interval.of(b)), BigDecimal.ONE, exactA.multiply(exactB));
        assertHolds(Images.of(Operator.POWER, Interval.of(a), Interval.of(3)), BigDecimal.ONE, exactA.pow(3));
        assertHolds(Interval.of(a).dividedBy(Interval.of(b)), exactB, exactA);
        Interval root = Interval.of(b).sqrt();
        assertTrue(new BigDecimal(root.lower()).pow(2).compareTo(exactB) <= 0);
        assertTrue(new BigDecimal(root.upper()).pow(2).compareTo(exactB) >= 0);
    }

    @Test
    void exactOperationsDoNotWiden() {
        assertEquals(Interval.of(6), Interval.of(2).times(Interval.of(3)));
        assertEquals(Interval.of(0.1), Interval.ZERO.plus(Interval.of(0.1)));
        assertEquals(Interval.of(0.25), Interval.ONE.dividedBy(Interval.of(4)));
        assertEquals(new Interval(0, 3), new Interval(-4, 9).sqrt());
        assertEquals(new Interval(-8, 27), Images.of(Operator.POWER, new Interval(-2, 3), Interval.of(3)));
        assertEquals(Interval.NONNEGATIVE, Interval.ALL.square().plus(Interval.ALL.square()));
        assertEquals(Interval.NONPOSITIVE, Images.of(Operator.LOG, new Interval(-1, 1)));
        assertTrue(Images.of(Operator.LOG, new Interval(-2, -1)).isEmpty());
    }

    /** The ends, times a factor, lie on either side of the exact value. */
    private static void assertHolds(Interval interval, BigDecimal factor, BigDecimal exact) {
        boolean undefined = factor.signum() == 0;
        assertTrue(undefined
                || interval.lower() == Double.NEGATIVE_INFINITY
                || new BigDecimal(interval.lower()).multiply(factor).compareTo(exact) <= 0);
        assertTrue(undefined
                || interval.upper() == Double.POSITIVE_INFINITY
                || new BigDecimal(interval.upper()).multiply(factor).compareTo(exact) >= 0);
    }

    private static double number(Random random) {
        double size =
                switch (random.nextInt(4)) {
                    case 0 -> random.nextDouble() * 8;
                    case 1 -> Math.pow(10, random.nextGaussian() * 4);
                    default -> EDGES[random.nextInt(EDGES.length)];
                };
        return random.nextBoolean() ? size : 0 - size;
    }

    private static Interval around(double value, Random random) {
        return new Interval(-beyond(-value, random), beyond(value, random));
    }

    private static double beyond(double value, Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> Double.POSITIVE_INFINITY;
            case 1 -> value + random.nextDouble();
            case 2 -> Math.max(value, number(random));
            default -> value;
        };
    }
}
