package org.extremum.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "-0.0, 0, 0.00e+00",
        "100, 100, 1.00e+02",
        "0.000123456789, 0.00012345679, 1.23e-04",
        "-0.0000123, -1.23e-5, -1.23e-05",
        "99999999.9, 1e8, 1.00e+08",
        "1.9999999999, 2, 2.00e+00",
        "1e300, 1e300, 1.00e+300",
        "NaN, NaN, NaN"
    })
    void roundsForReading(double value, String general, String scientific) {
        assertEquals(general, Numbers.general(value));
        assertEquals(scientific, Numbers.scientific(value, 3));
    }

    @Test
    void countsInWords() {
        assertEquals("1 model", Numbers.count(1, "model"));
        assertEquals("1,234,567 models", Numbers.count(1_234_567, "model"));
    }

    @Property(seed = "3")
    void exactReadsBackAndGeneralIsClose(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Math.abs(value) < 1e308);
        assertEquals(value, Double.parseDouble(Numbers.exact(value)), 0);
        assertEquals(value, Double.parseDouble(Numbers.general(value)), 5.1e-8 * Math.abs(value));
    }
}
