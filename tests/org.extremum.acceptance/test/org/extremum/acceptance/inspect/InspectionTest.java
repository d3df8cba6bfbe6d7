package org.extremum.acceptance.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.extremum.ampl.Model;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.ampl.inspect.ExpandedRow.Addend;
import org.extremum.ampl.inspect.ModelItem;
import org.extremum.ampl.inspect.ModelState;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.extremum.run.ScriptRecord;
import org.extremum.run.history.Entry;
import org.extremum.run.history.Origin;
import org.extremum.run.history.RunHistory;
import org.extremum.run.inspect.Inspection;
import org.extremum.run.inspect.Inspector;
import org.extremum.tables.WorkbookWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run's model, looked into at the run's point. */
class InspectionTest {
    private static final BooleanSupplier NEVER = () -> false;

    private static final String DOUBLING =
            """
            param p default 1; param seen{1..3} default -1;
            var x; var twice = 2 * x; minimize f: (x - p)^2;
            for {k in 1..3} { solve; let seen[k] := round(x); let p := 2 * round(x); }
            printf "%g", p > out.txt;
            """;

    @TempDir
    Path folder;

    @Test
    void setsParametersAndDefinedVariablesHaveValues() throws IOException {
        Inspection inspection = inspect(
                solve(
                        """
                set S := {'a', 'it''s'}; set L := 1..1000; set P{s in S} := {s} cross {1, 2};
                param w{s in S} := length(s); param tag symbolic := 'hi'; param some{1..3}; param none;
                var x{S} integer; var total = sum{s in S} x[s]; var bad = log(-total);
                minimize f: sum{s in S} (x[s] - w[s] - 0.2)^2;
                data; param some := 2 7;
                """));

        assertEquals(Map.of("S", "{'a', 'it''s'}"), values(inspection, "S"));
        assertTrue(values(inspection, "L").get("L").endsWith("…} 1,000 members"));
        assertEquals(Map.of("w['a']", "1", "w['it''s']", "4"), values(inspection, "w"));
        assertEquals(Map.of("tag", "hi"), values(inspection, "tag"));
        assertEquals(Map.of("some[2]", "7"), values(inspection, "some"));
        assertEquals("no value", table(inspection, "none", 10).omission());
        assertEquals(Map.of("total", "5"), values(inspection, "total"));
        assertEquals(Map.of("bad", "undefined"), values(inspection, "bad"));
        ModelState state = inspection.state().orElseThrow();
        assertEquals("4", state.value("w['it''s']", NEVER).orElseThrow().text(0));
        assertTrue(state.value("w['z']", NEVER).isEmpty());
        Tabulation members = state.members(inspection.item("P").orElseThrow(), 10, NEVER);
        assertEquals(List.of("s in S", "component 1", "component 2"), members.indices());
        assertEquals(List.of("a", "a", 2.0), members.subscripts().key(1));
    }

    @Test
    void aHugeParameterIsCutShortAndCanBeCancelled() throws IOException {
        Inspection inspection =
                inspect(solve("param d{i in 1..1e5, j in 1..1e5} := i + j; var x; minimize f: (x - d[1,1])^2;"));
        Tabulation some = table(inspection, "d", 50);
        assertEquals(50, some.size());
        assertEquals("only the first 50 are shown", some.omission());

        ModelItem item = inspection.item("d").orElseThrow();
        assertThrows(CancellationException.class, () -> inspection.state().get().values(item, 5_000_000, () -> true));
        assertEquals("2", table(inspection, "d", 1).text(0));
    }

