package org.extremum.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a model calls things, a browser, a spreadsheet and a terminal show it and do not obey it. */
class UsersTextTest {
    @Test
    void markupStaysTextInHtml() {
        String html = everywhere("\"><script>alert(1)</script>").as(Format.HTML);
        assertFalse(html.contains("<script"), html);
        assertTrue(html.contains("&quot;&gt;&lt;script&gt;alert(1)&lt;/script&gt;"), html);
        assertTrue(html.contains("<rect"), "the name also reached a chart");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1+1", " =1+1", "=\"a,b\"\n=2"})
    void aFormulaStaysTextInCsv(String formula) throws IOException {
        List<CSVRecord> records = records(everywhere(formula).as(Format.CSV));
        assertEquals(5, records.size());
        assertEquals("'" + formula, records.get(1).get(0));
        assertEquals("'" + formula, records.get(1).get(10));
        assertEquals("'" + formula, records.get(4).get(3));
    }

    @Test
    void aNegativeNumberStaysANumberInCsv() throws IOException {
        List<CSVRecord> records =
                records(new Runs().variable("x", -2, -1.0 / 3, 5, 0).as(Format.CSV));
        assertEquals(-1.0 / 3, Double.parseDouble(records.get(2).get(4)));
        assertEquals("-2", records.get(2).get(5));
    }

    @Test
    void controlCharactersAreSpeltOutOnATerminal() {
        String text = everywhere("\u001b[2J\u0007\r\u009b").as(Format.TEXT);
        assertTrue(text.chars().noneMatch(c -> c != '\n' && Character.isISOControl(c)), text);
        assertTrue(text.contains("u001b[2J"), text);
    }

    private static Runs everywhere(String text) {
        return new Runs()
                .model(text)
                .algorithm(text)
                .option(text, text)
                .ending(Status.LIMIT, text)
                .note(text)
                .remark(false, text)
                .output(text)
                .variable(text.replace('[', '(') + "['" + text + "']", 1)
                .variable(text.replace('[', '(') + "['b']", 2)
                .constraint(text, 0, 0, 0, 1)
                .iteration(2, 1, Map.of(text, 1.0))
                .iteration(1, 0.1, Map.of(text, 0.5));
    }

    private static List<CSVRecord> records(String csv) throws IOException {
        return CSVParser.parse(csv, CSVFormat.RFC4180).getRecords();
    }
}
