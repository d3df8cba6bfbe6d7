package org.extremum.acceptance.certificate;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.extremum.acceptance.support.Models;
import org.extremum.acceptance.support.Scripted;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A faulty plug-in is reported and harms nothing else. */
class PluginTest {
    private static final String MODEL = "var x := 3; minimize f: (x - 1)^2;";

    @TempDir
    Path folder;

    private Result run(String simpleName, double seconds) {
        return Scripted.install(folder, Scripted.declare("faulty", simpleName, ""))
                .withAlgorithm("faulty")
                .with(Options.TIME_LIMIT, seconds)
                .with(Options.MAX_ITERATIONS, Integer.MAX_VALUE)
                .solve(Models.text(MODEL));
    }

    private static void assertContains(String part, String text) {
        assertTrue(text.contains(part), text);
    }

    @Test
    void oneThatNeverEndsMeetsTheTimeLimit() {
        assertEquals(
                4, assertStatus(Status.LIMIT, run("Idler", 0.05)).lastPoint().objective());
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void oneThatEvaluatesOnePointForEverMeetsTheTimeLimit() {
        assertStatus(Status.LIMIT, run("Brooder", 0.5));
    }

    @Test
    void oneThatThrowsIsNamed() {
        Result result = assertStatus(Status.FAILED, run("Thrower", 600));
        assertContains("plug-in com.example.scripted", result.message());
        assertContains("IllegalStateException (out of order)", result.message());
    }

    @Test
    void oneThatReturnsTooFewValuesFails() {
        assertContains(
                "returned 0 values",
                assertStatus(Status.FAILED, run("Truncator", 600)).message());
    }

    @Test
    void aMissingClassIsReportedOnlyOnUse() {
        Solver solver = Scripted.install(folder, Scripted.declare("ghost", "Missing", "descent"));
        assertStatus(Status.OPTIMAL, solver.solve(Models.text(MODEL)));
        assertContains(
                "Scripted$Missing",
                assertThrows(OptionException.class, solver.withAlgorithm("ghost")::validate)
                        .getMessage());
    }

    @Test
    void aSecondUseOfAnIdIsIgnored() {
        Solver solver = Scripted.install(folder, Scripted.declare("naqvi-1", "Thrower", ""));
        assertEquals(1, solver.registryProblems().size());
        assertContains(
                "'naqvi-1' of plug-in com.example.scripted is ignored",
                solver.registryProblems().get(0));
        assertStatus(Status.OPTIMAL, solver.withAlgorithm("naqvi-1").solve(Models.text(MODEL)));
    }

    @Test
    void aBrokenDeclarationIsReported() {
        Solver solver = Scripted.install(folder, "<algorithm id='unclosed'");
        assertContains(
                "com.example.scripted cannot be read", solver.registryProblems().get(0));
        assertStatus(Status.OPTIMAL, solver.solve(Models.text(MODEL)));
    }

    @Test
    void mistypedNamesGetTheNearestValidOne() {
        Solver solver = Solver.standard();
        assertContains("Did you mean 'naqvi-1'?", refusal(solver.withAlgorithm("navqi-1")));
        assertContains("Did you mean 'tolerance'?", refusal(solver.with("tol", "1e-8")));
        assertContains("Choose an algorithm that has it: naqvi-1", refusal(solver.with("epsilon4", "1e-8")));
        assertContains(
                "Did you mean 'exact'?", refusal(solver.withAlgorithm("naqvi-2").with("search", "exakt")));
    }

    private static String refusal(Solver solver) {
        return assertThrows(OptionException.class, solver::validate).getMessage();
    }
}
