package org.extremum.core.toolkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.extremum.core.Bounds;
import org.extremum.core.Quantities;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActivityTest {
    @ParameterizedTest
    @CsvSource({
        "-Infinity, 3, Infinity, 0, FREE",
        "0, 0.5, 1, 0, INACTIVE",
        "0, -1e-9, 1, 2, LOWER",
        "-Infinity, 1, 1, -2, UPPER",
        "2, 2.0000001, 2, 1, EQUAL",
        "2, 2.001, 2, 1, VIOLATED",
        "-Infinity, 1000000.1, 1e6, -1, UPPER",
        "0, 1e-5, Infinity, 1e-2, LOWER",
        "0, 1e-5, Infinity, 0, INACTIVE",
        "1e-9, 4e-7, 1e-6, 0, INACTIVE",
        "1e-9, 4e-7, 1e-6, 1e-3, INACTIVE",
        "1e-9, 1e-6, 1e-6, 0, UPPER",
        "1e6, 1000000.4, 1000001, 0, INACTIVE",
        "3, 2, 1, 0, VIOLATED",
        "0, NaN, 1, 0, UNDEFINED"
    })
    void tellsWhereAValueStands(double lower, double value, double upper, double dual, Activity expected) {
        Quantities quantities = new Quantities(
                List.of("c"),
                new Bounds(new double[] {lower}, new double[] {upper}),
                new double[] {value},
                new double[] {dual});
        assertEquals(expected, Activity.of(quantities, 0, 1e-6));
    }
}
