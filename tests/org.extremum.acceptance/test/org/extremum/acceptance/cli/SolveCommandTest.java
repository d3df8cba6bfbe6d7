package org.extremum.acceptance.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
    @TempDir
    Path folder;

    private Path circle;

    @BeforeEach
    void writeModel() {
        circle = Models.write(folder, "circle.mod", Models.CIRCLE);
    }

    @Test
    void theTimeLimitEndsALongExpansion() {
        Path model = Models.write(folder, "long.mod", "var x; minimize f: (x - sum {i in 1..1e6} 1 / i)^2;");
        Invocation solve = Invocation.of("solve", model, "--set", "time_limit=0", "--format", "json");

        assertEquals(List.of("limit"), solve.each("status"));
        assertTrue(solve.each("message").get(0).contains("being expanded"), solve.out());
        assertEquals(1, solve.exitCode());
    }

    @Test
    void expandingIsChargedToTheTimeLimit() {
        Request request = new Request(
                Models.write(folder, "circle.mod", Models.CIRCLE).toString(),
                List.of(),
                "auto",
                Options.DEFAULTS.with(Options.TIME_LIMIT, 0.05));
        // The expansion outlasts the limit, by waiting where it asks whether it is cancelled.
        AtomicBoolean first = new AtomicBoolean(true);
        Runner runner = new Runner(Solver.standard()).withCancellation(() -> {
            LockSupport.parkNanos(first.getAndSet(false) ? 100_000_000 : 0);
            return false;
        });

        Run run = runner.run(request);

        assertEquals(List.of(), run.trace().samples());
        assertTrue(run.hasPoint());
        assertTrue(
                run.result().message().contains("time limit of 0.05 s"),
                run.result().message());
    }

    @Test
    void textGivesTheVerdictFirstAndNothingOnStandardError() {
        Invocation run = Invocation.of("solve", circle);
        assertEquals(0, run.exitCode(), run.toString());
        assertTrue(run.out().startsWith("Optimal"), run.out());
        assertTrue(run.out().lines().anyMatch(line -> line.matches(" +line +2 +2 +2 +2 +active")), run.out());
        assertEquals("", run.err());
    }

    @Test
    void jsonHasTheAnswerAndIsNotCorruptedByPrintingOrTheLog() {
        Path talkative = Models.write(folder, "talk.mod", Models.CIRCLE + "solve; printf \"x is %.1f\\n\", x;");
        Invocation run = Invocation.of("solve", talkative, "--format", "json", "--log");
        JsonObject result = run.json().get(0);
        assertEquals(2, result.get("objective").getAsDouble(), 1e-6);
        JsonObject line = result.getAsJsonObject("constraints").getAsJsonObject("line");
        assertEquals(2, line.get("dual").getAsDouble(), 1e-5);
        assertEquals(List.of("x is 1.0\n"), run.each("output"));
        assertTrue(run.err().contains("stationarity"), run.err());
    }

    @Test
    void oneFailureDoesNotStopTheNext() {
        Path misspelt = Models.write(folder, "misspelt.mod", Models.MISSPELT);
        Path sols = folder.resolve("new/sols");
        Invocation run = Invocation.of(
                "solve", misspelt, folder.resolve("absent.mod"), circle, "--format", "json", "--sol-dir", sols);
        assertEquals(List.of("error", "error", "optimal"), run.each("status"));
        assertEquals(2, run.exitCode());
        assertTrue(run.each("message").get(0).contains("misspelt.mod:2:17"), run.out());
        assertTrue(run.err().contains("^^^^^"), run.err());
        assertEquals(3, sols.toFile().list().length);
    }

    @Test
    void anotherOutcomeGivesExitCodeOne() {
        Invocation run = Invocation.of("solve", circle, "--set", "max_iterations=0");
        assertEquals(1, run.exitCode());
        assertTrue(run.out().contains("not a solution"), run.out());
    }

    @Test
    void aMistypedAlgorithmOrOptionGetsTheNearestName() {
        assertRefused("'naqvi-1'", Invocation.of("solve", circle, "--algorithm", "naqvi1"));
        assertRefused("'tolerance'", Invocation.of("solve", circle, "--set", "tolerence=1e-8"));
        assertRefused("whole number", Invocation.of("solve", circle, "--set", "max_iterations=many"));
    }

    @Test
    void dataFilesAreReadAfterTheModel() {
        Path model = Models.write(folder, "p.mod", "param p; var x; minimize f: (x - 1)^2 + p;");
        Path data = Models.write(folder, "p.dat", "param p := 7;");
        Invocation run = Invocation.of("solve", model, "--data", data, "--format", "json");
        assertEquals(7, run.json().get(0).get("objective").getAsDouble(), 1e-9);
    }

    @Test
    void theOutputFilesExtensionChoosesTheFormat() throws IOException {
        Path page = folder.resolve("report.html");
        Invocation run = Invocation.of("solve", circle, circle, "--output", page);
        assertEquals("", run.out());
        assertTrue(run.err().contains("Optimal"), run.err());
        String html = Files.readString(page);
        assertEquals(0, html.lastIndexOf("<!DOCTYPE html>"));
        assertTrue(html.contains("<svg") && html.contains("Solved 2 of 2 models"), html);
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path included = Models.write(folder, "part.inc", Models.CIRCLE);
        Path model = Models.write(folder, "whole.mod", "include part.inc;");
        Path alias = Files.createSymbolicLink(folder.resolve("alias.txt"), circle);
        assertRefused("not overwritten", Invocation.of("solve", circle, "--output", alias));
        assertRefused("not overwritten", Invocation.of("solve", model, "--output", included));
        assertRefused("not overwritten", Invocation.of("compare", model, "--output", included));
        assertRefused("not overwritten", Invocation.of("solve", "--output", circle, model));
        assertEquals(Models.CIRCLE, Files.readString(circle));
        assertEquals(Models.CIRCLE, Files.readString(included));
        assertEquals(4, folder.toFile().list().length, "no draft is left behind");
    }

    @Test
    void anUnwritablePlaceIsNamedBeforeAnySolve() {
        Invocation run = Invocation.of("solve", circle, "--log", "--output", folder.resolve("absent/out.txt"));
        assertRefused("out.txt: its folder does not exist.", run);
        assertFalse(run.err().contains("iteration"), run.err());
        assertRefused("Cannot make the folder", Invocation.of("solve", circle, "--sol-dir", circle));
    }

    @Test
    void twoModelsMayNotShareASolFile() {
        Path twin = Models.write(folder, "circle.nl", Models.NL);
        assertRefused("circle.sol", Invocation.of("solve", circle, twin, "--sol-dir", folder));
    }

    @Test
    void checkDescribesGoodModelsAndLocatesErrors() {
        Invocation run = Invocation.of("check", Models.write(folder, "bad.mod", Models.MISSPELT), circle);
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("bad.mod:2:17: error:") && run.err().contains("width?"), run.err());
        assertTrue(
                run.out().contains("2 variables (0 bounded) with 1 constraint (1 equality, 0 nonlinear)"), run.out());
        assertEquals(0, Invocation.of("check", circle).exitCode());
    }

    private static void assertRefused(String advice, Invocation run) {
        assertEquals(2, run.exitCode(), run.toString());
        assertTrue(run.err().contains(advice), run.err());
        assertEquals("", run.out());
    }
}
