package org.extremum.acceptance.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls through a link named ipopt, with Ipopt's options. */
class IpoptStandInTest {
    /** Minimises x⁴ + y⁴ with the same constraints, which takes several iterations. */
    private static final String QUARTIC = Models.NL.replace("n2\n", "n4\n");

    @TempDir
    Path folder;

    @BeforeEach
    void writeProblem() {
        Models.write(folder, "m.nl", QUARTIC);
    }

    @Test
    void theVersionPassesForIpoptsAndNamesExtremum() {
        assertTrue(ipopt("--version").out().matches("Ipopt \\d+\\.\\d+\\.\\d+ .*Extremum .*\n"));
    }

    @Test
    void theLogHasARowForEachIterationAndTheSolFileHasIpoptsLayout() throws IOException {
        Invocation run = solve("algorithm=interior", "tol=1e-12");
        List<String> rows = rows(run.out());
        assertTrue(run.out().contains("Number of Iterations....: " + (rows.size() - 1) + "\n"), run.out());
        for (int k = 0; k < rows.size(); k++) {
            assertTrue(rows.get(k).matches(" *" + k + "r?( +\\S+){9}"), rows.get(k));
        }
        assertTrue(run.out().contains("This is Extremum") && run.out().endsWith("EXIT: Optimal Solution Found.\n"));
        List<String> sol = sol().lines().toList();
        assertTrue(sol.get(1).contains("Optimal Solution Found"), sol());
        assertEquals(13.5, Double.parseDouble(sol.get(12)), 1e-9);
        assertEquals(0.5, Double.parseDouble(sol.get(13)), 1e-11);
        assertEquals("ipopt_zU_out", sol.get(17));
    }

    @ParameterizedTest
    @CsvSource({"max_iter=1, 400", "MAXIT=1, 400", "max_cpu_time=0, 401", "max_wall_time=0 max_cpu_time=99, 401"})
    void limitsAreHonoured(String settings, int code) throws IOException {
        assertEquals(0, solve("algorithm=interior", settings).exitCode());
        assertTrue(sol().contains("objno 0 " + code + "\n"), sol());
    }

    @ParameterizedTest
    @CsvSource({
        "mu_strategy=monotone, barrier=monotone",
        "hessian_approximation=limited-memory, hessian=limited-memory",
        "tol=0.1, tolerance=0.1"
    })
    void anOptionDoesWhatItsEquivalentDoes(String ipopts, String own) {
        List<String> translated = rows(solve("algorithm=interior", ipopts).out());
        assertEquals(rows(solve("algorithm=interior", own).out()), translated);
        assertNotEquals(rows(solve("algorithm=interior").out()), translated);
    }

    @Test
    void otherOptionsArePassedOverInOneLine() throws IOException {
        Invocation run = solve("algorithm=sqp", "ma57_pivtol=1e-4", "linear_solver=ma27", "mu_strategy=adaptive");
        assertTrue(run.out().contains("here: ma57_pivtol, linear_solver, mu_strategy.\n"), run.out());
        assertTrue(sol().contains("objno 0 0\n"), sol());
    }

    @Test
    void theOptionFileOverridesArgumentsAndANamedOneReplacesIt() throws IOException {
        Models.write(folder, "ipopt.opt", "max_iter 0\n");
        solve("max_iter=100");
        assertTrue(sol().contains("objno 0 400\n"), sol());
        Models.write(folder, "my own.opt", "print_level 0\noutput_file m.log\n");
        assertEquals("", solve("-e", "option_file_name=my own.opt").out());
        assertTrue(sol().contains("objno 0 0\n"), sol());
        assertTrue(Files.readString(folder.resolve("m.log")).contains("EXIT: Optimal Solution Found."));
    }

    @ParameterizedTest
    @CsvSource({"max_iter=1 maxit=99, 0", "maxit=1 max_iter=99, 0", "maxit=99 max_iter=99 maxit=1, 400"})
    void theLaterOfTwoNamesForTheLimitWins(String settings, int code) throws IOException {
        solve("algorithm=interior", settings);
        assertTrue(sol().contains("objno 0 " + code + "\n"), sol());
    }

    @Test
    void theLaterOfTwoNamesForThePrintLevelWins() {
        assertFalse(solve("print_level=5 outlev=0").out().contains("EXIT"));
        assertTrue(solve("outlev=0 print_level=5").out().contains("EXIT"));
    }

    @Test
    void aValueInTheOptionFileMayStandOnALaterLine() throws IOException {
        Models.write(folder, "ipopt.opt", "max_iter # none at all\n\n  0\ntol 1e-7\n");
        solve();
        assertTrue(sol().contains("objno 0 400\n"), sol());
    }

    @Test
    void aMissingValueIsBlamedOnItsOwnKey() {
        Models.write(folder, "ipopt.opt", "tol 1e-7\nmax_iter\nmu_strategy adaptive\n");
        String error = solve().err();
        assertTrue(error.contains("ipopt.opt:2:1: Option 'max_iter' has no value."), error);
    }

    @Test
    void printLevelThreeKeepsOnlyTheSummary() {
        String log = solve("print_level=3").out();
        assertTrue(log.contains("Number of Iterations") && rows(log).isEmpty(), log);
    }

    @Test
    void aToleranceOutOfReachLeavesTheAcceptableAnswer() throws IOException {
        int iterations = rows(solve("algorithm=interior", "tol=1e-2").out()).size() - 1;
        Invocation run = solve("algorithm=interior", "acceptable_tol=1e-2 tol=1e-14 max_iter=" + iterations);
        assertTrue(run.out().contains("EXIT: Solved To Acceptable Level."), run.out());
        assertTrue(sol().contains("objno 0 1\n"), sol());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max_itre=5 | Did you mean 'max_iter'?",
                "tol=small | Option 'tol' must be a number",
                "linear_solver=bogus | must be one of ma27",
                "obj_scaling_factor=-1 | To maximise, say so in the model",
                "objno=2 | the model has 1 objective",
                "output_file=absent/m.log | its folder does not exist"
            })
    void aBadOptionFailsTheCallWithItsCause(String setting, String cause) throws IOException {
        Invocation run = solve(setting);
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("OPTION_INVALID") && run.err().contains(cause), run.err());
        assertTrue(sol().contains("objno 0 500\n"), sol());
    }

    @Test
    void aStubAloneIsSolvedWithoutASolFile() {
        assertTrue(ipopt("m").out().contains("EXIT: Optimal"));
        assertFalse(Files.exists(folder.resolve("m.sol")));
    }

    private static List<String> rows(String log) {
        return log.lines().filter(line -> line.matches("\\s*\\d.*")).toList();
    }

    private Invocation solve(String... settings) {
        List<String> words = new ArrayList<>(List.of("m.nl", "-AMPL"));
        words.addAll(List.of(settings));
        return ipopt(words.toArray());
    }

    private Invocation ipopt(Object... words) {
        Properties properties = new Properties();
        properties.putAll(Map.of("extremum.name", "ipopt", "extremum.folder", folder.toString()));
        return Invocation.in(Map.of(), properties, words);
    }

    private String sol() throws IOException {
        return Files.readString(folder.resolve("m.sol"));
    }
}
