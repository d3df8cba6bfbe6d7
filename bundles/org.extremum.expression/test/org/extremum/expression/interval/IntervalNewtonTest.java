package org.extremum.expression.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.extremum.core.formula.Interval;
import org.junit.jupiter.api.Test;

/** On x² + y² = 4 and x = y, whose roots are ±(√2, √2). */
class IntervalNewtonTest {
    @Test
    void closesInOnARootAndKeepsIt() {
        Interval[] box = square(1.2, 1.7);
        assertTrue(step(box).contracts());
        assertTrue(Boxes.isInterior(step(box).image(box), box));
        for (int k = 0; k < 6; k++) {
            box = step(box).narrow(box).orElseThrow();
        }
        assertEquals(box[0].lower(), box[0].upper(), 1e-15);
        assertTrue(new BigDecimal(box[0].lower()).pow(2).compareTo(BigDecimal.valueOf(2)) < 0);
        assertTrue(new BigDecimal(box[0].upper()).pow(2).compareTo(BigDecimal.valueOf(2)) > 0);
    }

    @Test
    void emptiesABoxWithoutRoots() {
        Interval[] box = square(1.5, 2);
        assertTrue(step(box).narrow(box).isEmpty());
    }

    @Test
    void provesNothingOfABoxWithTwoRoots() {
        for (Interval[] box : new Interval[][] {square(-2, 2), square(-2, 3)}) {
            assertFalse(step(box).contracts());
            assertFalse(Boxes.isInterior(step(box).image(box), box));
            Interval left = step(box).narrow(box).orElseThrow()[0];
            assertTrue(left.contains(Math.sqrt(2)) && left.contains(-Math.sqrt(2)));
        }
    }

    private static Interval[] square(double from, double to) {
        return new Interval[] {new Interval(from, to), new Interval(from, to)};
    }

    private static IntervalNewton step(Interval[] box) {
        double[] centre = Boxes.centre(box);
        Interval x = Interval.of(centre[0]);
        Interval y = Interval.of(centre[1]);
        return new IntervalNewton(
                centre,
                new Interval[] {x.square().plus(y.square()).minus(Interval.of(4)), x.minus(y)},
                new Interval[][] {{box[0].times(2), box[1].times(2)}, {Interval.ONE, Interval.of(-1)}});
    }
}
