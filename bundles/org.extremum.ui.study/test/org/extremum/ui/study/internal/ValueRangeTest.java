package org.extremum.ui.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.extremum.ampl.script.Tunable;
import org.junit.jupiter.api.Test;

class ValueRangeTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Test
    void aRangeIsRoundAndKeepsToTheDeclaration() {
        assertEquals("300..900 by 10", around(600, false, 0, NONE));
        assertEquals("3.3..9.9 by 0.1", around(6.6, false, -NONE, NONE));
        assertEquals("-1..1 by 0.02", around(0, false, -NONE, NONE));
        assertEquals("0..1 by 0.01", around(0, false, 0, NONE));
        assertEquals("0.45..0.995 by 0.005", around(0.9, false, 0, Math.nextDown(1)));
        assertEquals("1e11..3e11 by 2e9", around(200e9, false, 0, NONE));
        assertEquals("1..5 by 1", around(2, true, Double.MIN_VALUE, NONE));
        assertEquals("0..1 by 1", around(1, true, 0, 1));
        assertEquals("4..5 by 1", around(4, false, 4, 4));
    }

    @Test
    void positionsAreDecimalsAndEndAtTheEnd() {
        ValueRange range = ValueRange.parse("0..0.75 by 0.1", false);
        assertEquals(8, range.steps());
        assertEquals(List.of(0.3, 0.75), List.of(range.value(3), range.value(8)));
        assertEquals(List.of(0, 3, 8), List.of(range.position(-5), range.position(0.26), range.position(9)));
        assertEquals("0..0.75 by 0.1", range.text(false));
        assertEquals("0..12", range.including(12, false).text(false));
    }

    @Test
    void mistakesAreRefused() {
        for (String text :
                List.of("", "5", "2..1", "1..1", "0..1 by 0", "0..1 by -1", "0..1e9 by 1", "a..b", "0..1e999")) {
            assertThrows(IllegalArgumentException.class, () -> ValueRange.parse(text, false), text);
        }
        assertThrows(IllegalArgumentException.class, () -> ValueRange.parse("0..10 by 0.5", true));
    }

    private static String around(double value, boolean whole, double least, double most) {
        ValueRange range = ValueRange.around(new Tunable("p", value, Tunable.Role.DATA, whole, least, most, List::of));
        return range.ends() + " by " + ValueRange.text(range.step());
    }
}
