package org.extremum.acceptance.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.extremum.acceptance.cli.Invocation;
import org.extremum.ampl.ModelException;
import org.extremum.study.Regression;
import org.extremum.tables.WorkbookWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    private static final String COOLING = "temperature = room + excess * exp(-rate * time)";
    private static final String LINE = "x,y\n1,2\n2,4\n3,5\n4,4\n5,5\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double of(Invocation call, String variable, String key) {
        assertEquals(0, call.exitCode(), call.err());
        JsonObject variables = call.json().get(0).getAsJsonObject("variables");
        return variables.getAsJsonObject(variable).get(key).getAsDouble();
    }

    @Test
    void aModelAndAFormulaAgreeAndAddToTheObjectOfSolve() {
        Invocation model = Invocation.of("fit", "../../examples/cooling.mod", "--format", "json");
        Invocation formula =
                Invocation.of("fit", "../../examples/cooling.csv", "--formula", COOLING, "--format", "json");
        assertEquals(of(model, "rate", "value"), of(formula, "rate", "value"), 1e-10);
        assertEquals(of(model, "rate", "standard_error"), of(formula, "rate", "standard_error"), 1e-11);
        JsonObject solved = Invocation.of("solve", "../../examples/cooling.mod", "--format", "json")
                .json()
                .get(0);
        assertTrue(formula.json().get(0).keySet().containsAll(solved.keySet()));
        assertEquals(solved.get("output"), model.json().get(0).get("output"));
    }

    @Test
    void theManualShowsWhatIsPrinted() throws IOException {
        String printed = Invocation.of("fit", "../../examples/cooling.csv", "--formula", COOLING)
                .out();
        String manual = Files.readString(Path.of("../../docs/fits.md"));
        printed.lines()
                .filter(line -> line.startsWith("  ") && !line.contains("Solved by"))
                .forEach(line -> assertTrue(manual.contains(line), line));
    }

    @Test
    void printsAValueAsFarAsItsErrorReaches() throws IOException {
        Path data = file("stamps.csv", "x,y\n1,1700000006.1\n2,1700000007.2\n3,1700000008.3\n");
        String printed = Invocation.of("fit", data, "--formula", "y = x + c").out();
        assertTrue(printed.contains(" 1700000005.2 "), printed);
    }

    @Test
    void readsASheetAsPeopleSaveIt() throws IOException {
        Path data = file(
                "run.csv",
                "Run 7\n\nLoad (kN);Mid-span sag;sd;note\nkN;mm;mm;\n1;2,0;0,5;ok\n2;4,0;0,5;\n2,5;NA;0,5;lost\n"
                        + "3;5,0;0,5;\n4;4,0;0,5;\n5;5,0;0,5;\n");
        for (String formula : List.of("Mid_span_sag = a + b * load", "\"Mid-span sag\" = a + b * 'Load (kN)'")) {
            Invocation call =
                    Invocation.of("fit", data, "--formula", formula, "--sigma", "sd", "--absolute", "--format", "json");
            assertEquals(0.6, of(call, "b", "value"), 1e-9);
            assertEquals(0.5 / Math.sqrt(10), of(call, "b", "standard_error"), 1e-9);
            assertTrue(call.out().contains("Left out for a missing value: line 7."), call.out());
        }
    }

    @Test
    void choosesTheSheetThatHasTheColumns() throws IOException {
        Path book = folder.resolve("runs.xlsx");
        List<List<Object>> first = List.of(List.of("x", "y"), List.of(1.0, 2.0), List.of(2.0, 4.0));
        List<List<Object>> second = List.of(List.of("x", "y", "z"), List.of(1.0, 3.0, 7.0), List.of(2.0, 6.0, 14.0));
        try (OutputStream stream = Files.newOutputStream(book)) {
            WorkbookWriter.write(Map.of("March", first, "April", second), stream);
        }
        assertEquals(
                7, of(Invocation.of("fit", book, "--formula", "z = a * x", "--format", "json"), "a", "value"), 1e-9);
        Invocation named = Invocation.of("fit", book + "#April", "--formula", "y = a * x", "--format", "json");
        assertEquals(3, of(named, "a", "value"), 1e-9);
        assertTrue(Invocation.of("fit", book, "--formula", "y = a * x").err().contains("Name the sheet"));
    }

    @Test
    void takesStartsBoundsAndFixedValues() throws IOException {
        Path data = file("line.csv", LINE);
        Invocation call = Invocation.of(
                "fit",
                data,
                "--formula",
                "y = a + b^2 * x + c",
                "--start",
                "b=-1,a=0",
                "--fix",
                "c=1",
                "--format",
                "json");
        assertEquals(-Math.sqrt(0.6), of(call, "b", "value"), 1e-8);
        assertEquals(1.2, of(call, "a", "value"), 1e-8);
        call = Invocation.of("fit", data, "--formula", "y = a + b * x", "--bounds", "b=..0.5", "--format", "json");
        assertEquals(0.5, of(call, "b", "value"));
    }

    @Test
    void drawsTheBandAndKeepsHeadingsAsText() throws IOException {
        Path data = file("line.csv", LINE.replace("x,", "x (<b>),"));
        Path page = folder.resolve("fit.html");
        Path rows = folder.resolve("rows.csv");
        Invocation call =
                Invocation.of("fit", data, "--formula", "y = a + b * x", "--output", page, "--residuals", rows);
        assertEquals(0, call.exitCode(), call.err());
        String html = Files.readString(page);
        assertTrue(html.contains("class=\"area\"") && html.contains("x (&lt;b&gt;)"));
        assertFalse(html.contains("<b>"));
        assertEquals(4, Double.parseDouble(Files.readAllLines(rows).get(3).split(",")[3]), 1e-9);
    }

    @Test
    void plotsAModelAgainstItsOneOtherColumn() {
        String html = Invocation.of("fit", "../../examples/cooling.mod", "--format", "html")
                .out();
        assertTrue(html.contains("<figcaption>temperature<") && html.contains(">time</text>"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y = a x            | formula:1:7: error: Expected an operator",
                "y = a * epx(x)     | Did you mean exp?",
                "z = a * x          | There is no column z. The columns are x, y.",
                "y = a * t + b      | No name on the right side is a column",
                "y = a * np.exp(x)  | A function needs no prefix",
                "y = a * b x        | formula:1:11: error: Expected an operator",
                "y = 2 * x          | nothing to fit",
                "a * x              | two sides",
                "y = a * (x + b     | Expected ')' at the end",
                "log(y - 2) = a * x | line.csv:2:1: error: log(y - 2) is not a finite number",
                "y = a / (x - 3)    | see line 4"
            })
    void explainsAFaultyFormula(String formula, String message) throws IOException {
        Invocation call = Invocation.of("fit", file("line.csv", LINE), "--formula", formula);
        assertEquals(2, call.exitCode());
        assertTrue(call.err().contains(message), call.err());
    }

    @Test
    void explainsFaultyFiles() throws IOException {
        Invocation text = Invocation.of("fit", file("bad.csv", "x,y\n1,2\n2,two\n"), "--formula", "y = a * x");
        assertTrue(text.err().contains("bad.csv:3:3: error: This is not a number"), text.err());
        Invocation spaced = Invocation.of("fit", file("spaced.csv", "x y\n1 2\n2 4\n"), "--formula", "y = a * x");
        assertTrue(spaced.err().contains("separate the cells by commas"), spaced.err());
        assertTrue(Invocation.of("fit", file("line.csv", LINE)).err().contains("--formula"));
        Invocation model = Invocation.of("fit", file("m.mod", "var x; minimize f: exp(x) - x;"));
        assertEquals(2, model.exitCode());
        assertTrue(model.err().contains("not a sum of squares"), model.err());
    }

    @Property(tries = 500, seed = "1")
    void anyTextIsReadOrRefusedWithItsPlace(
            @ForAll @StringLength(max = 7) @Chars({'a', 'x', '2', '+', '-', '*', '^', '(', ')', ' ', '"', '#'})
                    String text) {
        Map<String, double[]> data = Map.of("x", new double[] {1}, "y", new double[] {2});
        try {
            assertTrue(Regression.formula("y = b * " + text, data).parameters().contains("b"));
        } catch (ModelException refused) {
            assertTrue(refused.getMessage().startsWith("formula:1:"), refused.getMessage());
        }
    }
}
