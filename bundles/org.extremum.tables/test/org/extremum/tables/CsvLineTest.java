package org.extremum.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CsvLineTest {
    @Test
    void numbersStayNumbersAndTextStaysText() {
        assertEquals(
                "-1.5,,'=1+1,\"a,\"\"b\"\"\",7",
                new CsvLine()
                        .add(-1.5)
                        .add(Double.NaN)
                        .add("=1+1")
                        .add("a,\"b\"")
                        .add(7)
                        .toString());
    }

    @Property(seed = "1", tries = 300)
    void anyTextsAreReadBack(
            @ForAll @Size(min = 1, max = 5)
                    List<@Chars({'a', ',', '"', ' ', '=', '-', '#', '\n', 'é'}) @StringLength(max = 6) String> texts) {
        CsvLine line = new CsvLine();
        texts.forEach(line::add);
        assertEquals(texts, CsvLine.split(line.toString()));
    }
}