    @Test
    void aScriptIsShownAtItsLastSolveAndWritesNothing() throws IOException {
        Inspection inspection = inspect(solve(DOUBLING));

        assertEquals("As at the last of the script's 3 solves.", inspection.caveat());
        assertEquals(Map.of("p", "4"), values(inspection, "p"));
        assertEquals(Map.of("seen[1]", "1", "seen[2]", "2", "seen[3]", "-1"), values(inspection, "seen"));
        assertEquals(8, table(inspection, "twice", 1).numbers()[0], 1e-6);
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(folder.resolve("m.mod")), files.toList());
        }
    }

    @Test
    void earlierSolvesThatWereLongOrGoAnotherWayAreOwnedUpTo() throws IOException {
        Entry entry = solve(DOUBLING);
        for (double[] change : new double[][] {{5, 0}, {0, 60}}) {
            Run run = entry.run();
            List<ScriptRecord.Solve> solves = run.script().solves().stream()
                    .map(solve -> new ScriptRecord.Solve(
                            solve.file(),
                            solve.line(),
                            solve.problem(),
                            solve.status(),
                            solve.objective() + change[0],
                            solve.algorithm(),
                            solve.iterations(),
                            change[1]))
                    .toList();
            Run other = new Run(
                    run.request(),
                    run.started(),
                    run.result(),
                    0,
                    "",
                    List.of(),
                    run.trace(),
                    new ScriptRecord(solves, List.of(), true));
            Inspection inspection = inspect(new Entry(2, other, entry.origin()));
            assertTrue(inspection.obstacle().contains("earlier solves"), inspection.obstacle());
            assertEquals(List.of(), inspection.items());
        }
    }

    @Test
    void whatFollowsTheSolveAndTheScriptsRoundingDoNotCount() throws IOException {
        Inspection inspection = inspect(
                solve(
                        """
                param p default 0.25; var x; var y = x; minimize f: (x - p)^2;
                option solution_round 0; solve; let p := 9; param late := 1;
                """));
        assertEquals(Map.of("p", "0.25"), values(inspection, "p"));
        assertEquals(0.25, table(inspection, "y", 1).numbers()[0], 1e-6);
        assertTrue(inspection.item("late").isEmpty());
    }

    @Test
    void whatTheClockWentIntoIsNotShown() throws IOException {
        Inspection inspection = inspect(solve(
                "param now := time(); param t; param k := 3; var x; minimize f: x^2; let t := _ampl_time; solve;"));
        for (String name : List.of("t", "now", "now")) {
            assertEquals(Map.of(), values(inspection, name));
            assertTrue(table(inspection, name, 1).omission().contains("clock"));
        }
        assertEquals(Map.of("k", "3"), values(inspection, "k"));
    }

    @Test
    void sheetsAndOverridesAreThoseOfTheRun() throws IOException {
        Path csv = Files.writeString(folder.resolve("c.csv"), "S,c\na,1\nb,2\n");
        Path workbook = folder.resolve("d.xlsx");
        try (OutputStream out = Files.newOutputStream(workbook)) {
            WorkbookWriter.write(Map.of("D", List.of(List.of("T", "d"), List.of("u", 5.0), List.of("v", 6.0))), out);
        }
        Request request = request(
                "set S; set T; param c{S}; param d{T}; param e := c['a'] + d['v']; var x; minimize f: (x - e)^2;",
                csv,
                workbook);
        Entry entry = solve(request.withParameters(Map.of("c['a']", 10.0)));
        Files.writeString(csv, "S,c\na,1\nb,99\n");
        Files.delete(workbook);

        Inspection inspection = inspect(entry);
        assertEquals(Map.of("c['a']", "10", "c['b']", "2"), values(inspection, "c"));
        assertEquals(Map.of("e", "16"), values(inspection, "e"));
    }

    @Test
    void aChangedFileIsRefusedEvenIfThePointCannotTell() throws IOException {
        String text = "param unused := 1; var x; minimize f: (x - 1)^2;";
        Entry entry = new Entry(1, solve(text).run(), Origin.UNKNOWN);
        assertEquals("", inspect(entry).obstacle());

        Files.writeString(entry.model(), text.replace(":= 1", ":= 2"));
        Files.setLastModifiedTime(
                entry.model(), FileTime.from(entry.run().started().plusSeconds(1)));
        assertTrue(inspect(entry).obstacle().contains("changed"));

        Files.writeString(entry.model(), text.replace("x - 1", "x - 2"));
        Files.setLastModifiedTime(entry.model(), FileTime.fromMillis(0));
        assertTrue(inspect(entry).obstacle().contains("does not give this run's values"));

        Files.delete(entry.model());
        assertTrue(inspect(entry).obstacle().contains("gone"));
    }

    @Test
    void aFileTooLongToKeepMustStillSayTheSame() throws IOException {
        String comment = "#" + " ".repeat(300_000) + "\n";
        Entry entry = solve(comment + "param unused := 1; var x; minimize f: x^2;");

        Files.writeString(entry.model(), "param unused := 1; var x; minimize f: x^2;");
        assertEquals(Map.of("unused", "1"), values(inspect(entry), "unused"));
        Files.writeString(entry.model(), comment + "param unused := 2; var x; minimize f: x^2;");
        assertTrue(inspect(entry).obstacle().contains("changed"));
    }

    @Test
    void runsThatWentWrongShowWhatTheyCan() throws IOException {
        Entry infeasible = solve("param p := 2; var x <= 1; var y = x; s.t. c: x >= p;");
        assertEquals(Status.INFEASIBLE, infeasible.run().result().status());
        assertEquals(
                infeasible.variables().value(0),
                table(inspect(infeasible), "y", 1).numbers()[0]);

        Request request = request("param p := 2; var x; var y = x; minimize f: y^2;");
        Inspection pointless = inspect(solve(request.withAlgorithm("auto", Options.DEFAULTS.with("tolerance", "no"))));
        assertEquals(Map.of("p", "2"), values(pointless, "p"));
        assertTrue(pointless.item("y").isEmpty());
        assertTrue(pointless.expand("f", NEVER).isEmpty());

        assertTrue(inspect(solve("var x; minimize f: z;")).obstacle().contains("errors"));
    }

    @Test
    void termsHaveTheirValuesWithTheLargestFirst() throws IOException {
        Inspection inspection = inspect(
                solve(
                        """
                param a{i in 1..2} := 10 * i; var x{1..2}; var y;
                minimize f: 7 + (y - 1.0000001)^2 - (y - 1.0000002)^2 + exp(y) / x[1];
                s.t. c{k in 1..1}: sum{i in 1..2} a[i] * x[i] + 4 <= 200 + 3 * x[1] * y^2;
                fix x[1] := 1; fix x[2] := 2; fix y := 3;
                """));

        ExpandedRow row = inspection.expand("c[1]", NEVER).orElseThrow();
        assertEquals(
                List.of(new Addend("20*x[2]", 40), new Addend("-(3*x[1])*(y^2)", -27), new Addend("10*x[1]", 10)),
                row.terms());
        assertEquals(196, row.upper());
        assertTrue(row.text().endsWith(" <= 196"), row.text());
        ExpandedRow objective =
                inspection.expand(inspection.objective().orElseThrow(), NEVER).orElseThrow();
        assertEquals(7 + Math.exp(3) + 4e-7, objective.sum(), 1e-11);
        assertTrue(inspection.expand("c[2]", NEVER).isEmpty());
        assertTrue(inspection.expand("y", NEVER).isEmpty());
    }

    @Test
    void namedProblemsAndTablesThatAScriptReadsAreFollowed() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "S,c\na,1\nb,2\n");
        Entry entry = solve(
                """
                set S; param c{S}; table t IN "t.csv": S <- [S], c; read table t;
                var x; var y; var gap = y - x;
                minimize f: (x - c['b'])^2; minimize g: (y - 3 * x)^2;
                problem First: x, f; problem Second: y, g;
                solve First; solve Second; problem First;
                """);
        Files.writeString(folder.resolve("t.csv"), "S,c\na,5\nb,2\n");

        Inspection inspection = inspect(entry);
        assertEquals(Map.of("c['a']", "1", "c['b']", "2"), values(inspection, "c"));
        assertEquals(4, table(inspection, "gap", 1).numbers()[0], 1e-5);
        assertEquals("g", inspection.objective().orElseThrow());
    }

    @Test
    void theLinearRowsOfAnNlFileHaveTerms() throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.nl"),
                String.join(
                        "\n",
                        "g3 1 1 0\n 2 1 1 0 0\n 0 1\n 0 0\n 0 1 0\n 0 0 0 1\n 0 0 0 0 0\n 2 1\n 0 0\n 0 0 0 0 0",
                        "C0\nn0\nO0 0\no5\nv0\nn2\nr\n1 100\nb\n4 2\n4 3\nk1\n1\nJ0 2\n0 5\n1 -1\nG0 1\n0 0\n"));
        Inspection inspection = inspect(solve(new Request(file.toString(), List.of(), "auto", Options.DEFAULTS)));

        assertEquals("", inspection.obstacle());
        String name = inspection
                .withProblem(problem -> problem.constraintNames().get(0))
                .orElseThrow();
        assertEquals(
                List.of(10.0, -3.0),
                inspection.expand(name, NEVER).orElseThrow().terms().stream()
                        .map(Addend::value)
                        .toList());
        assertTrue(
                inspection.expand(inspection.objective().orElseThrow(), NEVER).isEmpty());
    }

    @Test
    void theRunsThatAReleaseStoredCanBeInspected() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("released/bfa1e69/history"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        RunHistory history = new RunHistory(folder, () -> 50, (what, cause) -> {
            throw new AssertionError(what, cause);
        });
        history.load();
        List<Entry> whole = history.entries().stream()
                .filter(entry ->
                        !entry.origin().texts().isEmpty() && entry.run().hasPoint())
                .toList();

        assertFalse(whole.isEmpty());
        for (Entry entry : whole) {
            Inspection inspection = inspect(entry);
            assertEquals("", inspection.obstacle(), entry.model().toString());
            double objective = entry.run().result().lastPoint().objective();
            inspection
                    .objective()
                    .flatMap(name -> inspection.expand(name, NEVER))
                    .ifPresent(row -> assertEquals(objective, row.sum(), 1e-9 * row.size()));
        }
    }

    @Test
    void dataHaveValuesBeforeAnySolve() {
        Model model = Model.parse("m.mod", "param p default 1; param q := 2 * p; var x; var y = x; let p := 4;");
        ModelState state = ModelState.beforeSolving(model, NEVER).orElseThrow();
        assertEquals("8", state.value("q", NEVER).orElseThrow().text(0));
        assertTrue(state.value("y", NEVER).isEmpty());
    }

    @Test
    void aRunIsReadOnce() throws IOException {
        Inspector inspector = new Inspector();
        Entry entry = solve("var x; minimize f: x^2;");
        Inspection first = inspector.inspect(entry, NEVER);
        assertSame(first, inspector.inspect(entry, NEVER));
        assertNotSame(first, inspector.inspect(solve("var x; minimize f: x^4;"), NEVER));
    }

    private Request request(String text, Path... data) throws IOException {
        Path file = Files.writeString(folder.resolve("m.mod"), text);
        return new Request(file.toString(), List.of(data), "auto", Options.DEFAULTS);
    }

    private Entry solve(String text) throws IOException {
        return solve(request(text));
    }

    private static Entry solve(Request request) {
        Runner runner = new Runner(Solver.standard());
        Input input = runner.read(request);
        Run run = runner.solve(request, input);
        return new Entry(1, run, Origin.of(input, run));
    }

    private static Inspection inspect(Entry entry) {
        return Inspection.of(entry, NEVER);
    }

    private static Tabulation table(Inspection inspection, String name, int mostRows) {
        assertEquals("", inspection.obstacle());
        return inspection.state().orElseThrow().values(inspection.item(name).orElseThrow(), mostRows, NEVER);
    }

    private static Map<String, String> values(Inspection inspection, String name) {
        Tabulation table = table(inspection, name, 100);
        Map<String, String> values = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            values.put(table.label(row), table.text(row));
        }
        return values;
    }
}
