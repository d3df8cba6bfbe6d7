package org.extremum.acceptance.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    private static final String WEIGHTED = "param w default 0; var x; minimize f: (x - 1)^2 + w * (x - 5)^2;\n";

    @TempDir
    Path folder;

    private Path script(String text) {
        return Models.write(folder, "main.run", text);
    }

    private JsonObject solve(String text, Object... flags) {
        List<Object> words = new ArrayList<>(List.of("solve", script(text), "--format", "json"));
        words.addAll(List.of(flags));
        return Invocation.of(words.toArray()).json().get(0);
    }

    private static String text(JsonObject run, String key) {
        return run.get(key).getAsString().strip();
    }

    private static List<String> solves(JsonObject run, String key) {
        return run.getAsJsonArray("solves").asList().stream()
                .map(solve -> text(solve.getAsJsonObject(), key))
                .toList();
    }

    @Test
    void theLastSolveIsTheAnswerAndEachStartsFromTheOneBefore() {
        JsonObject run = solve(WEIGHTED + "solve; let w := 3;\nsolve; solve; printf '%.3f', x;");

        assertEquals("4.000", text(run, "output"));
        assertEquals(12, run.get("objective").getAsDouble(), 1e-9);
        assertEquals(List.of("2", "3", "3"), solves(run, "line"));
        assertEquals("0", solves(run, "iterations").get(2));
    }

    @Test
    void everyFormatListsTheSolves() {
        Path script = script(WEIGHTED + "for {i in 1..3} { let w := i; solve; }");

        assertEquals(
                3,
                Invocation.of("solve", script, "--format", "csv")
                        .out()
                        .lines()
                        .filter(line -> line.contains(",solve,f,"))
                        .count());
        assertEquals(
                3,
                Invocation.of("solve", script)
                        .out()
                        .lines()
                        .filter(line -> line.matches(" +\\d +2 +f +optimal .*"))
                        .count());
        assertTrue(Invocation.of("solve", script, "--format", "html").out().contains("Solves"));
    }

    @Test
    void bendersCutsReachTheObjectiveOfTheWholeProblem() {
        String model =
                """
                set S := 1..3; param need {s in S} := 10 * s; param built; param cuts default 0;
                param slope {1..cuts}; param level {1..cuts};
                check {s in S}: need[s] > 0;
                var build >= 0, <= 40; var later >= 0; var buy {S} >= 0;
                minimize first: 2.5 * build + later; cut {k in 1..cuts}: later >= level[k] + slope[k] * build;
                minimize second {s in S}: 2 * buy[s]; cover {s in S}: buy[s] >= need[s] - built;
                minimize whole: 2.5 * build + sum {s in S} 2 * buy[s]; both {s in S}: buy[s] + build >= need[s];
                problem Whole: build, buy, whole, both;
                problem Master: build, later, first, cut;
                problem Sub {s in S}: buy[s], second[s], cover[s];
                """;
        JsonObject run = solve(
                model
                        + """
                repeat {
                    solve Master; let built := build;
                    for {s in S} { solve Sub[s]; if Sub[s].result != 'solved' or cover[s].astatus != 'in' then quit; }
                    if sum {s in S} second[s] <= later + 1e-6 then break;
                    let cuts := cuts + 1; let slope[cuts] := -sum {s in S} cover[s].dual;
                    let level[cuts] := sum {s in S} second[s] - slope[cuts] * built;
                }
                printf '%.4f', first;
                """);

        assertEquals("70.0000", text(run, "output"));
        assertEquals(
                List.of("Master", "Sub[1]", "Sub[2]", "Sub[3]"),
                solves(run, "problem").subList(0, 4));
        assertEquals(
                70,
                solve(model + "let built := 0; solve Whole;").get("objective").getAsDouble(),
                1e-5);
    }

    @Test
    void anErrorBeforeALaterSolveIsNotHiddenByAnEarlierOne() {
        JsonObject run = solve(WEIGHTED + "solve; let w := log(-1); solve;");

        assertEquals("error", text(run, "status"));
        assertEquals(List.of("optimal"), solves(run, "status"));
        assertEquals("error", text(solve(WEIGHTED + "solve; var n in {}; solve;"), "status"));
        assertEquals("optimal", text(solve(WEIGHTED + "solve; let w := log(-1);"), "status"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"minimize f: y - 2 * x;", "maximize f: 2 * x - y;"})
    void anUnboundedProblemGivesItsRay(String objective) {
        JsonObject run = solve("var x >= 1; var y; var z in [0, 5];" + objective + "c: x + z = y / 4 * 3 + 7;"
                + "solve; printf '%s %.4f %.4f', solve_result, x.unbdd / y.unbdd, abs(z.unbdd);"
                + "if x.unbdd > 0 then print ' up';");

        assertEquals("unbounded 0.7500 0.0000 up", text(run, "output"));
        assertEquals(1, solves(run, "status").size());
    }

    @ParameterizedTest
    @CsvSource({"minimize, 1", "maximize, -1"})
    void anInfeasibleProblemGivesTheWeightsOfAContradiction(String sense, int sign) {
        JsonObject run = solve("var x; var y;" + sense + " f: x; need: x + y >= 4; have: 2 * x + 2 * y <= 6;"
                + "spare: x <= 100; solve; printf '%.3f %.3f %.3f', need.dunbdd * " + sign
                + ", have.dunbdd / need.dunbdd, abs(spare.dunbdd);");

        assertEquals("1.000 -0.500 0.000", text(run, "output"));
    }

    @Test
    void tablesAndTheirColumnsMayBeIndexed() {
        Models.write(folder, "in1.csv", "k,p\na,1\nb,2\n");
        Models.write(folder, "in2.csv", "k,p\na,3\nb,4\n");
        JsonObject run = solve(
                """
                set K := {'a', 'b'}; param p {K, 1..2}; var x;
                table given {t in 1..2} IN "amplcsv" ("in" & t & ".csv"): [k ~ k], p[k, t] ~ p;
                table wide OUT "amplcsv" "wide.csv": {k in K} -> [k], {t in 1..2} <p[k, t] ~ ('p' & t), t ~ (t)>;
                table part {t in 1..2} OUT "amplcsv" ("part" & t & ".csv"):
                    [k], {k in K: p[k, t] > 3} 10 * p[k, t] ~ large, {k in K} t ~ t;
                read table given; solve; write table wide; for {u in {2}} write table part[u];
                """);

        JsonObject files = run.getAsJsonObject("files");
        assertEquals("k,p1,1,p2,2\na,1,1,3,2\nb,2,1,4,2", text(files, "wide.csv"));
        assertEquals("k,large,t\nb,40,2\na,,2", text(files, "part2.csv"));
        assertEquals(2, files.size());
    }

    @Test
    void aSolvedProblemHasNoRay() {
        assertTrue(text(solve(WEIGHTED + "solve; print x.unbdd;"), "output").contains("found unbounded"));
    }

    @Test
    void theOptionsOfOtherSolversApplyWhereTheAlgorithmHasAnEquivalent() {
        String script = WEIGHTED + "option solver cbc, cbc_options 'ratioGap=0.05 sec 9 mu_strategy=adaptive'; solve;";

        assertTrue(solve(script).get("notes").toString().contains("gap=0.05, time_limit=9, barrier=adaptive."));
        assertTrue(solve(script, "--algorithm", "sqp").get("notes").toString().contains("here: mu_strategy."));
    }

    @Test
    void aSuffixThatNoAlgorithmReturnsIsNotTakenForZero() {
        JsonObject run = solve(
                WEIGHTED + "suffix iis OUT; suffix tag; let x.tag := 4; solve; print x.tag, x.sstatus; print x.iis;");

        assertTrue(text(run, "output").matches("(?s)4 bas\n.*no algorithm here returns it."), text(run, "output"));
    }

    @Test
    void anEndlessLoopEndsAtTheTimeLimitOrWhenCancelled() {
        String endless = WEIGHTED + "repeat { solve; }";
        assertEquals("limit", text(solve(endless, "--set", "time_limit=0.2"), "status"));

        AtomicInteger polls = new AtomicInteger();
        Run run = new Runner(Solver.standard())
                .withCancellation(() -> polls.incrementAndGet() > 2000)
                .run(new Request(script(endless).toString(), List.of(), "auto", Options.DEFAULTS));
        assertEquals(Status.CANCELLED, run.result().status());
        assertTrue(run.script().hasSeveralSolves());
    }

    @Test
    void aScriptsSolverOptionsApplyUnlessTheUserSetsThem() {
        String script = "var x := 3; minimize f: exp(x) - x; option solver ipopt; option ipopt_options "
                + "'print_level 0 max_iter=1'; solve;";

        assertEquals("limit", text(solve(script), "status"));
        assertEquals("optimal", text(solve(script, "--set", "max_iterations=99"), "status"));
        assertEquals("interior", text(solve(WEIGHTED + "option extremum_options 'algorithm=interior';"), "algorithm"));
    }

    @Test
    void dataIsReadAsTheScriptGoes() {
        Models.write(folder, "w1.dat", "param w := 1;");
        Models.write(folder, "w2.dat", "param w := 3;");
        Models.write(folder, "w.csv", "w\n7\n");
        Models.write(folder, "w.txt", "15, 2 8 9");
        JsonObject run = solve(
                WEIGHTED
                        + """
                for {k in 1..2} { reset data w; data ('w' & k & '.dat'); solve; printf '%.2f ', x; }
                reset data; data w.csv; solve; printf '%.2f ', x;
                param n; param v {1..n};
                read w < w.txt; read n, {i in 1..n} v[i] < w.txt; solve; printf '%.2f %d', x, v[2];
                """);

        assertEquals("3.00 4.00 4.50 4.75 9", text(run, "output"));
    }

    @Test
    void tablesAreReadAndWrittenInBothDialects() {
        Models.write(folder, "in.csv", "item,aim\n007,2\n=b,3\n");
        String model = "set I; param goal {I}; var x {i in I} >= goal[i]; minimize f: sum {i in I} "
                + "x[i]; option solution_round 4;";
        for (String tables : List.of(
                "table a IN 'CSV' 'in.csv': I <- [item], goal ~ aim; solve; table b {i in I} OUT "
                        + "'CSV' 'out.csv': i ~ item, x[i] ~ x;",
                "load amplcsv.dll; table a IN 'amplcsv' 'in.csv': I <- [item], goal ~ aim; table "
                        + "b OUT 'amplcsv' 'out.csv': [item], x; read table a; solve; write table b;")) {
            assertEquals("item,x\n007,2\n'=b,3", text(solve(model + tables).getAsJsonObject("files"), "out.csv"));
        }
    }

    @Test
    void redirectedOutputIsReportedAndSavedOnlyOnRequest() throws IOException {
        Path log = Models.write(folder, "log.txt", "old\n");
        Path script = script(
                WEIGHTED + "solve; print 1 > out.txt; print 2 > out.txt; print 3 >> log.txt; print 4 > /dev/null;");

        assertTrue(Invocation.of("solve", script).out().contains("Output to out.txt"));
        assertFalse(Files.exists(folder.resolve("out.txt")));
        assertEquals(0, Invocation.of("solve", script, "--allow-write").exitCode());
        assertEquals("1\n2\n", Files.readString(folder.resolve("out.txt")));
        assertEquals("old\n3\n", Files.readString(log));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../out.txt", "link/out.txt", ".profile", "main.run"})
    void nothingIsWrittenOutsideTheFolderOrOverAnInput(String name) throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("link"), folder);
        String text = WEIGHTED + "solve; print 1 > '" + name + "';";
        Path script = Models.write(inner, "main.run", text);

        Invocation solve = Invocation.of("solve", script, "--allow-write");

        assertEquals(2, solve.exitCode(), solve.err());
        assertFalse(Files.exists(folder.resolve("out.txt")) || Files.exists(inner.resolve(".profile")));
        assertEquals(text, Files.readString(script));
    }

    @Test
    void aDataFileAfterAModelIsItsData() {
        Invocation solve = Invocation.of(
                "solve", script(WEIGHTED), Models.write(folder, "d.dat", "param w := 3;"), "--format", "json");

        assertEquals(1, solve.json().size());
        assertEquals(12, solve.json().get(0).get("objective").getAsDouble(), 1e-9);
    }

    @Test
    void aScenarioFilesTotalsAreLeftOutWithAWarning() {
        Path scenarios = Models.write(folder, "s.csv", "name,w\nlow,1\nhigh,3\nTotal,4\n");
        Invocation sweep = Invocation.of("sweep", script(WEIGHTED), "--scenarios", scenarios, "--format", "json");

        assertEquals(List.of("low", "high"), sweep.each("scenario"));
        assertTrue(sweep.err().contains("taken for totals"), sweep.err());
    }

    @Test
    void aTableMayHaveAKeyAlongTheTop() {
        Models.write(folder, "c.csv", "from,x,y\na,1,2\nb,,4\n");
        String script = "set A dimen 2; param c {A}; var v; table T IN 'amplcsv' 'c.csv' '2D': A <- "
                + "[from, to], c; read table T; print {(i,j) in A} (i & j, c[i,j]);";

        assertEquals("ax 1 ay 2 by 4", text(solve(script), "output"));
    }

    @Test
    void aScriptFromAnotherMachineFindsItsModelWithAWarning() {
        Models.write(folder, "weighted.mod", WEIGHTED);
        JsonObject run = solve("model C:\\Users\\me\\weighted.mod; solve; print solve_exitcode, x.lb0; display x.up;");

        assertEquals("optimal", text(run, "status"));
        assertTrue(text(run, "output").startsWith("0 -Infinity\n"), text(run, "output"));
        assertEquals(1, run.getAsJsonArray("diagnostics").size());
    }
}
