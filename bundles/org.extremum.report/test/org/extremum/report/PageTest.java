package org.extremum.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
    private static final Table TABLE = new Table(
            "Loads",
            List.of("case", "load"),
            List.of(
                    List.of(Cell.of("a, b"), Cell.of(1.0 / 3)),
                    List.of(Cell.of("... 5 more")),
                    List.of(Cell.of("c"), Cell.of(Double.NaN))));

    @Test
    void csvHasOnlyTheDataWithNumbersInFull() throws IOException {
        assertEquals("case,load\r\n\"a, b\",0.3333333333333333\r\nc,\r\n", write(Format.CSV));
    }

    @Test
    void jsonHasAnObjectForEachRow() throws IOException {
        assertEquals(
                "{\"case\":\"a, b\",\"load\":0.3333333333333333}\n{\"case\":\"c\",\"load\":null}\n",
                write(Format.JSON));
    }

    @Test
    void textWrapsProseAndRoundsNumbers() throws IOException {
        List<String> lines = write(Format.TEXT).lines().toList();
        assertEquals(List.of("word ".repeat(20).strip(), "word ".repeat(10).strip()), lines.subList(0, 2));
        assertEquals("  a, b   0.33333333", lines.get(5));
    }

    private static String write(Format format) throws IOException {
        StringWriter text = new StringWriter();
        Page page = format.page(text, "Study");
        page.paragraph("word ".repeat(30).strip());
        page.table(TABLE);
        page.finish();
        return text.toString();
    }
}
