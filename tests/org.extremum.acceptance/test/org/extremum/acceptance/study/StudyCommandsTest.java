package org.extremum.acceptance.study;

import static org.extremum.acceptance.study.Subjects.DISPATCH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.extremum.acceptance.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
    @TempDir
    Path folder;

    @Test
    void multistartListsSolutionsWithTheirKinds() {
        Invocation run = Invocation.of(
                "multistart", DISPATCH.resolveSibling("himmelblau.mod"), "--range", "x=0..5", "--format", "json");
        assertEquals(0, run.exitCode());
        assertEquals(Set.of("minimum"), Set.copyOf(run.each("kind")));
        assertEquals(
                100,
                run.each("starts").stream().mapToDouble(Double::parseDouble).sum());
    }

    @Test
    void aCompleteListNamesTheBoxThatWasAssumed() {
        Path model = DISPATCH.resolveSibling("himmelblau.mod");
        Invocation run = Invocation.of("multistart", model, "--complete", "--starts", "2", "--format", "json");
        assertEquals(0, run.exitCode());
        assertEquals(Collections.nCopies(9, "proved"), run.each("proof"));
        assertEquals(Collections.nCopies(9, "yes"), run.each("complete"));
        assertEquals("box", run.each("scope").get(0));
        assertTrue(run.err().contains("exactly 9 stationary points with x in "), run.err());
        assertTrue(run.err().contains("Nothing bounds x and y"), run.err());
    }

    @ParameterizedTest
    @CsvSource({"text, a kink", "html, a kink", "csv, 'region,kink,no,model'", "json, '\"reasons\":\"kink\"'"})
    void everyFormatShowsAnUndecidedRegion(String format, String words) throws IOException {
        Path model = Files.writeString(folder.resolve("m.mod"), "var x >= -1, <= 2; minimize f: abs(x - 1);");
        Invocation run = Invocation.of("multistart", model, "--complete", "--starts", "2", "--format", format);
        assertEquals(1, run.exitCode());
        assertTrue(run.out().contains(words), run.out());
    }

    @Test
    void aProofThatThereIsNoPointStillHasARow() throws IOException {
        Path model = Files.writeString(folder.resolve("m.mod"), "var x; minimize f: x;");
        Invocation run = Invocation.of("multistart", model, "--complete", "--starts", "1", "--format", "json");
        assertEquals(List.of("yes"), run.each("complete"));
        assertTrue(run.json().get(0).get("solution").isJsonNull());
    }

    @Test
    void theDerivativeWithRespectToALimitIsItsDual() {
        List<JsonObject> rows =
                Invocation.of("sensitivity", DISPATCH, "--format", "json").json();
        JsonObject dual = rows.get(rows.size() - 1);
        assertEquals("balance.dual", dual.get("quantity").getAsString());
        assertEquals(
                dual.get("value").getAsDouble(), rows.get(0).get("d/d demand").getAsDouble(), 1e-2);
    }

    @Test
    void aWarningIsNotLostInCsv() throws IOException {
        Path model = Files.writeString(folder.resolve("m.mod"), "param p := 0; var x >= 0; minimize f: (x - p)^2;");
        assertTrue(Invocation.of("sensitivity", model, "--format", "csv").err().contains("degenerate"));
    }

    @Test
    void scenariosKeepTheirNamesAndAFailedOneSetsTheExitCode() {
        Path scenarios = DISPATCH.resolveSibling("dispatch-scenarios.csv");
        Invocation run = Invocation.of("sweep", DISPATCH, "--scenarios", scenarios, "--format", "json");
        assertEquals("cold snap", run.each("scenario").get(4));
        assertEquals(List.of("optimal", "optimal", "optimal", "optimal", "infeasible"), run.each("status"));
        assertTrue(run.json().get(4).get("objective").isJsonNull());
        assertEquals(1, run.exitCode());
    }

    @Test
    void usersTextStaysTextAndSurvivesResuming() throws IOException {
        Path scenarios =
                Files.writeString(folder.resolve("s.csv"), "name,demand\n=1+1,300\n\"<b>a,\n\"\"b\"\"\",400\n");
        Path rows = folder.resolve("rows.csv");
        Path report = folder.resolve("report.html");
        for (int round = 0; round < 2; round++) {
            Invocation run =
                    Invocation.of("sweep", DISPATCH, "--scenarios", scenarios, "--output", rows, "--report", report);
            assertEquals(0, run.exitCode(), run.err());
        }
        assertEquals(3, Files.readAllLines(rows).size());
        assertTrue(Files.readString(rows).contains("\n0,'=1+1,300,"));
        assertTrue(Files.readString(report).contains("&lt;b&gt;a"));
        assertFalse(Files.readString(report).contains("<b>"));
    }

    @Test
    void theHtmlReportMarksChangesOfTheActiveSet() {
        String html = Invocation.of("sweep", DISPATCH, "--vary", "demand=200..900 by 10", "--format", "html")
                .out();
        assertTrue(html.contains("<g class=\"marker\"><title>+power[&#39;coal&#39;].ub</title>"), html);
    }

    @Test
    void onlyRestartDiscardsTheRowsOfAnotherSweep() throws IOException {
        Path rows = folder.resolve("rows.csv");
        Invocation.of("sweep", DISPATCH, "--vary", "demand=300,400", "--output", rows);
        Invocation refused = Invocation.of("sweep", DISPATCH, "--vary", "demand=500", "--output", rows);
        assertEquals(2, refused.exitCode());
        assertTrue(refused.err().contains("--restart"), refused.err());
        Invocation.of("sweep", DISPATCH, "--vary", "demand=500", "--output", rows, "--restart");
        assertEquals(2, Files.readAllLines(rows).size());
    }

    @Test
    void theScenariosAreNeverOverwritten() throws IOException {
        Path scenarios = Files.writeString(folder.resolve("s.csv"), "demand\n300\n");
        Invocation run = Invocation.of("sweep", DISPATCH, "--scenarios", scenarios, "--output", scenarios, "--restart");
        assertEquals(2, run.exitCode());
        assertEquals("demand\n300\n", Files.readString(scenarios));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    sweep                                       | Say what to sweep
                    sweep --vary demnd=1,2                      | Did you mean demand?
                    sweep --vary demand=0:10:5                  | Write a range as 0..10:21
                    sweep --vary demand=0..9 by 3               | Put quotes around
                    sweep --vary demand=1 --vary demand=2       | varied twice
                    sweep --vary demand=1 --record powr         | no variable or constraint powr
                    sweep --vary demand=1 --threads 0           | --threads must be from 1
                    sweep --vary demand=1 --draws 5             | need a parameter to --sample
                    sweep --sample demand=normal(1,-1)          | the second positive
                    sweep --scenarios absent.csv                | absent.csv: error: There is no such file.
                    sweep --vary demand=1 --output no/where.csv | its folder does not exist
                    multistart --starts many                    | --starts takes a whole number
                    multistart --range power=1                  | as -5..5
                    sensitivity --parameter gas_prize           | Did you mean gas_price?
                    """)
    void aMistakeGetsAdvice(String line, String advice) {
        List<Object> words = new ArrayList<>(List.of(line.split(" ")));
        words.add(1, DISPATCH);
        Invocation run = Invocation.of(words.toArray());
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains(advice), run.err());
    }
}
