package org.extremum.ui.common.widgets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.junit.jupiter.api.Test;

/** Sorting and filtering. */
class ArrangementTest {
    private static final Rows ROWS = Rows.of(new Table(
            "",
            List.of("Name", "Value"),
            List.of(
                    List.of(Cell.of("x[10]"), Cell.of(-3)),
                    List.of(Cell.of("x[2]"), Cell.EMPTY),
                    List.of(Cell.of("Flow['a',2]"), Cell.of(20)),
                    List.of(Cell.of("area"), Cell.of(-3)))));

    @Test
    void clicksSortUpThenDownThenNotAtAllWithEmptyCellsLastAndTiesInOrder() {
        Arrangement up = Arrangement.NONE.toggled(1);

        assertArrayEquals(new int[] {0, 3, 2, 1}, up.apply(ROWS));
        assertArrayEquals(new int[] {2, 0, 3, 1}, up.toggled(1).apply(ROWS));
        assertArrayEquals(new int[] {0, 1, 2, 3}, up.toggled(1).toggled(1).apply(ROWS));
    }

    @Test
    void namesSortByTheValueOfTheirSubscriptsWhateverTheirCase() {
        assertEquals(List.of("area", "Flow['a',2]", "x[2]", "x[10]"), names(Arrangement.NONE.toggled(0)));
    }

    @Test
    void aFilterTakesBracketsLiterallyAndAStarForAnyText() {
        assertEquals(List.of("x[10]", "x[2]"), names(Arrangement.NONE.withFilter("X[")));
        assertEquals(List.of("Flow['a',2]"), names(Arrangement.NONE.withFilter("f*2]")));
        assertEquals(List.of("x[2]"), names(Arrangement.NONE.withFilter(" 2  x ")));
        assertEquals(4, names(Arrangement.NONE.withFilter("*")).size());
    }

    @Test
    void aConditionAndAFilterBothApply() {
        assertEquals(List.of("x[2]"), names(Arrangement.NONE.withFilter("x").withCondition(row -> row > 0)));
    }

    /** Java's sort throws on a long list if its comparator is not an order. */
    @Property(seed = "1971")
    void theNaturalOrderIsAnOrder(
            @ForAll @Chars({'0', '1', '9', 'a', 'A', '[', '-'}) @StringLength(max = 4) String first,
            @ForAll @Chars({'0', '1', '9', 'a', 'A', '[', '-'}) @StringLength(max = 4) String second,
            @ForAll @Chars({'0', '1', '9', 'a', 'A', '[', '-'}) @StringLength(max = 4) String third) {
        int order = Integer.signum(NaturalOrder.compare(first, second));
        assertEquals(-order, Integer.signum(NaturalOrder.compare(second, first)));
        if (order == Integer.signum(NaturalOrder.compare(second, third))) {
            assertEquals(order, Integer.signum(NaturalOrder.compare(first, third)));
        }
    }

    private static List<String> names(Arrangement arrangement) {
        return Arrays.stream(arrangement.apply(ROWS))
                .mapToObj(row -> ROWS.cell(row, 0).text())
                .toList();
    }
}
